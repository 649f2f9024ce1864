package andal.analysis.review;

import andal.plant.Keyed;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The forecast replayed at earlier dates from what was known then, beside what came.
 *
 * @param months up to twelve forecasts of the next month, oldest first
 * @param years up to three forecasts of the next twelve months, oldest first
 * @param held how many of all those outcomes lay in their range
 * @param componentCoverage the share of the components' outcomes that lay in their range; null without a replay
 * @param devianceRatio the components' Poisson deviance over that of repeating the last twelve months' count, in the
 *     replayed years; under 1 is better. Null without such a year
 * @param widening how many times as wide the range of a total is because earlier forecasts missed; the greater of the
 *     month's and the year's
 */
public record TrackRecord(
        List<Replay> months,
        List<Replay> years,
        int held,
        @Nullable Double componentCoverage,
        @Nullable Double devianceRatio,
        double widening,
        Grade grade) {

    /**
     * One forecast of the plant's failures.
     *
     * @param from the first month forecast, as {@code to} is the last
     * @param outcome the failures of the components that the log had named by then
     * @param ofNewParts the failures of components that it had not, which no forecast covers
     */
    public record Replay(
            YearMonth from,
            YearMonth to,
            double failures,
            double low,
            double high,
            int outcome,
            int ofNewParts,
            boolean held) {}

    /** How the forecasts fared. */
    public enum Grade implements Keyed {
        /** The log is too short for three replays. */
        UNTESTED,
        GOOD,
        /** They missed by more than chance explains, and today's ranges are wider for it. */
        WIDENED
    }
}
