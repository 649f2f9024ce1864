package andal.policy;

import andal.lifedata.Point;
import andal.lifedata.Search;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Finds the interval with the least rate anywhere, since a lognormal's curve can have a valley that loses to running to failure. */
final class IntervalSearch {
    private static final double LEAST_HAZARD = 1e-12;
    private static final double GREATEST_HAZARD = 25;
    private static final double STEPS_PER_LOG_HAZARD = 3;
    private static final double TOLERANCE = 1e-9;
    private static final double FIRST_SHIFT = 1e-6;
    private static final double GREATEST_SHIFT = 0.5;

    private IntervalSearch() {}

    /**
     * Scans the logarithm of the cumulative hazard, which is free of the time unit and spreads its points evenly over a
     * steep curve and a flat one alike.
     *
     * @param shortest no shorter interval can win, nor one beyond the longest
     * @param toBeat the rate of running to failure
     */
    static OptionalDouble best(
            DoubleUnaryOperator rate, Policy policy, double shortest, double longest, double toBeat) {
        double low = Math.log(Math.max(LEAST_HAZARD, policy.cumulativeHazard(shortest)));
        double high = Math.log(
                longest < policy.ageAtCumulativeHazard(GREATEST_HAZARD)
                        ? policy.cumulativeHazard(longest)
                        : GREATEST_HAZARD);
        if (!(low < high) || !(toBeat > 0)) {
            return OptionalDouble.empty();
        }
        DoubleUnaryOperator interval =
                logHazard -> Math.max(policy.ageAtCumulativeHazard(Math.exp(logHazard)), Double.MIN_NORMAL);
        Point best = Search.globalMinimum(
                logHazard -> rate.applyAsDouble(interval.applyAsDouble(logHazard)) / toBeat,
                low,
                high,
                8 + (int) ((high - low) * STEPS_PER_LOG_HAZARD),
                TOLERANCE);
        return best.y() < 1 - Policy.MARGIN
                ? OptionalDouble.of(interval.applyAsDouble(best.x()))
                : OptionalDouble.empty();
    }

    /**
     * Moves an optimum to where one more unit of time costs just the average rate. On a flat curve that fixes digits
     * which the rate alone leaves to rounding.
     */
    static OptionalDouble sharpened(OptionalDouble found, DoubleUnaryOperator rate, DoubleUnaryOperator marginalRate) {
        if (found.isEmpty()) {
            return found;
        }
        double near = found.getAsDouble();
        DoubleUnaryOperator excess = shift -> {
            double interval = near * Math.exp(shift);
            return marginalRate.applyAsDouble(interval) / rate.applyAsDouble(interval) - 1;
        };
        double side = excess.applyAsDouble(0) > 0 ? 1 : -1;
        return OptionalDouble.of(near
                * Math.exp(Search.crossing(
                                shift -> side * excess.applyAsDouble(shift), 0, -side * FIRST_SHIFT, GREATEST_SHIFT)
                        .orElse(0)));
    }

    /** For renewal policies, where planned jobs alone cost Cp / T and so rule out any T below MTTF · Cp / Cf. */
    static OptionalDouble best(Policy policy, Penalties penalties, double longest) {
        if (penalties.planned() <= 0 || penalties.planned() >= penalties.failure()) {
            return OptionalDouble.empty();
        }
        double toBeat = policy.runToFailure().rate(penalties);
        return best(
                interval -> policy.frequencies(interval).rate(penalties),
                policy,
                penalties.planned() / toBeat,
                longest,
                toBeat);
    }
}
