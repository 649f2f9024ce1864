package andal.analysis.review;

import org.jspecify.annotations.Nullable;

/**
 * The last twelve months on the footing of the forecast: downtime and cost cover planned work too, and take a setting's figure
 * where there is one.
 *
 * @param plannedJobs those that renewed a part
 */
public record LastYear(
        int failures,
        int plannedJobs,
        @Nullable Double downtimeHours,
        @Nullable Double cost) {}
