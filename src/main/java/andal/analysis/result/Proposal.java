package andal.analysis.result;

import andal.plant.ComponentSetting;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The advice for a component. Unless the verdict is to change, the figures are those of the existing policy.
 *
 * @param chanceOfSaving that the best candidate beats the existing policy; null where none could be weighed
 * @param expectedSaving that candidate's saving as a share of the existing rate, averaged over the plausible models
 * @param intervalLow with {@code intervalHigh}, the intervals within 2% of the best; null unless an interval is advised,
 *     and the high end also where no longer interval costs 2% more
 * @param reason one sentence for a manager, in the job's language
 * @param yearlySaving existing minus proposed cost; negative where a change buys reliability or uptime with money
 * @param forReliability whether the change is made because the existing policy breaks {@code min-reliability}
 * @param missingSettings the settings that would unlock a proposal
 */
public record Proposal(
        @JsonUnwrapped PolicyFigures figures,
        Verdict verdict,
        @Nullable Double chanceOfSaving,
        @Nullable Double expectedSaving,
        @Nullable Double intervalLow,
        @Nullable Double intervalHigh,
        String reason,
        @Nullable Double yearlySaving,
        @Nullable Double yearlyHoursSaved,
        boolean forReliability,
        List<ComponentSetting> missingSettings) {

    /** No candidate could be weighed. */
    public static Proposal undecided(PolicyFigures existing, String reason, List<ComponentSetting> missingSettings) {
        return new Proposal(
                existing, Verdict.UNDECIDED, null, null, null, null, reason, null, null, false, missingSettings);
    }
}
