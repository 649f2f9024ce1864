package andal.analysis.result;

import andal.plant.ComponentId;
import andal.plant.PolicyKind;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What differs from the report before.
 *
 * @param newFailures failure events now, less those in that report; negative after a correction that removes some
 * @param advice the components whose verdict, policy or interval changed, the most important first
 */
public record Changes(
        YearMonth sincePeriod,
        int sinceRevision,
        int newFailures,
        List<ComponentId> newComponents,
        List<AdviceChange> advice) {
    /** A component's advice at one time. */
    public record Advice(
            Verdict verdict, PolicyKind policy, @Nullable Double interval) {}

    /** A component's advice then and now. */
    public record AdviceChange(ComponentId id, Advice before, Advice now) {}
}
