package andal.analysis.review;

import andal.analysis.ComponentAnalysis;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.ReportedFigures;
import andal.forecast.PlantForecast;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the review adds to a plant's results.
 *
 * @param forecasts of the components with dates
 * @param total null where no component has dates
 */
public record PlantReview(
        Map<ComponentId, Forecast> forecasts, @Nullable Forecast total, Review review) {
    /** Of a plant in which no component has dates. The results come in the order of its components, here and below. */
    public static PlantReview withoutDates(PlantHistory plant, List<ComponentResult> results) {
        return new PlantReview(Map.of(), null, Review.withoutDates(LossRanking.of(plant, results, null)));
    }

    /**
     * From the results at their final intervals.
     *
     * @param previous the report before; null for a job's first
     */
    public static PlantReview of(
            JobSettings job,
            PlantHistory plant,
            List<ComponentResult> results,
            ComponentAnalysis analysis,
            @Nullable ReportedFigures previous,
            TriedForecast tried) {
        List<DatedPart> parts = DatedPart.of(plant, results);
        Forecasts forecasts = tried.forecasts;
        LogMonths months = forecasts.months();
        PlantForecast now = tried.now;
        ForkJoinTask<Scorecards> scoring = ForkJoinTask.adapt(
                        () -> new Scorecards(job, plant.sharedWork(), parts, months))
                .fork();
        ForkJoinTask<Losses> ranking =
                ForkJoinTask.adapt(() -> LossRanking.of(plant, results, months)).fork();
        Prices hours = new Prices(Amount.HOURS, parts, plant.sharedWork(), months);
        Prices costs = new Prices(Amount.COST, parts, plant.sharedWork(), months);
        Outlooks outlooks = new Outlooks(job, parts, months, now, hours, costs, analysis);
        Map<ComponentId, Forecast> byComponent = IntStream.range(0, parts.size())
                .parallel()
                .boxed()
                .collect(Collectors.toMap(part -> parts.get(part).id(), outlooks::ofPart));
        Losses losses = ranking.join();
        Scorecards scorecards = scoring.join();
        return new PlantReview(
                byComponent,
                outlooks.total(),
                new Review(
                        scorecards.ofPlant(),
                        scorecards.ofMachines(losses.measure()),
                        scorecards.progress(),
                        scorecards.recent(),
                        scorecards.earlier(),
                        losses,
                        outlooks.likeliest(),
                        forecasts.newPartFailures(now),
                        outlooks.lastYear(plant.sharedWork()),
                        outlooks.budget(plant.sharedWork()),
                        outlooks.comingMonths(),
                        tried.track,
                        new FollowUps(job, plant.period(), TakenAdvice.of(job, previous), parts, forecasts, now, costs)
                                .followUp()));
    }
}
