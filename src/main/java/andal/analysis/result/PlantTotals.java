package andal.analysis.result;

import andal.analysis.history.WorkTotal;
import andal.analysis.review.Forecast;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Page one's figures. Only the changes proposed make the two sides differ.
 *
 * @param system whose availability and reliability these are; null where no system spans the plant and they are the
 *     means over its machines
 * @param componentsWithCost how many components the yearly cost covers, as the next does for downtime
 * @param waitingForSettings the undecided components that lack only a setting
 * @param loggedWork the hours and cost of every row used, under its own type
 * @param forecast null where no component has dates
 */
public record PlantTotals(
        @Nullable String system,
        PlantFigures existing,
        PlantFigures proposed,
        int change,
        int keep,
        int undecided,
        int componentsWithCost,
        int componentsWithDowntime,
        int waitingForSettings,
        @Nullable SavingRange yearlySavingRange,
        @Nullable SavingRange yearlyHoursSavedRange,
        List<WorkTotal> loggedWork,
        @Nullable Forecast forecast) {
    /** The results of release 1.0 are read back without the later fields. */
    public PlantTotals {
        loggedWork = Objects.requireNonNullElse(loggedWork, List.of());
    }

    /** With the fields of release 1.0 alone. */
    public PlantTotals(
            @Nullable String system,
            PlantFigures existing,
            PlantFigures proposed,
            int change,
            int keep,
            int undecided,
            int componentsWithCost,
            int componentsWithDowntime) {
        this(
                system,
                existing,
                proposed,
                change,
                keep,
                undecided,
                componentsWithCost,
                componentsWithDowntime,
                0,
                null,
                null,
                List.of(),
                null);
    }
}
