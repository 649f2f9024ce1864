package andal.plant;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One stop from an event log, with its row-level doubts already settled.
 *
 * @param machine null for a shutdown of the whole plant
 * @param component null for an overhaul or a shutdown, which concern the whole machine
 * @param end never before the start; null where the log gives neither an end nor a downtime
 * @param downtimeHours the stated downtime, else end minus start; null where neither is known
 * @param cost negative for a credit
 * @param meter the meter's reading at the stop, in the job's time unit
 * @param description the row's free text, its columns joined by semicolons
 * @param mode how it failed; null for any row but a failure
 * @param dateOnly whether the log gives the day of the start and no time
 * @param componentGiven whether the row names its component, where otherwise the machine's name stands in
 * @param currency the cost's, where its cell, its header or a column names one
 * @param part what the table of parts makes of the row; null without such a table
 * @param otherCells a hash of the cells that are not read, which still tell two rows of one file apart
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
        SourceRow source,
        @Nullable String description,
        @Nullable String mode,
        boolean dateOnly,
        boolean componentGiven,
        @Nullable String currency,
        @Nullable Part part,
        int otherCells) {

    /**
     * What a rule says of a row.
     *
     * @param likeName the part without its position; null where no rule names the part
     * @param renews whether the work ends the part's life
     * @param other whether the row matches no part, and so stays with its machine
     */
    public record Part(@Nullable String likeName, boolean renews, boolean other) {}

    /** By time, and then by content, so that no result depends on the order of a log's rows. */
    public static final Comparator<Event> ORDER = Comparator.comparing(Event::start)
            .thenComparing(Event::type)
            .thenComparing(Event::end, Comparator.nullsLast(Comparator.reverseOrder()))
            .thenComparing(Event::downtimeHours, Comparator.nullsLast(Comparator.reverseOrder()))
            .thenComparing(Event::repairHours, Comparator.nullsLast(Comparator.reverseOrder()))
            .thenComparing(Event::cost, Comparator.nullsLast(Comparator.reverseOrder()))
            .thenComparing(Event::meter, Comparator.nullsLast(Comparator.reverseOrder()))
            .thenComparing(Event::machine, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Event::component, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Event::mode, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Event::description, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Event::id, Comparator.nullsLast(Comparator.naturalOrder()));

    /** A stop with a time of day, and without text, mode or currency. */
    public Event(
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
        this(
                machine,
                component,
                type,
                start,
                end,
                downtimeHours,
                repairHours,
                cost,
                meter,
                id,
                source,
                null,
                null,
                false,
                component != null && !component.equals(machine),
                null,
                null,
                0);
    }

    public static Optional<Instant> firstStart(List<Event> rows) {
        return extremeStart(rows, -1);
    }

    public static Optional<Instant> lastStart(List<Event> rows) {
        return extremeStart(rows, 1);
    }

    private static Optional<Instant> extremeStart(List<Event> rows, int direction) {
        Instant found = null;
        for (Event row : rows) {
            found = found == null || direction * row.start().compareTo(found) > 0 ? row.start() : found;
        }
        return Optional.ofNullable(found);
    }

    /** When the next life can start. A stop of unknown length counts as instant. */
    public Instant endOrStart() {
        return end == null ? start : end;
    }

    public Event named(@Nullable String machineName, @Nullable String componentName) {
        return new Event(
                machineName,
                componentName,
                type,
                start,
                end,
                downtimeHours,
                repairHours,
                cost,
                meter,
                id,
                source,
                description,
                mode,
                dateOnly,
                componentGiven,
                currency,
                part,
                otherCells);
    }

    /** As the table of parts reads it. */
    public Event ruled(@Nullable String componentName, @Nullable String modeName, @Nullable Part ruling) {
        return new Event(
                machine,
                componentName,
                type,
                start,
                end,
                downtimeHours,
                repairHours,
                cost,
                meter,
                id,
                source,
                description,
                modeName,
                dateOnly,
                componentGiven,
                currency,
                ruling,
                otherCells);
    }

    public Event costing(@Nullable Double amount, @Nullable String in) {
        return new Event(
                machine,
                component,
                type,
                start,
                end,
                downtimeHours,
                repairHours,
                amount,
                meter,
                id,
                source,
                description,
                mode,
                dateOnly,
                componentGiven,
                in,
                part,
                otherCells);
    }
}
