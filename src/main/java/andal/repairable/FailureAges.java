package andal.repairable;

import andal.plant.Life;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** A component's failures on one running clock: the sum of its lives at each failure. */
public final class FailureAges {
    private final double[] ages;
    private final double end;

    private FailureAges(double[] ages, double end) {
        this.ages = ages;
        this.end = end;
    }

    /** From lives in the order in which they were lived. */
    public static FailureAges of(List<Life> lives) {
        double[] ages = new double[lives.size()];
        int failures = 0;
        double total = 0;
        for (Life life : lives) {
            total += life.duration();
            if (life.failed() && total > 0) {
                ages[failures++] = total;
            }
        }
        return new FailureAges(Arrays.copyOf(ages, failures), total);
    }

    public int failures() {
        return ages.length;
    }

    public double age(int index) {
        return ages[index];
    }

    /** T, the age at which observation ends. */
    public double end() {
        return end;
    }

    /** m, the ages that enter the sums: a failure that ends the observation is fixed by that, and tells nothing. */
    public int informative() {
        return ages.length > 0 && ages[ages.length - 1] >= end ? ages.length - 1 : ages.length;
    }

    /** Σ ln(T / tᵢ). */
    public double logSum() {
        double sum = 0;
        for (double age : ages) {
            sum += Math.log(end / age);
        }
        return sum;
    }

    double meanInformativeAge() {
        return StatUtils.mean(ages, 0, informative());
    }

    /** The n − 1 deviation of the gaps between failures, over their mean. */
    double gapVariation() {
        double[] gaps = new double[ages.length];
        Arrays.setAll(gaps, i -> ages[i] - (i == 0 ? 0 : ages[i - 1]));
        return Math.sqrt(StatUtils.variance(gaps)) / StatUtils.mean(gaps);
    }
}
