package andal.analysis.history;

import org.jspecify.annotations.Nullable;

/**
 * A component's figures as logged, free of any model. A figure that the log does not give is null.
 *
 * <p>The totals hold every row. The means are those of a stop that renews the part, since that is what a policy buys:
 * greasing does not make a replacement look cheap, and time that two rows share counts once.
 *
 * @param failureEvents including a first failure that ends no life of known length
 * @param preventiveEvents including jobs that renew nothing
 * @param meanFailureHours the mean downtime of a failure; for a lifetimes table, the mean repair time
 */
public record Observed(
        int failureEvents,
        int preventiveEvents,
        @Nullable Double failureDowntimeHours,
        @Nullable Double failureCost,
        @Nullable Double meanFailureHours,
        @Nullable Double meanPreventiveHours,
        @Nullable Double meanFailureCost,
        @Nullable Double meanPreventiveCost,
        @Nullable Double preventiveDowntimeHours,
        @Nullable Double preventiveCost) {

    /** Where every planned job has the mean figures. */
    public Observed(
            int failureEvents,
            int preventiveEvents,
            @Nullable Double failureDowntimeHours,
            @Nullable Double failureCost,
            @Nullable Double meanFailureHours,
            @Nullable Double meanPreventiveHours,
            @Nullable Double meanFailureCost,
            @Nullable Double meanPreventiveCost) {
        this(
                failureEvents,
                preventiveEvents,
                failureDowntimeHours,
                failureCost,
                meanFailureHours,
                meanPreventiveHours,
                meanFailureCost,
                meanPreventiveCost,
                total(preventiveEvents, meanPreventiveHours),
                total(preventiveEvents, meanPreventiveCost));
    }

    private static @Nullable Double total(int events, @Nullable Double mean) {
        if (mean == null) {
            return events == 0 ? Double.valueOf(0) : null;
        }
        return events * mean;
    }
}
