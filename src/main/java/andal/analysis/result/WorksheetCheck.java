package andal.analysis.result;

import org.jspecify.annotations.Nullable;

/** The interval that the common worksheet formula picks, what it claims for it, and what that interval really gives. */
public record WorksheetCheck(
        double interval,
        @Nullable Double claimedAvailability,
        @Nullable Double trueAvailability,
        @Nullable Double claimedCostRate,
        @Nullable Double trueCostRate) {}
