package andal.analysis.advice;

import andal.analysis.result.Evidence;
import andal.analysis.result.Obstacle;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Proposal;
import andal.analysis.result.SavingRange;
import andal.analysis.result.Verdict;
import andal.lifedata.Search;
import andal.plant.ComponentSetting;
import andal.plant.PolicyKind;
import andal.policy.Outcomes;
import andal.policy.Penalties;
import andal.policy.Regime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives one component its verdict, with the figures and the sentence that go with it. Not for use by two threads at once. */
final class Advisor {
    private static final double FLAT = 1.02;
    private static final double FIRST_LOG_STEP = 0.2;
    private static final double FARTHEST_LOG_STEP = 10;

    private final Case facts;
    private final Reasons reasons;
    private final PolicyFigures existing;
    private final List<ComponentSetting> missing;
    private final Hindrance.@Nullable Found hindrance;
    private final @Nullable Options options;
    private final @Nullable Choice choice;

    Advisor(Case facts, Reasons reasons) {
        Grounds grounds = facts.grounds();
        Regime present = facts.existing();
        this.facts = facts;
        this.reasons = reasons;
        this.existing = grounds == null || (present.interval() == null && present.policy() != PolicyKind.RUN_TO_FAILURE)
                ? PolicyFigures.unknown(present.policy(), present.interval())
                : facts.costing().figures(grounds.shown(), present);
        this.missing = Stakes.missing(facts);
        this.hindrance = Hindrance.of(facts, missing);
        boolean weighable = grounds != null && (hindrance == null || hindrance.obstacle() == Obstacle.SETTING);
        this.options =
                grounds != null && weighable ? new Options(facts.costing(), grounds, facts.policy(), present) : null;
        Penalties penalties = facts.costing().penalties();
        this.choice = grounds == null || options == null || hindrance != null || penalties == null
                ? null
                : new Choice(facts, grounds, options, penalties);
    }

    PolicyFigures existing() {
        return existing;
    }

    /** Only for a component whose options could be weighed. */
    Choice choice() {
        return Objects.requireNonNull(choice);
    }

    Options options() {
        return Objects.requireNonNull(options);
    }

    Proposal advise() {
        if (hindrance != null) {
            Obstacle obstacle = hindrance.obstacle();
            boolean settled = obstacle == Obstacle.MANY_PARTS || obstacle == Obstacle.RETIRED;
            Options.BreakEven breakEven = breakEven();
            return draft(existing, settled ? Verdict.KEEP : Verdict.UNDECIDED, breakEven)
                    .obstacle(obstacle, settled ? List.of() : missing)
                    .because(reasons.hindrance(facts, hindrance, missing, breakEven));
        }
        Choice weighed = choice();
        Optional<Regime> change = weighed.change();
        if (change.isEmpty()) {
            return stay(weighed);
        }
        boolean eases = facts.existing().hasPlannedJobs() && weighed.shunsPlannedJobs();
        return facts.affectsSafety() && eases
                ? unchanged(Verdict.KEEP, change.get()).because(reasons.keepForSafety())
                : change(change.get());
    }

    /** The proposal to change to this regime. */
    Proposal change(Regime regime) {
        Choice weighed = choice();
        Grounds grounds = Objects.requireNonNull(facts.grounds());
        PolicyFigures proposed = facts.costing().figures(grounds.shown(), regime);
        Double money = less(existing.yearlyCost(), proposed.yearlyCost());
        Double hours = less(existing.yearlyDowntimeHours(), proposed.yearlyDowntimeHours());
        return flat(draft(proposed, Verdict.CHANGE, breakEven()), regime)
                .weighed(weighed.chance(regime), weighed.saving(regime))
                .saving(money, range(regime, facts.costing().costs(), money))
                .hoursSaved(hours, range(regime, facts.costing().hours(), hours))
                .forReliability(weighed.isForced())
                .because(
                        weighed.isForced()
                                ? reasons.changeForReliability(facts, grounds, proposed)
                                : reasons.change(facts, existing, proposed, weighed));
    }

