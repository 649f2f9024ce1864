package andal.analysis.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Each policy at its optimum under the selected fit; null where no finite interval beats running to failure.
 *
 * @param failureLimits replacing at the interval or at the Nth failure, for N = 1 to 4; an entry may be null
 */
public record Policies(
        @Nullable PolicyFigures runToFailure,
        @Nullable PolicyFigures age,
        @Nullable PolicyFigures block,
        @Nullable PolicyFigures totalTimeOnTest,
        @Nullable PolicyFigures minimalRepair,
        @Nullable List<@Nullable PolicyFigures> failureLimits) {
    public static final Policies NONE = new Policies(null, null, null, null, null, null);

    /** Where a missing setting leaves no planned policy to compare. */
    public static Policies unplanned(PolicyFigures runToFailure) {
        return underRenewal(runToFailure, null, null, null);
    }

    public static Policies underRenewal(
            PolicyFigures runToFailure,
            @Nullable PolicyFigures age,
            @Nullable PolicyFigures block,
            @Nullable PolicyFigures totalTimeOnTest) {
        return new Policies(runToFailure, age, block, totalTimeOnTest, null, null);
    }

    public static Policies underMinimalRepair(
            PolicyFigures runToFailure,
            @Nullable PolicyFigures minimalRepair,
            List<@Nullable PolicyFigures> failureLimits) {
        return new Policies(runToFailure, null, null, null, minimalRepair, failureLimits);
    }
}
