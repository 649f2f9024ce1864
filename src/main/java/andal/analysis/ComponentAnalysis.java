package andal.analysis;

import andal.analysis.Fleets.Fleet;
import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.modes.FailureModes;
import andal.analysis.result.Basis;
import andal.analysis.result.ComponentCurves;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Evidence;
import andal.analysis.result.FleetUse;
import andal.analysis.result.Obstacle;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Proposal;
import andal.analysis.result.ReportedFigures;
import andal.analysis.result.Verdict;
import andal.analysis.result.WeightedCurve;
import andal.lifedata.Candidates;
import andal.lifedata.LifeDistribution;
import andal.lifedata.ModelSelection;
import andal.lifedata.SelectedModel;
import andal.lifedata.Weighted;
import andal.plant.AnalysisSettings;
import andal.plant.ComponentSettings;
import andal.plant.Estimator;
import andal.plant.Family;
import andal.plant.JobSettings;
import andal.repairable.FailureAges;
import andal.repairable.PowerLawFit;
import andal.repairable.Trend;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The components' way from their lives to proposals: {@link #fit}, {@link #test}, {@link #borrow} and {@link #optimise}.
 * Safe for many threads. A step that throws ends that component with a result that says so, and harms no other.
 */
public final class ComponentAnalysis {
    private static final System.Logger LOG = System.getLogger(ComponentAnalysis.class.getName());

    private final JobSettings job;
    private final AnalysisSettings settings;
    private final ModelSelection selection;
    private final RepairKinds repairs;
    private final Fleets fleets;
    private final Cases cases;
    private final Reasons reasons;

    /** For a job's first report. */
    public ComponentAnalysis(JobSettings job, PlantHistory plant) {
        this(job, plant, null);
    }

    /** The previous report's advice stands until the evidence really moves. */
    public ComponentAnalysis(JobSettings job, PlantHistory plant, @Nullable ReportedFigures previous) {
        this.job = job;
        this.settings = job.analysis();
        this.selection = new ModelSelection(settings.selection(), settings.significance());
        this.repairs = new RepairKinds(plant.components(), settings.significance());
        this.fleets = new Fleets(plant.components(), repairs, settings.significance());
        this.cases = new Cases(job, plant, previous, fleets, repairs);
        this.reasons = Reasons.of(job);
    }

    /** All steps at once. */
    public ComponentResult analyse(ComponentHistory component) {
        return Objects.requireNonNull(
                optimise(component, test(component, fit(component))).result());
    }

    /** Fits each family to the lives and to the repair times. */
    public ComponentProgress fit(ComponentHistory component) {
        return guarded(component, () -> ComponentProgress.of(fits(component)));
    }

    /** Tests the fits and selects one, and looks at the trend, the repairs and the modes. */
    public ComponentProgress test(ComponentHistory component, ComponentProgress progress) {
        Fits fits = progress.fits();
        return fits == null ? progress : guarded(component, () -> ComponentProgress.of(diagnose(component, fits)));
    }

    /** Lets all components inform each other. Call it before optimising on many threads, or each may do it anew. */
    public void borrow() {
        cases.borrow();
    }

    /** Weighs the options and gives the verdict. Planning may still move an interval to a neighbouring step. */
    public ComponentProgress optimise(ComponentHistory component, ComponentProgress progress) {
        Diagnosis diagnosis = progress.diagnosis();
        return diagnosis == null
                ? progress
                : guarded(component, () -> ComponentProgress.of(decide(component, diagnosis)));
    }

    /** The points of the component's charts. */
    public ComponentCurves curves(ComponentHistory component, ComponentResult result) {
        return result.error() == null
                ? new CurveSampler(
                                job, component, result, fleets.lives(component).sample(), grounds(component, result))
                        .curves()
                : ComponentCurves.NONE;
    }

