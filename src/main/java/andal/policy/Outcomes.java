package andal.policy;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** How often one regime stops a part, under each of its plausible models. Two are compared model by model. */
public final class Outcomes {
    private final double[] weights;
    private final double[] planned;
    private final double[] failures;
    private final Frequencies mean;

    Outcomes(double[] weights, double[] planned, double[] failures) {
        this.weights = weights;
        this.planned = planned;
        this.failures = failures;
        double jobs = 0;
        double stops = 0;
        for (int i = 0; i < weights.length; i++) {
            jobs += weights[i] * planned[i];
            stops += weights[i] * failures[i];
        }
        this.mean = new Frequencies(jobs, stops);
    }

    public Frequencies mean() {
        return mean;
    }

    /** The weight of the models under which this costs less than the other. */
    public double chanceOfBeating(Outcomes other, Penalties penalties) {
        double chance = 0;
        for (int i = 0; i < weights.length; i++) {
            chance += rate(i, penalties) < other.rate(i, penalties) * (1 - Policy.MARGIN) ? weights[i] : 0;
        }
        return Math.min(1, chance);
    }

    /** The weight of the models under which this costs more than the other by over a share. */
    public double chanceOfLosing(Outcomes other, Penalties penalties, double share) {
        double chance = 0;
        for (int i = 0; i < weights.length; i++) {
            chance += rate(i, penalties) > other.rate(i, penalties) * (1 + share) ? weights[i] : 0;
        }
        return chance;
    }

    /** The saving over the other that so much of the weight falls short of. */
    public double savingQuantile(Outcomes other, Penalties penalties, double share) {
        return quantile(i -> other.rate(i, penalties) - rate(i, penalties), share);
    }

    /** The least Cf/Cp at which this is expected to cost a share less than running to failure; infinite if none. */
    public double ratioForSaving(Outcomes unplanned, double saving) {
        return ratio(mean.plannedJobs(), (1 - saving) * unplanned.mean.failures() - mean.failures());
    }

    /** The least Cf/Cp at which this beats running to failure with a given chance; infinite if none. */
    public double ratioForChance(Outcomes unplanned, double chance) {
        return quantile(i -> ratio(planned[i], unplanned.failures[i] * (1 - Policy.MARGIN) - failures[i]), chance);
    }

    private static double ratio(double jobs, double failuresPrevented) {
        return failuresPrevented > 0 ? jobs / failuresPrevented : Double.POSITIVE_INFINITY;
    }

    private double rate(int model, Penalties penalties) {
        return planned[model] * penalties.planned() + failures[model] * penalties.failure();
    }

    private double quantile(IntToDoubleFunction figure, double share) {
        double[] values = new double[weights.length];
        Arrays.setAll(values, figure);
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int low = 0;
        int high = sorted.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            double below = 0;
            for (int i = 0; i < values.length; i++) {
                below += values[i] <= sorted[middle] ? weights[i] : 0;
            }
            if (below >= share) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return sorted[low];
    }
}
