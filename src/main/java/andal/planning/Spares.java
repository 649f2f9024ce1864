package andal.planning;

import org.jspecify.annotations.Nullable;

/** Yearly demand and stock under the proposed policy, beside the existing. A stock needs a lead time. */
public record Spares(
        double yearlyDemand,
        @Nullable Integer stock,
        double existingYearlyDemand,
        @Nullable Integer existingStock) {}
