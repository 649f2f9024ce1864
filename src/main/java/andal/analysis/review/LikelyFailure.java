package andal.analysis.review;

import org.jspecify.annotations.Nullable;

/**
 * A component that may well fail next month.
 *
 * @param chance of at least one failure
 * @param age since its last renewal, in the job's time unit; null where the log shows none
 * @param hoursEach what one failure takes, as does {@code costEach}
 */
public record LikelyFailure(
        String machine,
        String component,
        double chance,
        double failures,
        @Nullable Double age,
        @Nullable Double hoursEach,
        @Nullable Double costEach) {}
