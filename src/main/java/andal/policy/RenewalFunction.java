package andal.policy;

import andal.lifedata.LifeDistribution;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * H(t), the expected failures up to t when each is replaced: the solution of H = F + H ∗ dF.
 *
 * <p>H is taken as linear between grid points and integrated exactly against dF, which keeps the long-run slope
 * 1 / MTTF on any grid. Grids are solved when first needed, each eight times as fine as the last, so that every t lies
 * at least 32 steps from the origin. Not for use by two threads at once.
 */
final class RenewalFunction {
    private static final int STEPS = 256;
    private static final double ZOOM = 8;
    /** Beyond this the function is taken as a straight line. */
    static final double LONGEST_IN_MEANS = 32;
    /** Below this probability a second failure adds nothing. */
    private static final double RARE = 1e-9;

    private final LifeDistribution life;
    private final double mean;
    /** By horizon, the values of H − F, which is smoother than H. */
    private final Map<Double, double[]> repeatFailures = new HashMap<>();

    RenewalFunction(LifeDistribution life) {
        this.life = life;
        this.mean = life.mean();
    }

    double at(double time) {
        double first = life.cumulativeProbability(time);
        double horizon = LONGEST_IN_MEANS * mean;
        if (first < RARE) {
            return first;
        }
        if (time > horizon) {
            return at(horizon) + (time - horizon) / mean;
        }
        while (time <= horizon / ZOOM) {
            horizon /= ZOOM;
        }
        return first
                + Math.max(
                        0, interpolate(repeatFailures.computeIfAbsent(horizon, this::solve), time / horizon * STEPS));
    }

    private double[] solve(double horizon) {
        double step = horizon / STEPS;
        double[] first = new double[STEPS + 1];
        double[] meanSurvival = new double[STEPS + 1];
        Arrays.fill(first, 1);
        double previous = 0;
        // Once no part is left, nothing more can change.
        int reach = 0;
        for (boolean left = true; left && reach <= STEPS; reach++) {
            first[reach] = life.cumulativeProbability(reach * step);
            double integral = life.restrictedMean((reach + 1) * step);
            meanSurvival[reach] = (integral - previous) / step;
            previous = integral;
            left = first[reach] < 1;
        }
        double[] weights = new double[STEPS + 1];
        Arrays.setAll(weights, j -> j == 0 ? 0 : meanSurvival[j - 1] - meanSurvival[j]);
        double[] renewals = new double[STEPS + 1];
        double[] repeats = new double[STEPS + 1];
        for (int i = 1; i <= STEPS; i++) {
            renewals[i] = (first[i] + convolved(weights, Math.min(i - 1, reach), renewals, i)) / meanSurvival[0];
            repeats[i] = renewals[i] - first[i];
        }
        return repeats;
    }

    /** Σ weights[j] · values[at − j] for j from 1 to the last, in four sums that the processor adds side by side. */
    private static double convolved(double[] weights, int last, double[] values, int at) {
        double one = 0;
        double two = 0;
        double three = 0;
        double four = 0;
        int j = 1;
        for (; j + 3 <= last; j += 4) {
            one += weights[j] * values[at - j];
            two += weights[j + 1] * values[at - j - 1];
            three += weights[j + 2] * values[at - j - 2];
            four += weights[j + 3] * values[at - j - 3];
        }
        for (; j <= last; j++) {
            one += weights[j] * values[at - j];
        }
        return one + two + three + four;
    }

    /** The cubic through the four nearest grid points. */
    private static double interpolate(double[] values, double position) {
        int i = Math.max(1, Math.min(STEPS - 2, (int) position));
        double u = position - i;
        return (u + 1) * (u - 2) * ((u - 1) * values[i] - u * values[i + 1]) / 2
                + u * (u - 1) * ((u + 1) * values[i + 2] - (u - 2) * values[i - 1]) / 6;
    }
}
