package andal.lifedata;

import andal.plant.Estimator;
import andal.plant.Family;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Estimates a family's parameters from a sample. */
final class Estimation {
    /** Beyond this a mean's square overflows, and no plant's data could support it. */
    private static final double GREATEST_MEAN = 1e100;

    private Estimation() {}

    /** The estimator that a family really gets: the optional ones have maximum likelihood alone. */
    static Estimator applicable(Family family, Estimator wanted) {
        return family.isClassical() ? wanted : Estimator.MLE;
    }

    /** The lives that an estimator looks at. */
    static Sample seenBy(Estimator estimator, Sample sample) {
        return estimator == Estimator.WORKSHEET ? sample.failuresOnly() : sample;
    }

    static Estimate estimate(Family family, Estimator estimator, Sample sample) {
        if (sample.failures() == 0) {
            return new Estimate.Missing(NoFit.NO_FAILURES);
        }
        if (family != Family.EXPONENTIAL && !sample.showsSpread()) {
            return new Estimate.Missing(NoFit.NO_FINITE_MAXIMUM);
        }
        Estimate estimate = switch (applicable(family, estimator)) {
            case MLE -> maximumLikelihood(family, sample);
            case RANK_REGRESSION -> rankRegression(family, sample);
            case WORKSHEET -> worksheet(family, sample.failuresOnly());
        };
        boolean diverged = estimate instanceof Estimate.Found found
                && !(found.distribution().mean() < GREATEST_MEAN);
        return diverged ? new Estimate.Missing(NoFit.DIVERGED) : estimate;
    }

    private static Estimate maximumLikelihood(Family family, Sample sample) {
        return switch (family) {
            case WEIBULL, LOGNORMAL, NORMAL -> {
                LocationScaleLikelihood likelihood = new LocationScaleLikelihood(family, sample);
                yield new Estimate.Found(likelihood.distribution(likelihood.maximum()));
            }
            case EXPONENTIAL -> new Estimate.Found(new Exponential(sample.failures() / sample.totalTime()));
            case GAMMA -> new GammaLikelihood(sample).maximum();
            case WEIBULL_3P, LOGNORMAL_3P -> new ThresholdProfile(family, sample).maximum();
            case EXPONENTIAL_2P -> {
                double threshold = sample.firstFailure();
                yield new Estimate.Found(new Shifted(
                        new Exponential(
                                sample.failures() / sample.beyond(threshold).totalTime()),
                        threshold));
            }
        };
    }

    private static Estimate rankRegression(Family family, Sample sample) {
        boolean enough = family == Family.EXPONENTIAL
                ? sample.failures() > 1
                : sample.failuresOnly().showsSpread();
        return enough
                ? new Estimate.Found(new ProbabilityPaper(family).rankRegression(sample))
                : new Estimate.Missing(NoFit.TOO_FEW_FAILURES);
    }

    private static Estimate worksheet(Family family, Sample failures) {
        if (family == Family.EXPONENTIAL) {
            return maximumLikelihood(family, failures);
        }
        if (family == Family.WEIBULL || !failures.showsSpread()) {
            return rankRegression(family, failures);
        }
        double[] values = Arrays.stream(failures.failureTimes())
                .map(new ProbabilityPaper(family)::abscissa)
                .toArray();
        return new Estimate.Found(LocationScaleLikelihood.distribution(
                family, StatUtils.mean(values), Math.sqrt(StatUtils.variance(values))));
    }
}
