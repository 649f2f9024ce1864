package andal.analysis.review;

import andal.forecast.Range;
import andal.plant.ComponentId;
import andal.plant.Keyed;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of the changes that reports have proposed.
 *
 * @param taken a count of components, as are the next two; this report's new advice is in none
 * @param effect of all that was taken; null where nothing was
 * @param items the taken first, then by the saving promised; this report's new advice comes last
 */
public record FollowUp(
        int taken, int notTaken, int tooEarly, @Nullable Effect effect, List<Item> items) {
    /** What the log says of a piece of advice. */
    public enum Status implements Keyed {
        TAKEN,
        NOT_TAKEN,
        /** No job has fallen due yet that would tell. */
        TOO_EARLY,
        /** First given in this report. */
        NEW
    }

    /**
     * One component's advice.
     *
     * @param since the day from which the log follows it; null unless it was taken, as is {@code effect}
     */
    public record Item(
            String machine,
            String component,
            GivenAdvice advice,
            Status status,
            @Nullable LocalDate since,
            @Nullable Effect effect) {
        public ComponentId id() {
            return new ComponentId(machine, component);
        }
    }

    /**
     * Before and after, both over the time since the advice was taken. Costs are null without prices.
     *
     * @param months that time; for several components, its mean
     * @param failuresBefore as many as the two years before the advice would give in that time, bad luck included
     * @param failuresExpected what the former plan was forecast to give, which allows for that luck
     * @param failures those that came
     * @param failuresAvoided expected less those that came
     * @param cost of failures and planned jobs, as are the two before it
     * @param saving the expected cost less the cost
     * @param direction better or worse only where the range of the saving, or without prices of the failures avoided,
     *     leaves out zero
     */
    public record Effect(
            double months,
            double failuresBefore,
            double failuresExpected,
            int failures,
            Range failuresAvoided,
            @Nullable Double costBefore,
            @Nullable Double costExpected,
            @Nullable Double cost,
            @Nullable Range saving,
            Direction direction) {}
}
