package andal.analysis.history;

import andal.plant.EventType;
import andal.plant.SourceRow;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The work of one type in one stop of a component. A stop with a failure and a planned job gives two of these, so sums
 * by type are whole.
 *
 * @param at the operating time from the timeline's opening to this stop, in the job's unit; negative before the opening
 * @param type a failure, a planned job, an inspection, or its machine's overhaul
 * @param renewed whether this work ended a life and began the next; a planned job during a failure's stop did not
 * @param hours the sum over its rows; null where none gives any, and for an overhaul, whose hours are its machine's
 * @param cost likewise
 * @param mode null for any but a failure
 * @param source its first row
 */
public record LoggedStop(
        Instant start,
        Instant end,
        double at,
        EventType type,
        boolean renewed,
        @Nullable Double hours,
        @Nullable Double cost,
        @Nullable String mode,
        SourceRow source) {

    public boolean failed() {
        return type == EventType.FAILURE;
    }
}
