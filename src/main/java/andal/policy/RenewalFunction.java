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
        double[] meanSurvival = new double[STEPS + 1];
        double previous = 0;
        for (int i = 0; i <= STEPS; i++) {
            double integral = life.restrictedMean((i + 1) * step);
            meanSurvival[i] = (integral - previous) / step;
            previous = integral;
        }
        double[] weights = new double[STEPS + 1];
        Arrays.setAll(weights, j -> j == 0 ? 0 : meanSurvival[j - 1] - meanSurvival[j]);
        double[] renewals = new double[STEPS + 1];
        double[] repeats = new double[STEPS + 1];
        for (int i = 1; i <= STEPS; i++) {
            double first = life.cumulativeProbability(i * step);
            double sum = first;
            for (int j = 1; j < i; j++) {
                sum += weights[j] * renewals[i - j];
            }
            renewals[i] = sum / meanSurvival[0];
            repeats[i] = renewals[i] - first;
        }
        return repeats;
    }

    /** The cubic through the four nearest grid points. */
    private static double interpolate(double[] values, double position) {
        int i = Math.max(1, Math.min(STEPS - 2, (int) position));
        double u = position - i;
        return (u + 1) * (u - 2) * ((u - 1) * values[i] - u * values[i + 1]) / 2
                + u * (u - 1) * ((u + 1) * values[i + 2] - (u - 2) * values[i - 1]) / 6;
    }
}
