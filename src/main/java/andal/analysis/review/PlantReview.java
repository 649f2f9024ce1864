package andal.analysis.review;

import andal.analysis.ComponentAnalysis;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.ReportedFigures;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the review adds to a plant's results.
 *
 * @param forecasts of the components with dates
 * @param total null where no component has dates
 */
public record PlantReview(
        Map<ComponentId, Forecast> forecasts, @Nullable Forecast total, Review review) {
    /**
     * Reviews the results, which come in the order of the plant's components.
     *
     * @param previous the report before; null for a job's first
     */
    public static PlantReview of(
            JobSettings job,
            PlantHistory plant,
            List<ComponentResult> results,
            ComponentAnalysis analysis,
            @Nullable ReportedFigures previous) {
        Losses losses =
                new Losses(null, null, Measure.FAILURES, 0, null, null, 0, List.of(), List.of(), List.of(), null);
        return new PlantReview(
                Map.of(),
                null,
                new Review(
                        null,
                        List.of(),
                        List.of(),
                        null,
                        null,
                        losses,
                        List.of(),
                        null,
                        null,
                        List.of(),
                        null,
                        new FollowUp(0, 0, 0, null, List.of())));
    }
}
