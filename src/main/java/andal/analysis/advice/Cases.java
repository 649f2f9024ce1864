package andal.analysis.advice;

import andal.analysis.Diagnosis;
import andal.analysis.existing.ExistingPlan;
import andal.analysis.existing.ExistingPlans;
import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.Basis;
import andal.analysis.result.Changes.Advice;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.ReportedFigures;
import andal.analysis.review.TakenAdvice;
import andal.plant.ComponentId;
import andal.plant.FailureMode;
import andal.plant.JobSettings;
import andal.plant.Names;
import andal.plant.PolicyKind;
import andal.plant.RepairKind;
import andal.policy.Regime;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers what bears on each component's advice: its models, its costs, the plan in force and the advice given before. */
final class Cases {
    private final JobSettings job;
    private final Fleets fleets;
    private final Stakes stakes;
    private final Weighing weighing;
    private final ExistingPlans logged;
    private final TakenAdvice taken;
    private final Set<ComponentId> affectingSafety;
    private final Map<ComponentId, Advice> earlier = new HashMap<>();
    private final Map<ComponentId, ExistingPlan> plans = new ConcurrentHashMap<>();

    Cases(JobSettings job, PlantHistory plant, @Nullable ReportedFigures previous, Fleets fleets, RepairKinds repairs) {
        LikeParts likeParts = new LikeParts(plant.components(), job.analysis());
        this.job = job;
        this.fleets = fleets;
        this.stakes = new Stakes(job, likeParts);
        this.logged = ExistingPlans.of(job, plant);
        this.taken = TakenAdvice.of(job, previous);
        this.weighing = new Weighing(
                job, plant, fleets, repairs, likeParts, component -> regime(component, RepairKind.RENEWAL));
        this.affectingSafety = plant.failureModes().stream()
                .filter(FailureMode::safety)
                .map(FailureMode::id)
                .collect(Collectors.toSet());
        if (previous != null) {
            previous.components().forEach(component -> earlier.putIfAbsent(key(component.id()), component.advice()));
        }
    }

    void borrow() {
        weighing.borrow();
    }

    Case of(ComponentHistory component, Diagnosis diagnosis) {
        Grounds grounds = weighing.of(component, diagnosis);
        Regime existing = regime(component, diagnosis.repairKind());
        Basis basis = stakes.of(component, diagnosis.repairKind());
        return new Case(
                component,
                diagnosis,
                fleets.lives(component),
                new Costing(
                        job,
                        grounds == null
                                ? basis
                                : stakes.withinTheYear(
                                        basis, grounds.shown().under(existing).mean())),
                grounds,
                existing,
                affectingSafety.contains(component.id()),
                earlier.isEmpty() ? null : earlier.get(key(component.id())),
                taken.intervalsOnAdvice(component, plan(component)));
    }

    /** The models behind a result; null where it has no figures. */
    @Nullable
    Grounds grounds(ComponentHistory component, ComponentResult result) {
        return result.error() == null ? weighing.of(component, Diagnoses.of(result)) : null;
    }

    /** A setting, else earlier advice that the log shows was taken, else the plan that the log shows. */
    ExistingPlan plan(ComponentHistory component) {
        return plans.computeIfAbsent(component.id(), id -> taken.planOf(component, logged.of(component)));
    }

    private Regime regime(ComponentHistory component, RepairKind repair) {
        ExistingPlan plan = plan(component);
        return new Regime(
                Case.planned(plan.policy(), repair),
                plan.interval(),
                plan.policy() == PolicyKind.RUN_TO_FAILURE ? plan.irregularRate() : 0);
    }

    private static ComponentId key(ComponentId id) {
        return new ComponentId(Names.key(id.machine()), Names.key(id.component()));
    }
}
