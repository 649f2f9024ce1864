package andal.analysis.history;

import org.jspecify.annotations.Nullable;

/**
 * A component's figures as logged, free of any model. A figure that the log does not give is null.
 *
 * @param failureEvents including a first failure that ends no life of known length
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
        @Nullable Double meanPreventiveCost) {}
