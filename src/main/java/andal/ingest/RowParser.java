package andal.ingest;

import andal.ingest.cell.Span;
import andal.ingest.table.Limit;
import andal.plant.AgeRow;
import andal.plant.ComponentId;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.LifetimeRow;
import andal.plant.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns data rows into events, lifetimes and ages. */
final class RowParser {
    private final JobSettings job;
    private final Map<String, EventType> configuredTypes = new HashMap<>();
    private final Map<String, Optional<EventType>> types = new HashMap<>();
    private final Map<String, Boolean> cancellations = new HashMap<>();
    /** One string for each name, however many rows and files repeat it. */
    private final Map<String, String> names = new HashMap<>();

    RowParser(JobSettings job) {
        this.job = job;
        job.input().types().forEach((code, type) -> configuredTypes.put(Names.key(code), type));
    }

    Optional<EventType> type(String code) {
        return types.computeIfAbsent(
                code,
                typed -> Optional.ofNullable(configuredTypes.get(Names.key(typed)))
                        .or(() -> Optional.ofNullable(Vocabulary.TYPES.meaning(typed))
                                .map(name -> EventType.valueOf(name.toUpperCase(Locale.ROOT)))));
    }

    /** Whether the row is cancelled or of a type to leave out, whatever else is wrong with it. */
    boolean isIgnored(RowValues values) {
        return isCancelled(values)
                || (values.header().has(Column.TYPE)
                        && type(values.text(Column.TYPE)).orElse(null) == EventType.IGNORE);
    }

    private boolean isCancelled(RowValues values) {
        return values.header().has(Column.STATUS)
                && cancellations.computeIfAbsent(
                        values.text(Column.STATUS), status -> Vocabulary.ORDER_STATES.meaning(status) != null);
    }

    private EventType eventType(RowValues values) throws UnreadableRow {
        if (isCancelled(values)) {
            return EventType.IGNORE;
        }
        String code = values.text(Column.TYPE);
        return values.header().has(Column.TYPE)
                ? type(code).orElseThrow(() -> values.reject(code.isEmpty() ? "row.empty" : "row.type", Column.TYPE))
                : EventType.FAILURE;
    }

    Event event(RowValues values, List<Finding> doubts) throws UnreadableRow {
        StopTimes times = StopTimes.of(values, job.timeZone());
        EventType type = eventType(values);
        boolean plantWide = (type == EventType.SHUTDOWN || type == EventType.IGNORE)
                && values.text(Column.MACHINE).isEmpty();
        String machine = plantWide ? null : machine(values);
        boolean ownComponent = type == EventType.FAILURE
                || type == EventType.PREVENTIVE
                || (type == EventType.INSPECTION
                        && (!values.text(Column.COMPONENT).isEmpty()
                                || !values.header().has(Column.COMPONENT)));
        String component = machine != null && ownComponent ? component(values, machine) : null;
        String id = values.name(Column.ID);
        List<Finding> own = new ArrayList<>(0);
        Event event = new Event(
                machine,
                component,
                type,
                times.start(),
                times.end(),
                times.downtimeHours(),
                repairHours(values, own),
                optional(values, Column.COST, () -> values.number(Column.COST), own),
                optional(
                        values,
                        Column.METER,
                        () -> values.span(Column.METER, () -> Span.HOURS, Span.of(job.timeUnit())),
                        own),
                id.isEmpty() ? null : id,
                values.source(),
                values.text(Column.DESCRIPTION).isEmpty() ? null : values.text(Column.DESCRIPTION),
                type == EventType.FAILURE ? mode(values) : null,
                times.dateOnly(),
                component != null && !values.text(Column.COMPONENT).isEmpty(),
                null,
                null);
        if (times.doubt() != null) {
            doubts.add(times.doubt());
        }
        doubts.addAll(own);
        return event;
    }

