package andal.analysis;

import andal.analysis.Fleets.Fleet;
import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.Basis;
import andal.analysis.result.ComponentCurves;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.FleetUse;
import andal.analysis.result.Policies;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Proposal;
import andal.analysis.result.ReportedFigures;
import andal.analysis.result.Verdict;
import andal.lifedata.Candidates;
import andal.lifedata.LifeDistribution;
import andal.lifedata.ModelSelection;
import andal.lifedata.SelectedModel;
import andal.lifedata.Weighted;
import andal.plant.AnalysisSettings;
import andal.plant.ComponentId;
import andal.plant.ComponentSetting;
import andal.plant.ComponentSettings;
import andal.plant.Estimator;
import andal.plant.FailureMode;
import andal.plant.Family;
import andal.plant.JobSettings;
import andal.plant.Objective;
import andal.plant.PolicyKind;
import andal.plant.RepairKind;
import andal.policy.Penalties;
import andal.policy.WeightedChoice.Scenario;
import andal.repairable.FailureAges;
import andal.repairable.PowerLawFit;
import andal.repairable.ShapeEvidence;
import andal.repairable.Trend;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One component's way from its lives to a proposal, in three steps. Safe for many threads. A step that throws ends that
 * component with a result that says so, and harms no other.
 */
public final class ComponentAnalysis {
    private static final System.Logger LOG = System.getLogger(ComponentAnalysis.class.getName());

    private final JobSettings job;
    private final AnalysisSettings settings;
    private final ModelSelection selection;
    private final Fleets fleets;
    private final Reasons reasons;
    private final Set<ComponentId> affectingSafety;

    public ComponentAnalysis(JobSettings job, PlantHistory plant) {
        this(job, plant, null);
    }

    /** The previous report is null for a job's first. */
    public ComponentAnalysis(JobSettings job, PlantHistory plant, @Nullable ReportedFigures previous) {
        this.job = job;
        this.settings = job.analysis();
        this.selection = new ModelSelection(settings.selection(), settings.significance());
        this.fleets = new Fleets(plant.components(), settings.significance());
        this.reasons = Reasons.of(job);
        this.affectingSafety = plant.failureModes().stream()
                .filter(FailureMode::safety)
                .map(FailureMode::id)
                .collect(Collectors.toSet());
    }

    /** Lets the components inform each other. Any later step does it if this was not called. */
    public void borrow() {}

    /** The life curves behind the component's figures; empty under minimal repair, or without figures. */
    public List<Weighted<LifeDistribution>> plausibleLives(ComponentHistory component, ComponentResult result) {
        SelectedModel life = result.life();
        return life == null || result.basis().repair() == RepairKind.MINIMAL
                ? List.of()
                : List.of(new Weighted<>(life.distribution(), 1));
    }

    /** All three steps at once. */
    public ComponentResult analyse(ComponentHistory component) {
        return Objects.requireNonNull(
                optimise(component, test(component, fit(component))).result());
    }

    public ComponentProgress fit(ComponentHistory component) {
        return guarded(component, () -> {
            Set<Family> families = EnumSet.copyOf(settings.distributions());
            Family pinned = component.settings().distribution();
            if (pinned != null) {
                families.add(pinned);
            }
            Candidates life =
                    evidence(component).fit(families, component.settings().estimator());
            return new ComponentProgress(
                    new Fits(life, Candidates.fit(component.repairSample(), settings.distributions(), Estimator.MLE)),
                    null,
                    null);
        });
    }

    public ComponentProgress test(ComponentHistory component, ComponentProgress progress) {
        Fits fits = progress.fits();
        return fits == null
                ? progress
                : guarded(component, () -> new ComponentProgress(null, diagnose(component, fits), null));
    }

    public ComponentProgress optimise(ComponentHistory component, ComponentProgress progress) {
        Diagnosis diagnosis = progress.diagnosis();
        return diagnosis == null
                ? progress
                : guarded(component, () -> new ComponentProgress(null, null, decide(component, diagnosis)));
    }

    /** The points of the component's charts. */
    public ComponentCurves curves(ComponentHistory component, ComponentResult result) {
        return result.error() == null
                ? new CurveSampler(job, component, result, evidence(component).sample()).curves()
                : ComponentCurves.NONE;
    }

    private Diagnosis diagnose(ComponentHistory component, Fits fits) {

        FailureAges ages = FailureAges.of(component.lives());
        FleetUse fleet = fleets.of(component).map(Fleet::use).orElse(null);
        return new Diagnosis(
                selection.select(
                        evidence(component).test(fits.life()),
                        component.settings().distribution()),
                selection.select(fits.repair().tested(component.repairSample()), null),
                component.orderKnown() ? Trend.of(ages, settings.significance()) : Trend.UNKNOWN,
                component.orderKnown() ? PowerLawFit.of(ages, shapeEvidence(component, ages)) : null,
                fleets.repairKind(component),
                fleet,
                fleet != null && fleet.shared() ? fleet.failures() : component.failures());
    }

