package andal.analysis.result;

import org.jspecify.annotations.Nullable;

/**
 * The whole plant's expected figures under one set of policies.
 *
 * @param yearlyDowntimeHours summed over the components, as is the cost
 */
public record PlantFigures(
        @Nullable Double availability,
        @Nullable Double reliability,
        @Nullable Double yearlyCost,
        @Nullable Double yearlyDowntimeHours,
        @Nullable Double yearlyProduction) {}
