package andal.analysis;

import andal.analysis.result.ComponentResult;
import org.jspecify.annotations.Nullable;

/** How far a component has come. Exactly one part is present, and it is all that the next step needs. */
public record ComponentProgress(
        @Nullable Fits fits,
        @Nullable Diagnosis diagnosis,
        @Nullable ComponentResult result) {
    static ComponentProgress of(Fits fits) {
        return new ComponentProgress(fits, null, null);
    }

    static ComponentProgress of(Diagnosis diagnosis) {
        return new ComponentProgress(null, diagnosis, null);
    }

    static ComponentProgress of(ComponentResult result) {
        return new ComponentProgress(null, null, result);
    }
}
