package andal.analysis.history;

import andal.plant.Event;
import andal.plant.EventType;
import java.time.Duration;
import java.time.Instant;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A renewal of one component: one event, or several that overlap.
 *
 * @param leader the event that gives the stop its type and its row; a failure outranks a planned job
 * @param downtimeHours of its own events, with shared time counted once; an overhaul's length is not the component's
 * @param ownEnd where its own events end; null if it is only an overhaul
 */
record Stop(
        Event leader,
        Instant start,
        Instant end,
        @Nullable Instant ownEnd,
        @Nullable Double downtimeHours,
        @Nullable Double repairHours,
        @Nullable Double cost,
        @Nullable Double meter) {

    static Stop of(Event event) {
        return event.type() == EventType.OVERHAUL
                ? new Stop(event, event.start(), event.endOrStart(), null, null, null, null, event.meter())
                : new Stop(
                        event,
                        event.start(),
                        event.endOrStart(),
                        event.endOrStart(),
                        event.downtimeHours(),
                        event.repairHours(),
                        event.cost(),
                        event.meter());
    }

    boolean failed() {
        return leader.type() == EventType.FAILURE;
    }

    /** Takes in an event that starts no earlier than this stop. */
    Stop merge(Event event) {
        Stop other = of(event);
        Double added = other.downtimeHours;
        if (added != null && downtimeHours != null && ownEnd != null && ownEnd.isAfter(other.start)) {
            added = Math.min(
                    added, Math.max(0, Duration.between(ownEnd, other.end).toMillis() / 3_600_000.0));
        }
        Instant laterOwnEnd =
                ownEnd == null || (other.ownEnd != null && other.ownEnd.isAfter(ownEnd)) ? other.ownEnd : ownEnd;
        return new Stop(
                event.type().compareTo(leader.type()) < 0 ? event : leader,
                start,
                other.end.isAfter(end) ? other.end : end,
                laterOwnEnd,
                combine(downtimeHours, added, Double::sum),
                combine(repairHours, other.repairHours, Math::max),
                combine(cost, other.cost, Double::sum),
                meter == null ? other.meter : meter);
    }

    private static @Nullable Double combine(
            @Nullable Double one, @Nullable Double other, DoubleBinaryOperator operator) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return operator.applyAsDouble(one, other);
    }
}