    LifetimeRow lifetime(RowValues values, List<Finding> doubts) throws UnreadableRow {
        double life = length(values, Column.LIFE);
        double count = Objects.requireNonNullElse(values.number(Column.COUNT), 1.0);
        Limit.COUNT.check((long) count, values.source().file(), values.source().row());
        if (count < 1 || count != Math.rint(count)) {
            throw values.reject("row.count", Column.COUNT);
        }
        return new LifetimeRow(
                id(values),
                life,
                failed(values),
                (int) count,
                repairHours(values, doubts),
                values.source(),
                Objects.requireNonNullElse(
                        values.span(Column.ENTRY, () -> Span.of(job.timeUnit()), Span.of(job.timeUnit())), 0.0),
                failed(values) ? mode(values) : null);
    }

    private @Nullable String mode(RowValues values) throws UnreadableRow {
        String mode = tidyName(values, Column.MODE);
        return mode.isEmpty() ? null : mode;
    }

    AgeRow age(RowValues values) throws UnreadableRow {
        return new AgeRow(id(values), length(values, Column.AGE), failed(values), values.source());
    }

    private double length(RowValues values, Column column) throws UnreadableRow {
        Span unit = Span.of(job.timeUnit());
        Double length = values.span(column, () -> unit, unit);
        if (length == null || length < 1e-12) {
            throw values.reject(length == null ? "row.empty" : "row.zero", column);
        }
        return length;
    }

    private boolean failed(RowValues values) throws UnreadableRow {
        Header header = values.header();
        Column column =
                header.has(Column.STATUS) ? Column.STATUS : header.has(Column.CENSORED) ? Column.CENSORED : Column.TYPE;
        String text = values.text(column);
        if (text.isEmpty()) {
            return true;
        }
        String answer = column == Column.CENSORED ? Vocabulary.ANSWERS.meaning(text) : null;
        if (answer != null) {
            return answer.equals("no");
        }
        String status = configuredTypes.containsKey(Names.key(text)) ? null : Vocabulary.STATUSES.meaning(text);
        return status != null
                ? status.equals("failure")
                : type(text).orElseThrow(() -> values.reject("row.status", column)) == EventType.FAILURE;
    }

    private ComponentId id(RowValues values) throws UnreadableRow {
        String machine = machine(values);
        return new ComponentId(machine, component(values, machine));
    }

    private String machine(RowValues values) throws UnreadableRow {
        if (!values.header().has(Column.MACHINE)) {
            return job.name();
        }
        String name = tidyName(values, Column.MACHINE);
        if (name.isEmpty()) {
            throw values.reject("row.empty", Column.MACHINE);
        }
        return name;
    }

    private String component(RowValues values, String machine) throws UnreadableRow {
        String name = tidyName(values, Column.COMPONENT);
        return name.isEmpty() ? machine : name;
    }

    private String tidyName(RowValues values, Column column) throws UnreadableRow {
        return names.computeIfAbsent(
                values.name(column), typed -> Names.tidy(typed).intern());
    }

    private static @Nullable Double repairHours(RowValues values, List<Finding> doubts) throws UnreadableRow {
        Cell hours = () -> values.span(Column.REPAIR_HOURS, values.cells()::unstatedUnit, Span.HOURS);
        // A negative duration rejects the row; mere text in the column does not.
        return values.text(Column.REPAIR_HOURS).startsWith("-")
                ? hours.read()
                : optional(values, Column.REPAIR_HOURS, hours, doubts);
    }

    /** Dropping a failure for the sake of a side figure would join two lives into one, so only the figure is dropped. */
    private static @Nullable Double optional(RowValues values, Column column, Cell cell, List<Finding> doubts) {
        try {
            Double value = cell.read();
            if (value != null && value < 0) {
                throw values.reject("row.negative", column);
            }
            return value;
        } catch (UnreadableRow unreadable) {
            doubts.add(Finding.at(
                    FindingCode.UNREADABLE_CELL,
                    values.source(),
                    values.words().say("unreadable-cell", unreadable.cause())));
            return null;
        }
    }

    private interface Cell {
        @Nullable
        Double read() throws UnreadableRow;
    }
}
