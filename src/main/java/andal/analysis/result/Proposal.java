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
 * @param intervalLow with {@code intervalHigh}, the intervals that cost at most 2% more, as far as advice may go; null unless
 *     an interval is advised or confirmed
 * @param reason one sentence for a manager, in the job's language
 * @param yearlySaving existing minus proposed cost; negative where a change buys reliability or uptime with money
 * @param forReliability whether the change is made because the existing policy breaks {@code min-reliability}
 * @param missingSettings the settings that would unlock a proposal
 * @param obstacle why it gets no advice; null where it does
 * @param breakEvenRatio the least Cf/Cp at which a planned job would be advised over running to failure, and next the
 *     interval of that job; null where none would, or the record is too thin to tell
 * @param yearlySavingRange null unless the verdict is to change, as is the next
 * @param evidence null where it has no figures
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
        List<ComponentSetting> missingSettings,
        @Nullable Obstacle obstacle,
        @Nullable Double breakEvenRatio,
        @Nullable Double breakEvenInterval,
        @Nullable SavingRange yearlySavingRange,
        @Nullable SavingRange yearlyHoursSavedRange,
        @Nullable Evidence evidence) {

    /** A proposal that says nothing of its evidence, its ranges or its break-even. */
    public Proposal(
            PolicyFigures figures,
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
        this(
                figures,
                verdict,
                chanceOfSaving,
                expectedSaving,
                intervalLow,
                intervalHigh,
                reason,
                yearlySaving,
                yearlyHoursSaved,
                forReliability,
                missingSettings,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** No candidate could be weighed. */
    public static Proposal undecided(PolicyFigures existing, String reason, List<ComponentSetting> missingSettings) {
        return new Proposal(
                existing, Verdict.UNDECIDED, null, null, null, null, reason, null, null, false, missingSettings);
    }
}
