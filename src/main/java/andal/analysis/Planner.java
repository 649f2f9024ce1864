package andal.analysis;

import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Verdict;
import andal.planning.Grouping;
import andal.planning.Inspection;
import andal.planning.JobCalendar;
import andal.planning.ModeAssessment;
import andal.planning.Pareto;
import andal.planning.Plan;
import andal.planning.PlannedJob;
import andal.planning.StopGroup;
import andal.planning.Task;
import andal.plant.ComponentId;
import andal.plant.ComponentSetting;
import andal.plant.ComponentSettings;
import andal.plant.JobSettings;
import andal.plant.Objective;
import andal.policy.Penalties;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Feeds the components' results to the planning mathematics. */
final class Planner {
    private final JobSettings job;
    private final PlantHistory plant;
    private final SparesPlanner spares;
    private final List<ComponentResult> components;

    Planner(JobSettings job, PlantHistory plant, List<ComponentResult> results) {
        this(job, plant, results, new ComponentAnalysis(job, plant));
    }

    Planner(JobSettings job, PlantHistory plant, List<ComponentResult> results, ComponentAnalysis analysis) {
        this.job = job;
        this.plant = plant;
        this.spares = new SparesPlanner(plant.components(), results);
        List<ComponentResult> planned = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            ComponentResult result = results.get(i);
            planned.add(result.withPlanning(
                    inspection(job, plant.components().get(i).settings(), result), spares.of(result.id())));
        }
        this.components = List.copyOf(planned);
    }

    /** The results, with their inspections and spares. */
    List<ComponentResult> components() {
        return components;
    }

    Plan plan() {
        List<StopGroup> groups = stopGroups();
        Map<ComponentId, Double> intervals =
                figures(result -> result.proposed().figures().interval());
        groups.forEach(group -> group.members()
                .forEach(member ->
                        intervals.put(new ComponentId(group.machine(), member.component()), member.interval())));
        List<ModeAssessment> modes = failureModes(intervals);
        Map<ComponentId, Double> failureFinding = modes.stream()
                .filter(mode -> mode.task() == Task.FAILURE_FINDING && mode.interval() != null)
                .collect(Collectors.toMap(
                        ModeAssessment::id, mode -> Objects.requireNonNull(mode.interval()), Math::min));
        JobScheduler scheduler = new JobScheduler(
                job, new JobCalendar(job.observationEnd(plant.period()), job.timeZone(), job.timeUnit()));
        List<PlannedJob> jobs = new ArrayList<>();
        for (int i = 0; i < components.size(); i++) {
            ComponentResult result = components.get(i);
            jobs.addAll(scheduler.jobs(
                    result,
                    plant.components().get(i).service(),
                    intervals.get(result.id()),
                    failureFinding.get(result.id())));
        }
        jobs.sort(JobScheduler.URGENCY);
        Pareto pareto = new Pareto(
                Pareto.rank(figures(ComponentResult::totalDowntimeHours)),
                Pareto.rank(figures(result -> (double) result.observed().failureEvents())),
                Pareto.rank(figures(Planner::failureCost)));
        return new Plan(pareto, modes, groups, jobs, spares.stocks());
    }

    private static @Nullable Inspection inspection(
            JobSettings job, ComponentSettings settings, ComponentResult result) {
        Double inspectionHours = settings.number(ComponentSetting.INSPECTION_HOURS);
        Double failureHours = result.basis().failureHours();
        Double meanLife = meanTimeToFailure(result);
        return inspectionHours == null || failureHours == null || failureHours <= 0 || meanLife == null
                ? null
                : Inspection.optimal(job.operatingYear() / 12, meanLife, failureHours, inspectionHours);
    }

    private static @Nullable Double meanTimeToFailure(ComponentResult result) {
        PolicyFigures unplanned = result.policies().runToFailure();
        return unplanned == null ? null : unplanned.meanTimeBetweenFailures();
    }

    /** At the cost of a failure that the policies use, so that the ranking and the savings agree. */
    private static @Nullable Double failureCost(ComponentResult result) {
        Double each = result.basis().failureCost();
        return each == null ? null : each * result.observed().failureEvents();
    }

    private Map<ComponentId, Double> figures(Function<ComponentResult, @Nullable Double> figure) {
        Map<ComponentId, Double> values = new HashMap<>();
        for (ComponentResult result : components) {
            Double value = figure.apply(result);
            if (value != null) {
                values.put(result.id(), value);
            }
        }
        return values;
    }

    /** An interval that the data have not confirmed is left where it is. Costs and hours cannot be added, so they group apart. */
    private List<StopGroup> stopGroups() {
        Map<String, Double> setupCosts = plant.components().stream()
                .collect(Collectors.toMap(
                        component -> component.id().machine(),
                        component -> Objects.requireNonNullElse(
                                component.settings().number(ComponentSetting.SETUP_COST), 0.0),
                        Math::max));
        return components.stream()
                .filter(Planner::hasSupportedInterval)
                .collect(Collectors.groupingBy(
                        result -> Map.entry(result.machine(), result.basis().objective()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .filter(group -> group.getValue().size() > 1)
                .toList()
                .parallelStream()
                .map(group -> {
                    Objective objective = group.getKey().getValue();
                    return new Grouping(
                                    group.getValue().stream()
                                            .map(this::recurringJob)
                                            .toList(),
                                    objective == Objective.COST
                                            ? setupCosts.getOrDefault(
                                                    group.getKey().getKey(), 0.0)
                                            : 0)
                            .best(group.getKey().getKey(), objective, job.operatingYear());
                })
                .toList();
    }

    private static boolean hasSupportedInterval(ComponentResult result) {
        return result.proposed().verdict() != Verdict.UNDECIDED
                && result.proposed().figures().interval() != null;
    }

    private Grouping.Job recurringJob(ComponentResult result) {
        PolicyModel model = Objects.requireNonNull(PolicyModel.of(job, result));
        Penalties penalties = Objects.requireNonNull(model.penalties());
        PolicyFigures proposed = result.proposed().figures();
        return new Grouping.Job(
                result.component(),
                Objects.requireNonNull(proposed.interval()),
                model.longestAllowed(),
                interval -> model.frequencies(proposed.policy(), interval).rate(penalties));
    }

    private List<ModeAssessment> failureModes(Map<ComponentId, Double> intervals) {
        Map<ComponentId, ComponentResult> byId =
                components.stream().collect(Collectors.toMap(ComponentResult::id, result -> result));
        return plant.failureModes().stream()
                .map(mode -> ModeAssessment.of(
                        mode,
                        evidence(byId.get(mode.id()), intervals),
                        job.analysis().allowedUnavailability()))
                .sorted(Comparator.comparingInt(ModeAssessment::rpn)
                        .thenComparingInt(ModeAssessment::severity)
                        .reversed())
                .toList();
    }

    private ModeAssessment.Evidence evidence(@Nullable ComponentResult result, Map<ComponentId, Double> intervals) {
        if (result == null) {
            return new ModeAssessment.Evidence(0, null, null, null);
        }
        double time = result.basis().operatingTime();
        Inspection inspection = result.inspection();
        return new ModeAssessment.Evidence(
                time > 0 ? result.failures() / time * job.operatingYear() : 0,
                hasSupportedInterval(result) ? intervals.get(result.id()) : null,
                inspection == null ? null : inspection.interval(),
                meanTimeToFailure(result));
    }
}