    private Proposal stay(Choice weighed) {
        Regime best = weighed.cheapest();
        Support support = Objects.requireNonNull(facts.grounds()).support();
        int needed = facts.costing().job().analysis().minFailures();
        if (weighed.isOnTrial()) {
            return unchanged(Verdict.KEEP, facts.existing()).because(reasons.keepOnTrial());
        }
        if (support.tellingFailures() < needed) {
            return unchanged(Verdict.UNDECIDED, best)
                    .obstacle(Obstacle.FEW_FAILURES, List.of())
                    .because(reasons.hindrance(facts, Hindrance.fewFailures(facts), List.of(), null));
        }
        if (weighed.saving(best) < weighed.leastSaving()) {
            ProposalDraft keep = unchanged(Verdict.KEEP, best);
            return (facts.existing().policy() == facts.policy() ? flat(keep, facts.existing()) : keep)
                    .because(reasons.keep(facts, weighed, best));
        }
        if (facts.affectsSafety() && facts.existing().hasPlannedJobs() && weighed.shunsPlannedJobs()) {
            return unchanged(Verdict.KEEP, best).because(reasons.keepForSafety());
        }
        return unchanged(Verdict.UNDECIDED, best)
                .obstacle(Obstacle.UNSURE, List.of())
                .because(reasons.notSureEnough(facts, weighed, support.failures()));
    }

    private ProposalDraft unchanged(Verdict verdict, Regime candidate) {
        return draft(existing, verdict, breakEven()).weighed(choice().chance(candidate), choice().saving(candidate));
    }

    private ProposalDraft draft(PolicyFigures figures, Verdict verdict, Options.@Nullable BreakEven breakEven) {
        Grounds grounds = facts.grounds();
        return new ProposalDraft(figures, verdict, grounds == null ? null : evidence(grounds), breakEven);
    }

    private Evidence evidence(Grounds grounds) {
        Belief belief = grounds.belief();
        Support support = belief.support();
        return new Evidence(
                belief.source(),
                facts.component().likeName(),
                support.components(),
                support.failures(),
                support.plannedJobs(),
                belief.chanceAlike(),
                belief.otherComponents(),
                Double.isFinite(grounds.horizon()) ? grounds.horizon() : null,
                grounds.rejected(),
                reasons.evidence(belief, facts.component().failures()));
    }

    private Options.@Nullable BreakEven breakEven() {
        return options == null ? null : options.breakEven().orElse(null);
    }

    /** The planner's freedom: the intervals that cost at most 2% more than this one, as far as advice may go. */
    private ProposalDraft flat(ProposalDraft draft, Regime regime) {
        Double interval = regime.interval();
        if (interval == null) {
            return draft;
        }
        Choice weighed = choice();
        double ceiling = FLAT * weighed.cost(regime);
        DoubleUnaryOperator room = log -> ceiling - weighed.cost(options().every(Math.exp(log)));
        double start = Math.log(interval);
        double farthest = Math.log(weighed.longest()) - start;
        double low =
                Search.crossing(room, start, -FIRST_LOG_STEP, FARTHEST_LOG_STEP).orElse(start);
        double high = farthest > 0
                ? Search.crossing(room, start, FIRST_LOG_STEP, farthest).orElse(start + farthest)
                : start;
        return draft.flat(Math.min(interval, Math.exp(low)), Math.max(interval, Math.exp(high)));
    }

    /** Over the plausible models, widened if need be to hold the saving that is shown. */
    private @Nullable SavingRange range(Regime regime, @Nullable Penalties penalties, @Nullable Double shown) {
        Double year = facts.costing().basis().yearlyOperatingTime();
        if (penalties == null || shown == null || year == null) {
            return null;
        }
        Outcomes before = options().under(facts.existing());
        Outcomes after = options().under(regime);
        double tail = (1 - SavingRange.LEVEL) / 2;
        return new SavingRange(
                Math.min(shown, year * after.savingQuantile(before, penalties, tail)),
                Math.max(shown, year * after.savingQuantile(before, penalties, 1 - tail)));
    }

    private static @Nullable Double less(@Nullable Double before, @Nullable Double after) {
        return before == null || after == null ? null : before - after;
    }
}
