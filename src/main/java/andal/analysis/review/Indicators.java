package andal.analysis.review;

import org.jspecify.annotations.Nullable;

/**
 * What the log shows for a month, or for an average month of a longer stretch. A figure that it cannot give is null.
 *
 * @param downtimeHours of failures
 * @param mtbf a machine's operating time for each failure, in the job's time unit
 * @param mttr the mean hours that a failure took
 * @param availability the share of the time in which a machine was stopped by neither a failure nor planned work
 * @param cost of all work
 * @param plannedShare planned jobs as a share of planned jobs and failures
 * @param plannedOnTime the share of the jobs due under the existing plans that were done on time
 * @param repeatFailures those within a week of the repair of the same component
 */
public record Indicators(
        double failures,
        @Nullable Double downtimeHours,
        @Nullable Double mtbf,
        @Nullable Double mttr,
        @Nullable Double availability,
        @Nullable Double cost,
        double plannedJobs,
        @Nullable Double plannedShare,
        @Nullable Double plannedOnTime,
        double repeatFailures) {}
