package andal.analysis.advice;

import andal.analysis.result.Evidence;
import andal.analysis.result.Obstacle;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Proposal;
import andal.analysis.result.SavingRange;
import andal.analysis.result.Verdict;
import andal.plant.ComponentSetting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names each part of a proposal as it is set. The reason comes last. */
final class ProposalDraft {
    private final PolicyFigures figures;
    private final Verdict verdict;
    private final @Nullable Evidence evidence;
    private final Options.@Nullable BreakEven breakEven;
    private @Nullable Double chance;
    private @Nullable Double expectedSaving;
    private @Nullable Double low;
    private @Nullable Double high;
    private @Nullable Double money;
    private @Nullable SavingRange moneyRange;
    private @Nullable Double hours;
    private @Nullable SavingRange hoursRange;
    private boolean forReliability;
    private @Nullable Obstacle obstacle;
    private List<ComponentSetting> missing = List.of();

    ProposalDraft(
            PolicyFigures figures,
            Verdict verdict,
            @Nullable Evidence evidence,
            Options.@Nullable BreakEven breakEven) {
        this.figures = figures;
        this.verdict = verdict;
        this.evidence = evidence;
        this.breakEven = breakEven;
    }

    static ProposalDraft withoutGrounds(PolicyFigures figures) {
        return new ProposalDraft(figures, Verdict.UNDECIDED, null, null);
    }

    ProposalDraft weighed(double chanceOfSaving, double saving) {
        chance = chanceOfSaving;
        expectedSaving = saving;
        return this;
    }

    ProposalDraft flat(double from, double to) {
        low = from;
        high = to;
        return this;
    }

    ProposalDraft saving(@Nullable Double yearly, @Nullable SavingRange range) {
        money = yearly;
        moneyRange = range;
        return this;
    }

    ProposalDraft hoursSaved(@Nullable Double yearly, @Nullable SavingRange range) {
        hours = yearly;
        hoursRange = range;
        return this;
    }

    ProposalDraft forReliability(boolean value) {
        forReliability = value;
        return this;
    }

    ProposalDraft obstacle(Obstacle value, List<ComponentSetting> missingSettings) {
        obstacle = value;
        missing = missingSettings;
        return this;
    }

    Proposal because(String reason) {
        return new Proposal(
                figures,
                verdict,
                chance,
                expectedSaving,
                low,
                high,
                reason,
                money,
                hours,
                forReliability,
                missing,
                obstacle,
                breakEven == null ? null : breakEven.ratio(),
                breakEven == null ? null : breakEven.interval(),
                moneyRange,
                hoursRange,
                evidence);
    }
}
