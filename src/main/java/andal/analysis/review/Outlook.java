package andal.analysis.review;

import andal.forecast.Range;
import org.jspecify.annotations.Nullable;

/**
 * What a coming stretch of time is expected to bring, each figure with its 80% range. Downtime and cost cover failures and
 * planned work, and are null where neither the log nor a setting gives them.
 *
 * @param plannedJobs those that renew a part
 */
public record Outlook(
        double failures,
        double low,
        double high,
        @Nullable Double downtimeHours,
        @Nullable Double downtimeLow,
        @Nullable Double downtimeHigh,
        @Nullable Double cost,
        @Nullable Double costLow,
        @Nullable Double costHigh,
        double plannedJobs) {

    static Outlook of(Range failures, @Nullable Range downtime, @Nullable Range cost, double plannedJobs) {
        return new Outlook(
                failures.expected(),
                failures.low(),
                failures.high(),
                downtime == null ? null : downtime.expected(),
                downtime == null ? null : downtime.low(),
                downtime == null ? null : downtime.high(),
                cost == null ? null : cost.expected(),
                cost == null ? null : cost.low(),
                cost == null ? null : cost.high(),
                plannedJobs);
    }

    public Range failureRange() {
        return new Range(failures, low, high);
    }

    public @Nullable Range downtimeRange() {
        return range(downtimeHours, downtimeLow, downtimeHigh);
    }

    public @Nullable Range costRange() {
        return range(cost, costLow, costHigh);
    }

    private static @Nullable Range range(@Nullable Double expected, @Nullable Double low, @Nullable Double high) {
        return expected == null || low == null || high == null ? null : new Range(expected, low, high);
    }
}
