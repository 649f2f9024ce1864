package andal.planning;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A recurring job, and what other intervals would cost.
 *
 * @param rate the objective for each unit of operating time; infinite at an interval that it may not take
 */
public record FlexibleJob(String component, double interval, RoundSteps steps, DoubleUnaryOperator rate) {
    /** No round step farther from its interval than this factor is worth trying. */
    static final double FARTHEST = 2;

    public FlexibleJob at(double other) {
        return new FlexibleJob(component, other, steps, rate);
    }

    /** The same job, which may take no other interval. */
    public FlexibleJob fixed() {
        return new FlexibleJob(
                component, interval, steps, other -> other == interval ? rateAt(other) : Double.POSITIVE_INFINITY);
    }

    double rateAt(double other) {
        return rate.applyAsDouble(other);
    }

    /** The round steps around its interval, and the interval itself. */
    public double[] neighbours() {
        return DoubleStream.concat(
                        Arrays.stream(steps.between(interval / FARTHEST, interval * FARTHEST)),
                        DoubleStream.of(interval))
                .sorted()
                .distinct()
                .toArray();
    }
}
