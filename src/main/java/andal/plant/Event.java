package andal.plant;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One stop from an event log, with its row-level doubts already settled.
 *
 * @param machine null for a shutdown of the whole plant
 * @param component null for an overhaul or a shutdown, which concern the whole machine
 * @param end never before the start; null where the log gives neither an end nor a downtime
 * @param downtimeHours the stated downtime, else end minus start; null where neither is known
 * @param meter the meter's reading at the stop, in the job's time unit
 */
public record Event(
        @Nullable String machine,
        @Nullable String component,
        EventType type,
        Instant start,
        @Nullable Instant end,
        @Nullable Double downtimeHours,
        @Nullable Double repairHours,
        @Nullable Double cost,
        @Nullable Double meter,
        @Nullable String id,
        SourceRow source) {

    /** By time, and then by content, so that no result depends on the order of a log's rows. */
    public static final Comparator<Event> ORDER = Comparator.comparing(Event::start)
            .thenComparing(Event::type)
            .thenComparing(Event::end, Comparator.nullsLast(Comparator.reverseOrder()))
            .thenComparing(Event::downtimeHours, Comparator.nullsLast(Comparator.reverseOrder()))
            .thenComparing(Event::repairHours, Comparator.nullsLast(Comparator.reverseOrder()))
            .thenComparing(Event::cost, Comparator.nullsLast(Comparator.reverseOrder()))
            .thenComparing(Event::meter, Comparator.nullsLast(Comparator.reverseOrder()))
            .thenComparing(Event::machine, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Event::component, Comparator.nullsLast(Comparator.naturalOrder()));

    /** When the next life can start. A stop of unknown length counts as instant. */
    public Instant endOrStart() {
        return end == null ? start : end;
    }

    public Event named(@Nullable String machineName, @Nullable String componentName) {
        return new Event(
                machineName, componentName, type, start, end, downtimeHours, repairHours, cost, meter, id, source);
    }
}
