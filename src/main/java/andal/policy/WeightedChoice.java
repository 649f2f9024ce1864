package andal.policy;

import andal.lifedata.Point;
import andal.lifedata.Search;
import andal.lifedata.Weighted;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Chooses any interval, round or not, by its mean ratio to the existing rate over the plausible models. Andal's own advice
 * rests on {@link Expectation}; this remains for programs that call it.
 */
public final class WeightedChoice {
    /** So that a few wild models cannot outvote the rest. */
    private static final double RATIO_CAP = 5;

    private static final double FLAT = 1.02;
    /** A planned job that gains less than this over running to failure is not worth organising. */
    private static final double NOT_WORTH_PLANNING = 1.005;

    private static final int STEPS = 32;
    private static final double TOLERANCE = 1e-4;

    private final RateCurve[] curves;
    private final double[] weights;
    private final double[] inverseExistingRates;
    private final Penalties penalties;

    /** One plausible model: the proposed kind of policy under it, and the existing policy's rate. */
    public record Scenario(RateCurve candidate, double existingRate) {}

    /**
     * The best candidate.
     *
     * @param interval null for running to failure
     * @param expectedRatio its rate over the existing policy's, averaged over the models
     * @param high null where no longer interval costs 2% more
     */
    public record Best(
            @Nullable Double interval,
            double expectedRatio,
            double chanceOfSaving,
            @Nullable Double low,
            @Nullable Double high) {}

    public WeightedChoice(List<Weighted<Scenario>> scenarios, Penalties penalties) {
        this.curves =
                scenarios.stream().map(scenario -> scenario.model().candidate()).toArray(RateCurve[]::new);
        this.weights = scenarios.stream().mapToDouble(Weighted::weight).toArray();
        this.inverseExistingRates = scenarios.stream()
                .mapToDouble(scenario -> 1 / Math.max(scenario.model().existingRate(), 1e-290))
                .toArray();
        this.penalties = penalties;
    }

    /** The best of the intervals in a range and running to failure. */
    public Best among(double shortest, double longest) {
        Point best = Search.coarseGlobalMinimum(
                this::expectedRatio, Math.log(shortest), Math.log(longest), STEPS, TOLERANCE);
        double ratio = 0;
        double chance = 0;
        for (int i = 0; i < curves.length; i++) {
            double unplanned = curves[i].runToFailure(penalties) * inverseExistingRates[i];
            ratio += weights[i] * Math.min(RATIO_CAP, unplanned);
            chance += unplanned < 1 - Policy.MARGIN ? weights[i] : 0;
        }
        return ratio <= best.y() * NOT_WORTH_PLANNING
                ? new Best(null, Math.abs(ratio - 1) < Policy.MARGIN ? 1 : ratio, Math.min(1, chance), null, null)
                : describe(best, Double.POSITIVE_INFINITY);
    }

    /** The best interval up to a limit that running to failure would break. */
    public Best upTo(double shortest, double limit) {
        return describe(
                Search.coarseGlobalMinimum(
                        this::expectedRatio,
                        Math.log(Math.min(shortest, limit / 2)),
                        Math.log(limit),
                        STEPS,
                        TOLERANCE),
                limit);
    }

    private Best describe(Point best, double limit) {
        double interval = Math.min(limit, Math.exp(best.x()));
        double chance = 0;
        for (int i = 0; i < curves.length; i++) {
            chance += curves[i].rate(interval, best.x(), penalties) * inverseExistingRates[i] < 1 - Policy.MARGIN
                    ? weights[i]
                    : 0;
        }
        DoubleUnaryOperator room = logInterval -> FLAT * best.y() - expectedRatio(logInterval);
        double low = Math.min(
                interval, Math.exp(Search.crossing(room, best.x(), -0.2, 10).orElse(best.x())));
        double high = Math.min(
                limit, Math.exp(Search.crossing(room, best.x(), 0.2, 10).orElse(Double.POSITIVE_INFINITY)));
        return new Best(interval, best.y(), Math.min(1, chance), low, Double.isFinite(high) ? high : null);
    }

    private double expectedRatio(double logInterval) {
        double interval = Math.exp(logInterval);
        double sum = 0;
        for (int i = 0; i < curves.length; i++) {
            double ratio = curves[i].rate(interval, logInterval, penalties) * inverseExistingRates[i];
            sum += weights[i] * (ratio < RATIO_CAP ? ratio : RATIO_CAP);
        }
        return sum;
    }
}
