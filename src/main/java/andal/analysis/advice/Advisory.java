package andal.analysis.advice;

import andal.analysis.Diagnosis;
import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.Basis;
import andal.analysis.result.ComponentCurves;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Evidence;
import andal.analysis.result.Obstacle;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Proposal;
import andal.analysis.result.ReportedFigures;
import andal.analysis.result.Verdict;
import andal.analysis.result.WeightedCurve;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Weighted;
import andal.planning.StopGroup;
import andal.plant.JobSettings;
import andal.policy.Expectation;
import andal.repairable.Trend;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Advises on each component of a plant, and answers for what the advice rests on. Safe for many threads. */
public final class Advisory {
    private final JobSettings job;
    private final PlantHistory plant;
    private final Diagnoses diagnoses;
    private final Cases cases;
    private final Reasons reasons;

    /** The results at their final intervals, and the stops that machines' jobs then share. */
    public record Settled(List<ComponentResult> results, List<StopGroup> groups) {}

    /** The previous report is null for a job's first. */
    public Advisory(JobSettings job, PlantHistory plant, @Nullable ReportedFigures previous, Diagnoses diagnoses) {
        this.job = job;
        this.plant = plant;
        this.diagnoses = diagnoses;
        this.cases = new Cases(job, plant, previous, diagnoses.fleets(), diagnoses.repairs());
        this.reasons = Reasons.of(job);
    }

    public void borrow() {
        cases.borrow();
    }

    /**
     * The exponential cannot show a saving whatever the data, and AICc favours it in a small sample. So where a component's
     * own record calls for a planned job, the next family in rank takes its place.
     */
    public ComponentResult advise(ComponentHistory component, Diagnosis diagnosis) {
        ComponentResult result = conclude(component, diagnosis);
        Diagnosis next = showsWear(result) ? diagnoses.withoutExponential(diagnosis) : null;
        ComponentResult second = next == null ? result : conclude(component, next);
        return second.proposed().verdict() == Verdict.CHANGE ? second : result;
    }

    /** The result for a component whose analysis threw. */
    public ComponentResult failed(ComponentHistory component, RuntimeException fault) {
        PolicyFigures unknown = PolicyFigures.unknown(component.settings().existingPolicy(), null);
        Proposal none = ProposalDraft.withoutGrounds(unknown)
                .obstacle(Obstacle.ERROR, List.of())
                .because(reasons.analysisFailed());
        return ComponentResult.builder(component, Basis.UNKNOWN, unknown, none)
                .error(fault.getClass().getSimpleName())
                .build();
    }

    /** From all components' results, in the plant's order. */
    public Settled settle(List<ComponentResult> separate) {
        Alignment alignment = new Alignment(plant.components(), separate, this);
        return new Settled(alignment.results(), alignment.groups());
    }

    /** What its figures come from; null without figures. */
    public @Nullable Expectation expectation(ComponentHistory component, ComponentResult result) {
        Grounds grounds = cases.grounds(component, result);
        return grounds == null ? null : grounds.shown();
    }

    /** The points of the component's charts. */
    public ComponentCurves curves(ComponentHistory component, ComponentResult result) {
        return result.error() == null
                ? new CurveSampler(
                                job,
                                component,
                                result,
                                diagnoses.fleets().lives(component).sample(),
                                cases.grounds(component, result))
                        .curves()
                : ComponentCurves.NONE;
    }

    /** The life curves behind the component's figures; empty under minimal repair, or without figures. */
    public List<Weighted<LifeDistribution>> plausibleLives(ComponentHistory component, ComponentResult result) {
        Grounds grounds = cases.grounds(component, result);
        return grounds == null ? List.of() : grounds.belief().lives();
    }

    /** The models that its figures are the average of, as an auditor needs them; empty where they are one fit's. */
    public List<WeightedCurve> weightedCurves(ComponentHistory component, ComponentResult result) {
        Grounds grounds = cases.grounds(component, result);
        return grounds == null || !grounds.isAveraged() ? List.of() : CurveListing.of(grounds.belief());
    }

    /** The advisor that made a result's proposal, for planning to ask about other intervals. */
    Advisor advisor(ComponentHistory component, ComponentResult result) {
        return new Advisor(cases.of(component, Diagnoses.of(result)), reasons);
    }

    private boolean showsWear(ComponentResult result) {
        Proposal proposal = result.proposed();
        Double chance = proposal.chanceOfSaving();
        Evidence evidence = proposal.evidence();
        return chance != null
                && chance >= job.analysis().minChanceOfSaving()
                && proposal.verdict() != Verdict.KEEP
                && !proposal.forReliability()
                && !result.existingPlan().hasPlannedJobs()
                && evidence != null
                && evidence.source() != Evidence.Source.LIKE_PARTS;
    }

    private ComponentResult conclude(ComponentHistory component, Diagnosis diagnosis) {
        Case facts = cases.of(component, diagnosis);
        Advisor advisor = new Advisor(facts, reasons);
        PolicyComparison textbook = new PolicyComparison(facts);
        return ComponentResult.builder(component, facts.costing().basis(), advisor.existing(), advisor.advise())
                .existingPlan(cases.plan(component))
                .fleet(diagnosis.fleet())
                .trend(diagnosis.trend())
                .investigate(diagnosis.trend().verdict() == Trend.Direction.WORSENING && !component.retired())
                .life(diagnosis.life())
                .repair(diagnosis.repair())
                .powerLaw(diagnosis.powerLaw())
                .modes(diagnosis.modes().modes())
                .combinedModes(diagnosis.modes().combined())
                .imperfectRepair(diagnosis.imperfectRepair())
                .policies(textbook.optima())
                .worksheet(textbook.worksheet())
                .build();
    }
}
