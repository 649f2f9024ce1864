package andal.analysis.result;

import andal.plant.Objective;
import andal.plant.RepairKind;
import org.jspecify.annotations.Nullable;

/**
 * The inputs behind a component's policy figures.
 *
 * @param repair renewal or minimal, with {@code auto} settled
 * @param operatingTime the sum of its lives
 */
public record Basis(
        Objective objective,
        RepairKind repair,
        @Nullable Double preventiveCost,
        @Nullable Double failureCost,
        @Nullable Double preventiveHours,
        @Nullable Double failureHours,
        @Nullable Double minReliability,
        double operatingTime) {}
