package andal.lifedata;

import andal.plant.Estimator;
import andal.plant.Family;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;

/** Every family's fit to one sample, or the reason why it has none. */
public record Candidates(Map<Family, Fit> fits, Map<Family, NoFit> unfitted) {
    /** Fits each family. One that fails never stops the others. */
    public static Candidates fit(Sample sample, Collection<Family> families, Estimator estimator) {
        Map<Family, Fit> fits = new EnumMap<>(Family.class);
        Map<Family, NoFit> unfitted = new EnumMap<>(Family.class);
        for (Family family : families) {
            try {
                Estimate estimate = Estimation.estimate(family, estimator, sample);
                if (estimate instanceof Estimate.Missing missing) {
                    unfitted.put(family, missing.reason());
                } else if (estimate instanceof Estimate.Found found
                        && Double.isFinite(found.distribution().logLikelihood(Estimation.seenBy(estimator, sample)))) {
                    fits.put(
                            family,
                            describe(
                                    family,
                                    Estimation.applicable(family, estimator, sample),
                                    found.distribution(),
                                    sample));
                } else {
                    unfitted.put(family, NoFit.DIVERGED);
                }
            } catch (IllegalArgumentException | IllegalStateException | ArithmeticException searchFailed) {
                unfitted.put(family, NoFit.DIVERGED);
            }
        }
        return new Candidates(fits, unfitted);
    }

    /** The same fits, each with its goodness-of-fit tests. */
    public Candidates tested(Sample sample) {
        Map<Family, Fit> tested = new EnumMap<>(Family.class);
        Rounding rounding = Rounding.in(sample);
        fits.forEach((family, fit) -> tested.put(family, GoodnessOfFit.test(family, fit, sample, rounding)));
        return new Candidates(tested, unfitted);
    }

    private static Fit describe(Family family, Estimator estimator, LifeDistribution fitted, Sample whole) {
        Sample sample = Estimation.seenBy(estimator, whole);
        Map<String, Double> parameters = fitted.parameters();
        double logLikelihood = fitted.logLikelihood(sample);
        int k = parameters.size();
        int spare = sample.size() - k - 1;
        return Fit.untested(
                estimator,
                parameters,
                estimator == Estimator.MLE ? LikelihoodBounds.of(family, fitted, sample) : null,
                fitted.mean(),
                logLikelihood,
                spare > 0 ? 2 * k - 2 * logLikelihood + 2.0 * k * (k + 1) / spare : null,
                ProbabilityPaper.indexOfFit(family, fitted, sample));
    }
}