    /** The life curves behind the component's figures; empty under minimal repair, or without figures. */
    public List<Weighted<LifeDistribution>> plausibleLives(ComponentHistory component, ComponentResult result) {
        Grounds grounds = grounds(component, result);
        return grounds == null ? List.of() : grounds.belief().lives();
    }

    /** The models that its figures are the average of, as an auditor needs them; empty where they are one fit's. */
    public List<WeightedCurve> weightedCurves(ComponentHistory component, ComponentResult result) {
        Grounds grounds = grounds(component, result);
        return grounds == null || !grounds.isAveraged() ? List.of() : CurveListing.of(grounds.belief());
    }

    @Nullable
    Grounds grounds(ComponentHistory component, ComponentResult result) {
        return cases.grounds(component, result);
    }

    /** The advisor that made a result's proposal, for planning to ask about other intervals. */
    Advisor advisor(ComponentHistory component, ComponentResult result) {
        return new Advisor(cases.of(component, Diagnosis.of(result)), reasons);
    }

    private Fits fits(ComponentHistory component) {
        Set<Family> families = EnumSet.copyOf(settings.distributions());
        Family pinned = component.settings().distribution();
        if (pinned != null) {
            families.add(pinned);
        }
        return new Fits(
                fleets.lives(component).fit(families, component.settings().estimator()),
                Candidates.fit(component.repairSample(), settings.distributions(), Estimator.MLE));
    }

    private Diagnosis diagnose(ComponentHistory component, Fits fits) {
        ComponentSettings own = component.settings();
        FailureAges ages = FailureAges.of(component.lives());
        FleetUse fleet = fleets.of(component).map(Fleet::use).orElse(null);
        boolean pooled = fleet != null && fleet.shared();
        SelectedModel life = selection.select(fleets.lives(component).test(fits.life()), own.distribution());
        RepairKinds.Repairs repaired = repairs.of(component);
        return new Diagnosis(
                life,
                selection.select(fits.repair().tested(component.repairSample()), null),
                repaired.trend(),
                component.orderKnown() ? PowerLawFit.of(ages, fleets.shape(component, ages)) : null,
                repaired.kind(),
                fleet,
                fleet != null && pooled ? fleet.failures() : component.failures(),
                FailureModes.of(component.lives(), pooled ? null : life, settings, own.estimator()),
                repaired.imperfect());
    }

    /**
     * The exponential cannot show a saving whatever the data, and AICc favours it in a small sample. So where a component's
     * own record calls for a planned job, the next family in rank takes its place.
     */
    private ComponentResult decide(ComponentHistory component, Diagnosis diagnosis) {
        ComponentResult result = conclude(component, diagnosis);
        SelectedModel life = diagnosis.life();
        SelectedModel next = life != null && showsWear(result) ? selection.insteadOfExponential(life) : null;
        ComponentResult second = next == null ? result : conclude(component, diagnosis.withLife(next));
        return second.proposed().verdict() == Verdict.CHANGE ? second : result;
    }

    private boolean showsWear(ComponentResult result) {
        Proposal proposal = result.proposed();
        Double chance = proposal.chanceOfSaving();
        Evidence evidence = proposal.evidence();
        return chance != null
                && chance >= settings.minChanceOfSaving()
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

    private ComponentProgress guarded(ComponentHistory component, Supplier<ComponentProgress> step) {
        try {
            return step.get();
        } catch (RuntimeException fault) {
            LOG.log(System.Logger.Level.ERROR, "The analysis of " + component.id() + " failed", fault);
            PolicyFigures unknown = PolicyFigures.unknown(component.settings().existingPolicy(), null);
            Proposal none = new ProposalDraft(unknown, Verdict.UNDECIDED, null, null)
                    .obstacle(Obstacle.ERROR, List.of())
                    .because(reasons.analysisFailed());
            return ComponentProgress.of(ComponentResult.builder(component, Basis.UNKNOWN, unknown, none)
                    .error(fault.getClass().getSimpleName())
                    .build());
        }
    }
}
