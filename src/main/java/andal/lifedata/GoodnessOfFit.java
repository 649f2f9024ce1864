package andal.lifedata;

import andal.plant.Estimator;
import andal.plant.Family;
import org.jspecify.annotations.Nullable;

/** Tests a fit against its sample. */
final class GoodnessOfFit {
    static final int FEWEST_FAILURES = 3;

    private GoodnessOfFit() {}

    static Fit test(Family family, Fit fit, Sample whole, @Nullable Rounding rounding) {
        Sample sample = Estimation.seenBy(fit.estimator(), whole);
        Family tested = family;
        LifeDistribution fitted = LifeDistribution.of(family, fit.parameters());
        TestCaveat caveat = sample.lateEntries() > 0 ? TestCaveat.LATE_ENTRY : null;
        // The textbook's estimators keep the textbook's tests.
        if (rounding != null && fit.estimator() == Estimator.MLE) {
            Sample spread = rounding.undone(family, fitted);
            if (Estimation.estimate(family, Estimator.MLE, spread) instanceof Estimate.Found refit) {
                sample = spread;
                fitted = refit.distribution();
                caveat = caveat == null ? TestCaveat.ROUNDED : caveat;
            }
        }
        if (family == Family.EXPONENTIAL_2P) {
            // The first failure is the threshold itself. What follows it is a plain exponential sample.
            sample = sample.beyond(sample.firstFailure());
            tested = Family.EXPONENTIAL;
            fitted = new Exponential(sample.failures() / sample.totalTime());
        }
        TestResult kolmogorovSmirnov = null;
        TestResult andersonDarling = null;
        if (sample.failures() >= Math.max(FEWEST_FAILURES, fitted.parameters().size() + 1)) {
            int size = sample.failures();
            Distances distances = distances(tested, fit.estimator(), fitted, sample);
            DistanceNull reference = DistanceNull.of(tested, fit.estimator(), fitted, size);
            kolmogorovSmirnov = new TestResult(
                    distances.kolmogorovSmirnov(),
                    reference
                            .scaledKolmogorovSmirnov()
                            .upperTail(DistanceNull.scaled(distances.kolmogorovSmirnov(), size)));
            andersonDarling = new TestResult(
                    distances.andersonDarling(), reference.andersonDarling().upperTail(distances.andersonDarling()));
        }
        return new Fit(
                fit.estimator(),
                fit.parameters(),
                fit.bounds(),
                fit.mean(),
                fit.logLikelihood(),
                fit.aicc(),
                fit.indexOfFit(),
                kolmogorovSmirnov,
                andersonDarling,
                family == Family.WEIBULL ? ClassicalTests.mann(sample) : null,
                family == Family.EXPONENTIAL ? ClassicalTests.bartlett(sample) : null,
                caveat);
    }

    private static Distances distances(Family family, Estimator estimator, LifeDistribution fitted, Sample sample) {
        if (sample.isComplete()) {
            return Distances.between(fitted, sample);
        }
        Sample equivalent = completeEquivalent(fitted, sample);
        return Distances.between(
                Estimation.estimate(family, estimator, equivalent) instanceof Estimate.Found refit
                        ? refit.distribution()
                        : fitted,
                equivalent);
    }

    /**
     * A complete sample that follows the fit just as well or badly as the censored one.
     *
     * <p>Under the true model, the cumulative hazard that all lives at risk gather between two failures is a standard
     * exponential variable, whatever the suspensions and entries. Sharing each such amount among the failures still to come gives
     * the order statistics of a complete sample.
     */
    private static Sample completeEquivalent(LifeDistribution fitted, Sample sample) {
        double[] times = new double[sample.failures()];
        int failures = 0;
        double previous = 0;
        double gathered = 0;
        double shared = 0;
        int entered = 0;
        for (int i = 0; i < sample.size(); i++) {
            double hazard = Math.min(fitted.cumulativeHazard(sample.time(i)), 700);
            gathered += (sample.size() - i - (sample.lateEntries() - entered)) * (hazard - previous);
            while (entered < sample.lateEntries() && sample.entry(entered) < sample.time(i)) {
                gathered += hazard - Math.min(fitted.cumulativeHazard(sample.entry(entered++)), 700);
            }
            previous = hazard;
            if (sample.failed(i)) {
                shared += Math.max(0, gathered) / (times.length - failures);
                gathered = 0;
                double time = fitted.timeAtCumulativeHazard(shared);
                times[failures++] = fitted instanceof Normal ? time : Math.min(Math.max(time, 1e-200), 1e200);
            }
        }
        return Sample.complete(times);
    }
}
