package andal.analysis.result;

import andal.plant.PolicyKind;
import org.jspecify.annotations.Nullable;

/**
 * What a policy is expected to give. A figure is null where the model or the setting that it needs is missing.
 *
 * @param interval in the job's time unit; null for running to failure
 * @param costRate per unit of operating time
 * @param reliability the chance of no failure over the mission time
 */
public record PolicyFigures(
        PolicyKind policy,
        @Nullable Double interval,
        @Nullable Double costRate,
        @Nullable Double availability,
        @Nullable Double reliability,
        @Nullable Double meanTimeBetweenFailures,
        @Nullable Double yearlyCost,
        @Nullable Double yearlyDowntimeHours,
        @Nullable Double yearlyFailures,
        @Nullable Double yearlyPlannedJobs) {

    /** A policy of which nothing can be computed. */
    public static PolicyFigures unknown(PolicyKind policy, @Nullable Double interval) {
        return new PolicyFigures(policy, interval, null, null, null, null, null, null, null, null);
    }
}