    /**
     * The exponential cannot show a saving whatever the data, and AICc favours it in a small sample. So where it alone stands
     * in the way of a change, the next family in rank takes its place.
     */
    private ComponentResult decide(ComponentHistory component, Diagnosis diagnosis) {
        ComponentResult result = conclude(component, diagnosis);
        Double chance = result.proposed().chanceOfSaving();
        boolean vetoed = result.proposed().verdict() == Verdict.UNDECIDED
                && chance != null
                && chance >= settings.minChanceOfSaving();
        SelectedModel next =
                vetoed && diagnosis.life() != null ? selection.insteadOfExponential(diagnosis.life()) : null;
        ComponentResult second = next == null ? result : conclude(component, diagnosis.withLife(next));
        return second.proposed().verdict() == Verdict.CHANGE ? second : result;
    }

    private ComponentResult conclude(ComponentHistory component, Diagnosis diagnosis) {
        Basis basis = Stakes.of(component, diagnosis.repairKind());
        PolicyModel model = PolicyModel.of(job, basis, diagnosis.life(), diagnosis.powerLaw());
        LifeEvidence evidence = evidence(component);
        PolicyFigures existing = existing(component.settings(), basis, model);
        List<ComponentSetting> missing = Stakes.missing(basis, component.settings());
        String obstacle = reasons.obstacle(component, diagnosis, evidence.sample(), settings.minFailures(), missing);
        Proposal proposal = obstacle == null
                ? propose(component, diagnosis, evidence, Objects.requireNonNull(model), existing)
                : Proposal.undecided(existing, obstacle, missing);
        PolicyComparison comparison = model == null ? null : new PolicyComparison(job, model);
        int failures = component.failures();
        return new ComponentResult(
                component.id().machine(),
                component.id().component(),
                failures,
                component.lives().size() - failures,
                component.observed().failureDowntimeHours(),
                component.observed(),
                basis,
                diagnosis.fleet(),
                diagnosis.trend(),
                diagnosis.trend().verdict() == Trend.Direction.WORSENING,
                diagnosis.life(),
                diagnosis.repair(),
                diagnosis.powerLaw(),
                comparison == null ? Policies.NONE : comparison.optima(evidence.sample()),
                existing,
                proposal,
                comparison != null && settings.worksheetCheck() ? comparison.worksheet() : null,
                null,
                null,
                null);
    }

    private Proposal propose(
            ComponentHistory component,
            Diagnosis diagnosis,
            LifeEvidence evidence,
            PolicyModel model,
            PolicyFigures existing) {
        Penalties penalties = Objects.requireNonNull(model.penalties());
        Scenarios pairing = new Scenarios(existing, penalties);
        PolicyKind kind = planned(component.settings().policy(), model.basis());
        List<Weighted<Scenario>> scenarios;
        if (kind == PolicyKind.MINIMAL_REPAIR) {
            FailureAges ages = FailureAges.of(component.lives());
            scenarios = pairing.ofProcesses(
                    shapeEvidence(component, ages).plausibleProcesses(ages), ages.end(), job.operatingYear());
        } else {
            scenarios = pairing.ofLives(evidence.plausible(Objects.requireNonNull(diagnosis.life())), kind);
        }
        return new Advisor(
                        settings, reasons, model, penalties, existing, kind, affectingSafety.contains(component.id()))
                .advise(scenarios, diagnosis.failures());
    }

    private static PolicyFigures existing(ComponentSettings settings, Basis basis, @Nullable PolicyModel model) {
        boolean unplanned = settings.existingPolicy() == PolicyKind.RUN_TO_FAILURE;
        PolicyKind kind = unplanned ? PolicyKind.RUN_TO_FAILURE : planned(settings.existingPolicy(), basis);
        Double interval = unplanned ? null : settings.number(ComponentSetting.EXISTING_INTERVAL);
        return model == null || (!unplanned && interval == null)
                ? PolicyFigures.unknown(kind, interval)
                : model.figures(kind, interval);
    }

    /** Where repairs do not renew, age and block replacement are the same thing. */
    private static PolicyKind planned(PolicyKind asked, Basis basis) {
        return basis.repair() == RepairKind.MINIMAL ? PolicyKind.MINIMAL_REPAIR : asked;
    }

    private LifeEvidence evidence(ComponentHistory component) {
        return fleets.of(component).map(Fleet::lives).orElseGet(() -> new LifeEvidence(component.lives()));
    }

    private ShapeEvidence shapeEvidence(ComponentHistory component, FailureAges ages) {
        return fleets.of(component).map(Fleet::shape).orElseGet(() -> ShapeEvidence.of(ages));
    }

    private ComponentProgress guarded(ComponentHistory component, Supplier<ComponentProgress> step) {
        try {
            return step.get();
        } catch (RuntimeException fault) {
            LOG.log(System.Logger.Level.ERROR, "The analysis of " + component.id() + " failed", fault);
            PolicyFigures unknown = PolicyFigures.unknown(component.settings().existingPolicy(), null);
            int failures = component.failures();
            return new ComponentProgress(
                    null,
                    null,
                    new ComponentResult(
                            component.id().machine(),
                            component.id().component(),
                            failures,
                            component.lives().size() - failures,
                            component.observed().failureDowntimeHours(),
                            component.observed(),
                            new Basis(Objective.DOWNTIME, RepairKind.RENEWAL, null, null, null, null, null, 0),
                            null,
                            Trend.UNKNOWN,
                            false,
                            null,
                            null,
                            null,
                            Policies.NONE,
                            unknown,
                            Proposal.undecided(unknown, reasons.analysisFailed(), List.of()),
                            null,
                            null,
                            null,
                            fault.getClass().getSimpleName()));
        }
    }
}
