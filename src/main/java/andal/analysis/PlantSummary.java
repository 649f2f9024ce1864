package andal.analysis;

import andal.analysis.fleet.FleetResult;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PlantFigures;
import andal.analysis.result.PlantResult;
import andal.analysis.result.PlantTotals;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.SystemFigures;
import andal.analysis.result.SystemResult;
import andal.analysis.result.Verdict;
import andal.analysis.review.Forecast;
import andal.analysis.review.PlantReview;
import andal.analysis.review.TriedForecast;
import andal.planning.Plan;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.Objective;
import andal.plant.Phrasebook;
import andal.plant.ProductionSettings;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the components' results together: systems, totals, priorities and the plan. */
public final class PlantSummary {

    private static final Comparator<ComponentResult> IMPORTANCE = Comparator.comparing(
                    (ComponentResult result) -> result.proposed().verdict() != Verdict.CHANGE)
            .thenComparing(result -> !result.proposed().forReliability())
            .thenComparing(descending(result -> result.basis().objective() == Objective.COST
                    ? result.proposed().yearlySaving()
                    : null))
            .thenComparing(descending(result -> result.proposed().yearlyHoursSaved()))
            .thenComparing(descending(result -> result.existing().yearlyCost()))
            .thenComparing(descending(ComponentResult::totalDowntimeHours))
            .thenComparing(descending(result -> (double) result.observed().failureEvents()));

    private PlantSummary() {}

    /**
     * Summarises a job's first report from its results, which come in the order of the plant's components.
     *
     * @param otherFindings those made outside the analysis
     */
    public static PlantResult of(
            JobSettings job, PlantHistory plant, List<ComponentResult> results, List<Finding> otherFindings) {
        return new PlantAnalysis(job, plant, null).summary(results, otherFindings);
    }

    static PlantResult of(PlantAnalysis analysis, List<ComponentResult> results, List<Finding> otherFindings) {
        JobSettings job = analysis.job();
        PlantHistory plant = analysis.plant();
        // Much of the forecast goes month by month on one core, so what does not need it goes on beside it.
        ForkJoinTask<Planner> settling = ForkJoinTask.adapt(
                        () -> new Planner(job, plant, results, analysis.components()))
                .fork();
        ForkJoinTask<List<FleetResult>> fleets =
                ForkJoinTask.adapt(() -> FleetResult.of(job, plant)).fork();
        Optional<TriedForecast> forecast = TriedForecast.of(job, plant, results);
        Planner planner = settling.join();
        List<ComponentResult> planned = planner.components();
        ForkJoinTask<Plan> plan = ForkJoinTask.adapt(planner::plan).fork();
        PlantReview review = forecast.map(
                        tried -> PlantReview.of(job, plant, planned, analysis.components(), analysis.previous(), tried))
                .orElseGet(() -> PlantReview.withoutDates(plant, planned));
        List<ComponentResult> components = planned.stream()
                .map(result -> result.toBuilder()
                        .forecast(review.forecasts().get(result.id()))
                        .build())
                .toList();
        PlantAdvice advice = new PlantAdvice(components);
        SystemLayout layout = new SystemLayout(job, plant);
        List<SystemResult> systems =
                layout.evaluate(components.stream().collect(Collectors.toMap(ComponentResult::id, result -> result)));
        Phrasebook words = Phrasebook.of("findings", job.language());
        Stream<Finding> faults = components.stream()
                .filter(result -> result.error() != null)
                .map(result -> Finding.general(
                        FindingCode.ANALYSIS_FAILED,
                        words.say("analysis-failed", result.component(), words.machine(result.machine()))));
        return new PlantResult(
                PlantResult.FORMAT,
                job.name(),
                plant.period(),
                job.timeUnit(),
                job.currency(),
                job.analysis().missionTime(),
                totals(analysis, layout.wholePlant(components.size()), components, systems, advice, review.total()),
                components,
                systems,
                components.stream().sorted(IMPORTANCE).map(ComponentResult::id).toList(),
                plan.join(),
                plant.months(),
                plant.rows(),
                Stream.of(plant.findings().stream(), faults, otherFindings.stream())
                        .flatMap(stream -> stream)
                        .sorted(Finding.ORDER)
                        .toList(),
                advice.likeAdvice(),
                fleets.join(),
                review.review());
    }

    private static Comparator<ComponentResult> descending(Function<ComponentResult, @Nullable Double> figure) {
        return Comparator.comparing(figure, Comparator.nullsLast(Comparator.<Double>reverseOrder()));
    }

    private static PlantTotals totals(
            PlantAnalysis analysis,
            @Nullable String whole,
            List<ComponentResult> components,
            List<SystemResult> systems,
            PlantAdvice advice,
            @Nullable Forecast forecast) {
        JobSettings job = analysis.job();
        List<SystemResult> top = systems.stream()
                .filter(system -> whole == null
                        ? system.kind() == SystemResult.Kind.MACHINE
                        : system.name().equals(whole))
                .toList();
        // A total is fair only over components that have the figure on both sides.
        List<ComponentResult> costed = components.stream()
                .filter(result -> result.existing().yearlyCost() != null
                        && result.proposed().figures().yearlyCost() != null)
                .toList();
        PlantDowntime downtime = new PlantDowntime(components);
        return new PlantTotals(
                whole,
                figures(
                        job,
                        top.stream().map(SystemResult::existing).toList(),
                        costed,
                        downtime.existing(),
                        ComponentResult::existing),
                figures(
                        job,
                        top.stream().map(SystemResult::proposed).toList(),
                        costed,
                        downtime.proposed(),
                        result -> result.proposed().figures()),
                count(components, Verdict.CHANGE),
                count(components, Verdict.KEEP),
                count(components, Verdict.UNDECIDED),
                costed.size(),
                downtime.components(),
                advice.waitingForSettings(),
                advice.yearlySavingRange(),
                downtime.saved(advice.yearlyHoursSavedRange()),
                analysis.plant().loggedWork(),
                forecast);
    }

    private static PlantFigures figures(
            JobSettings job,
            List<SystemFigures> top,
            List<ComponentResult> costed,
            @Nullable Double downtimeHours,
            Function<ComponentResult, PolicyFigures> side) {
        Double availability = mean(top.stream().map(SystemFigures::availability));
        ProductionSettings production = job.production();
        return new PlantFigures(
                availability,
                mean(top.stream().map(SystemFigures::reliability)),
                costed.isEmpty()
                        ? null
                        : costed.stream()
                                .map(side)
                                .mapToDouble(figures -> Objects.requireNonNull(figures.yearlyCost()))
                                .sum(),
                downtimeHours,
                production == null || availability == null
                        ? null
                        : availability * production.hoursPerYear() * production.ratePerHour());
    }

    private static @Nullable Double mean(Stream<@Nullable Double> values) {
        OptionalDouble mean =
                values.filter(Objects::nonNull).mapToDouble(Double::doubleValue).average();
        return mean.isPresent() ? mean.getAsDouble() : null;
    }

    private static int count(List<ComponentResult> components, Verdict verdict) {
        return (int) components.stream()
                .filter(result -> result.proposed().verdict() == verdict)
                .count();
    }
}
