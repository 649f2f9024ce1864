package andal.analysis.history;

import andal.plant.Event;
import andal.plant.EventType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An overhaul, a shutdown or an inspection that belongs to a machine or to the plant, and to no one component.
 *
 * @param machine null for the whole plant
 */
public record SharedWork(
        @Nullable String machine,
        EventType type,
        Instant start,
        Instant end,
        @Nullable Double hours,
        @Nullable Double cost) {

    static SharedWork of(Event row) {
        return new SharedWork(row.machine(), row.type(), row.start(), row.endOrStart(), Work.hoursOf(row), row.cost());
    }
}
