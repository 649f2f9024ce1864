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
}
