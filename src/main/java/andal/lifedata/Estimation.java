package andal.lifedata;

import andal.lifedata.LocationScaleLikelihood.Evaluation;
import andal.plant.Estimator;
import andal.plant.Family;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Estimates a family's parameters from a sample. */
final class Estimation {
    /** Beyond this a mean's square overflows, and no plant's data could support it. */
    private static final double GREATEST_MEAN = 1e100;

    /** A fit that lets under one part in a million reach the youngest age observed describes no real stock. */
    private static final double MOST_HAZARD_UNSEEN = 14;

    private Estimation() {}

    /** The estimator that a family really gets: only maximum likelihood serves the optional ones, and late entries. */
    static Estimator applicable(Family family, Estimator wanted, Sample sample) {
        return family.isClassical() && sample.lateEntries() == 0 ? wanted : Estimator.MLE;
    }

    /** The lives that an estimator looks at. */
    static Sample seenBy(Estimator estimator, Sample sample) {
        return estimator == Estimator.WORKSHEET && sample.lateEntries() == 0 ? sample.failuresOnly() : sample;
    }

    static Estimate estimate(Family family, Estimator estimator, Sample sample) {
        if (sample.failures() == 0) {
            return new Estimate.Missing(NoFit.NO_FAILURES);
        }
        if (family != Family.EXPONENTIAL && !sample.showsSpread()) {
            return new Estimate.Missing(NoFit.NO_FINITE_MAXIMUM);
        }
        Estimate estimate = switch (applicable(family, estimator, sample)) {
            case MLE -> maximumLikelihood(family, sample);
            case RANK_REGRESSION -> rankRegression(family, sample);
            case WORKSHEET -> worksheet(family, sample.failuresOnly());
        };
        boolean diverged = estimate instanceof Estimate.Found found && isAbsurd(found.distribution(), sample);
        return diverged ? new Estimate.Missing(NoFit.DIVERGED) : estimate;
    }

    private static boolean isAbsurd(LifeDistribution fitted, Sample sample) {
        return !(fitted.mean() < GREATEST_MEAN)
                || (sample.firstAge() > 0
                        && !(fitted instanceof Exponential)
                        && fitted.cumulativeHazard(sample.firstAge()) > MOST_HAZARD_UNSEEN);
    }

    private static Estimate maximumLikelihood(Family family, Sample sample) {
        return switch (family) {
            case WEIBULL, LOGNORMAL, NORMAL -> {
                LocationScaleLikelihood likelihood = new LocationScaleLikelihood(family, sample);
                Evaluation best = likelihood.maximum();
                yield likelihood.isFinite(best)
                        ? new Estimate.Found(likelihood.distribution(best))
                        : new Estimate.Missing(NoFit.DIVERGED);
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
        boolean enough = family == Family.EXPONENTIAL ? sample.failures() > 1 : sample.failuresShowSpread();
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
