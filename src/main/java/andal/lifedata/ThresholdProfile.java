package andal.lifedata;

import andal.lifedata.LocationScaleLikelihood.Evaluation;
import andal.plant.Family;
import java.util.Arrays;

/**
 * The likelihood of a three-parameter family, profiled over its threshold between zero and the first failure.
 *
 * <p>It always grows without limit right at the first failure, so the estimate is the best maximum short of that.
 * Positions are "closeness" c, with threshold = first failure × (1 − e^(−c)).
 */
final class ThresholdProfile {
    static final double CLOSEST = 12;
    private static final int STEPS = 24;

    private final Family base;
    private final Sample sample;

    ThresholdProfile(Family family, Sample sample) {
        this.base = family.unshifted();
        this.sample = sample;
    }

    Estimate maximum() {
        if (Arrays.stream(sample.failureTimes()).distinct().limit(3).count() < 3) {
            return new Estimate.Missing(NoFit.TOO_FEW_FAILURES);
        }
        double step = CLOSEST / STEPS;
        double[] values = new double[STEPS + 1];
        Arrays.setAll(values, i -> at(i * step));
        int peak = -1;
        for (int i = 0; i < STEPS; i++) {
            boolean local = values[i] >= values[Math.max(0, i - 1)] && values[i] > values[i + 1];
            if (local && (peak < 0 || values[i] > values[peak])) {
                peak = i;
            }
        }
        if (peak < 0) {
            return new Estimate.Missing(NoFit.THRESHOLD_AT_SMALLEST_LIFE);
        }
        Point refined = Search.minimum(c -> -at(c), Math.max(0, peak - 1) * step, (peak + 1) * step, 1e-7);
        double closeness = -refined.y() > values[peak] ? refined.x() : peak * step;
        LocationScaleLikelihood likelihood = likelihood(closeness);
        Evaluation best = likelihood.maximum();
        return likelihood.isFinite(best)
                ? new Estimate.Found(new Shifted(likelihood.distribution(best), threshold(closeness)))
                : new Estimate.Missing(NoFit.DIVERGED);
    }

    double at(double closeness) {
        return likelihood(closeness).maximum().value();
    }

    LocationScaleLikelihood likelihood(double closeness) {
        return new LocationScaleLikelihood(base, sample.beyond(threshold(closeness)));
    }

    double threshold(double closeness) {
        return -sample.firstFailure() * Math.expm1(-closeness);
    }

    double closeness(double threshold) {
        return -Math.log1p(-threshold / sample.firstFailure());
    }
}
