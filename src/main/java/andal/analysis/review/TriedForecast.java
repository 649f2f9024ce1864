package andal.analysis.review;

import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.forecast.PlantForecast;
import andal.plant.JobSettings;
import java.util.List;
import java.util.Optional;

/** The forecast under the existing plan, and how it fared at earlier dates. It needs no proposal, so it can be made while those are settled. */
public final class TriedForecast {
    final Forecasts forecasts;
    final PlantForecast now;
    final TrackRecord track;

    private TriedForecast(Forecasts forecasts, int parts) {
        this.forecasts = forecasts;
        this.now = forecasts.at(forecasts.months().count(), LogMonths.YEAR);
        this.track = Replays.of(forecasts, parts, now);
    }

    /** Empty where no component has dates. The results come in the order of the plant's components. */
    public static Optional<TriedForecast> of(JobSettings job, PlantHistory plant, List<ComponentResult> results) {
        List<DatedPart> parts = DatedPart.of(plant, results);
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(new TriedForecast(new Forecasts(job, plant, parts), parts.size()));
    }
}
