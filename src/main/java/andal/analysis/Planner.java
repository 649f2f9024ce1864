package andal.analysis;

import andal.analysis.advice.Advisory;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Verdict;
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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Feeds the components' results to the planning mathematics. */
final class Planner {
    private final JobSettings job;
    private final PlantHistory plant;
    private final Advisory advisory;
    private final List<StopGroup> groups;
    private final SparesPlanner spares;
    private final List<ComponentResult> components;

    Planner(JobSettings job, PlantHistory plant, List<ComponentResult> separate, ComponentAnalysis analysis) {
        Advisory.Settled settled = analysis.advisory().settle(separate);
        List<ComponentResult> results = settled.results();
        this.job = job;
        this.plant = plant;
        this.advisory = analysis.advisory();
        this.groups = settled.groups();
        this.spares = new SparesPlanner(plant.components(), results);
        List<ComponentResult> planned = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            ComponentResult result = results.get(i);
            planned.add(result.withPlanning(
                    inspection(plant.components().get(i).settings(), result), spares.of(result.id())));
        }
        this.components = List.copyOf(planned);
    }

    /** The results with their final intervals, their inspections and their spares. */
    List<ComponentResult> components() {
        return components;
    }

    Plan plan() {
        Map<ComponentId, Double> intervals =
                figures(result -> result.proposed().figures().interval());
        List<ModeAssessment> modes = failureModes(intervals);
        Map<ComponentId, Double> failureFinding = modes.stream()
                .filter(mode -> mode.task() == Task.FAILURE_FINDING && mode.interval() != null)
                .collect(Collectors.toMap(
                        ModeAssessment::id, mode -> Objects.requireNonNull(mode.interval()), Math::min));
        JobScheduler scheduler = new JobScheduler(
                new JobCalendar(
                        job.observationEnd(plant.period()),
                        job.timeZone(),
                        job.timeUnit().clock()),
                advisory);
        List<PlannedJob> jobs = IntStream.range(0, components.size())
                .parallel()
                .mapToObj(i -> {
                    ComponentResult result = components.get(i);
                    return scheduler.jobs(
                            plant.components().get(i),
                            result,
                            intervals.get(result.id()),
                            failureFinding.get(result.id()));
                })
                .flatMap(List::stream)
                .sorted(JobScheduler.URGENCY)
                .toList();
        Pareto pareto = new Pareto(
                Pareto.rank(figures(ComponentResult::totalDowntimeHours)),
                Pareto.rank(figures(result -> (double) result.observed().failureEvents())),
                Pareto.rank(figures(Planner::failureCost)));
        return new Plan(pareto, modes, groups, jobs, spares.stocks());
    }

    private static @Nullable Inspection inspection(ComponentSettings settings, ComponentResult result) {
        Double inspectionHours = settings.number(ComponentSetting.INSPECTION_HOURS);
        Double failureHours = result.basis().failureHours();
        Double meanLife = meanTimeToFailure(result);
        Double year = result.basis().yearlyOperatingTime();
        return year == null || inspectionHours == null || failureHours == null || failureHours <= 0 || meanLife == null
                ? null
                : Inspection.optimal(year / 12, meanLife, failureHours, inspectionHours);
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

    private static boolean hasSupportedInterval(ComponentResult result) {
        return result.proposed().verdict() != Verdict.UNDECIDED
                && result.proposed().figures().interval() != null;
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
            return ModeAssessment.Evidence.NONE;
        }
        double time = result.basis().operatingTime();
        Double year = result.basis().yearlyOperatingTime();
        Inspection inspection = result.inspection();
        return new ModeAssessment.Evidence(
                time > 0 && year != null ? result.failures() / time * year : 0,
                hasSupportedInterval(result) ? intervals.get(result.id()) : null,
                inspection == null ? null : inspection.interval(),
                meanTimeToFailure(result));
    }
}
