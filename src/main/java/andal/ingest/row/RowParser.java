package andal.ingest.row;

import andal.ingest.cell.Quote;
import andal.ingest.cell.Span;
import andal.ingest.cell.Stamp;
import andal.ingest.cell.UseText;
import andal.ingest.header.Column;
import andal.ingest.header.Header;
import andal.ingest.table.Limit;
import andal.ingest.vocabulary.Vocabulary;
import andal.plant.AgeRow;
import andal.plant.BadInputException;
import andal.plant.ComponentId;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.InputSettings.Elapsed;
import andal.plant.InputSettings.FileEntry;
import andal.plant.InputSettings.OrderState;
import andal.plant.JobSettings;
import andal.plant.LifeUnit;
import andal.plant.LifetimeRow;
import andal.plant.Names;
import andal.plant.TableKind;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns data rows into events, lifetimes and ages. */
public final class RowParser {
    private static final int MOST_SHARED_TEXTS = 50_000;
    private static final Pattern RANGE =
            Pattern.compile("[(\\[]? ?\\d[\\d.,]* ?(?:[-–;]|to|\\.\\.) ?\\d[\\d.,]* ?[)\\]]?|< ?\\d[\\d.,]*");

    private final JobSettings job;
    private final Codes codes;
    private final @Nullable EventType fileType;
    private final @Nullable Span forcedUnit;
    private final boolean endCounts;
    /** One string for each name, however many rows and files repeat it. */
    private final Map<String, String> names = new HashMap<>();

    private final Map<String, String> texts = new HashMap<>();

    public RowParser(JobSettings job, FileEntry entry) {
        this.job = job;
        this.codes = new Codes(job.input().with(entry));
        this.fileType = entry.type();
        this.forcedUnit = entry.durationUnit() == null ? null : Span.ofDurations(entry.durationUnit());
        this.endCounts = job.input().answers().elapsed() != Elapsed.ORDER_AGE;
    }

    public Codes codes() {
        return codes;
    }

    /** Whether the row is no work done, or of a type to leave out, whatever else is wrong with it. */
    public boolean isIgnored(RowValues values) {
        OrderState state = codes.state(values);
        boolean undone = values.header().kind() == TableKind.EVENT_LOG
                ? state == OrderState.CANCELLED || state == OrderState.OPEN
                : state == OrderState.CANCELLED && !tellsHowALifeEnded(values.text(Column.STATUS));
        return undone || statedType(values) == EventType.IGNORE;
    }

    private boolean tellsHowALifeEnded(String status) {
        return codes.isConfigured(status) || Vocabulary.STATUSES.meaning(status) != null;
    }

    /** The start of the row's day, if that can be read. */
    public @Nullable Instant day(RowValues values) {
        try {
            Stamp start = values.stamp(Column.START);
            return start == null || start.date() == null
                    ? null
                    : start.date().atStartOfDay(job.timeZone()).toInstant();
        } catch (UnreadableRow noDate) {
            return null;
        }
    }

    public Event event(RowValues values, List<Finding> doubts) throws UnreadableRow {
        StopCells stop = new StopCells(values, forcedUnit, endCounts);
        StopTimes times = stop.times(job.timeZone());
        EventType type = eventType(values);
        boolean plantWide = (type == EventType.SHUTDOWN || type == EventType.IGNORE)
                && values.text(Column.MACHINE).isEmpty();
        String machine = plantWide ? null : machine(values);
        boolean named = !values.text(Column.COMPONENT).isEmpty();
        boolean ownComponent = type == EventType.FAILURE
                || type == EventType.PREVENTIVE
                || (type == EventType.INSPECTION && (named || !values.header().has(Column.COMPONENT)));
        String component = machine != null && ownComponent ? component(values, machine) : null;
        String id = values.name(Column.ID);
        if (times.doubt() != null) {
            doubts.add(times.doubt());
        }
        addFaults(stop, values, doubts);
        Double cost = cost(values, doubts);
        return new Event(
                machine,
                component,
                type,
                times.start(),
                times.end(),
                times.downtimeHours(),
                repairHours(values, doubts),
                cost,
                meter(values, doubts),
                id.isEmpty() ? null : id,
                values.source(),
                shared(values.text(Column.DESCRIPTION)),
                type == EventType.FAILURE ? mode(values) : null,
                stop.dateOnly(),
                component != null && named,
                cost == null ? null : shared(Costs.currency(values)),
                null,
                values.hashOfUnread());
    }

    public LifetimeRow lifetime(RowValues values, List<Finding> doubts) throws UnreadableRow {
        boolean failed = failed(values);
        double life = positiveLength(values, Column.LIFE);
        double count = Objects.requireNonNullElse(values.number(Column.COUNT), 1.0);
        Limit.COUNT.check((long) count, values.source().file(), values.source().row());
        if (count < 1 || count != Math.rint(count)) {
            throw values.reject("row.count", Column.COUNT);
        }
        // A bare entry is in the unit of the life beside it.
        Span ofLife =
                Objects.requireNonNullElse(values.header().heading(Column.LIFE).unit(), Span.of(job.timeUnit()));
        double entry = Objects.requireNonNullElse(length(values, Column.ENTRY, ofLife), 0.0);
        if (entry >= life) {
            throw values.reject("row.entry", Column.ENTRY);
        }
        return new LifetimeRow(
                id(values),
                life,
                failed,
                (int) count,
                repairHours(values, doubts),
                values.source(),
                entry,
                failed ? mode(values) : null);
    }

    public AgeRow age(RowValues values) throws UnreadableRow {
        boolean failed = failed(values);
        return new AgeRow(id(values), positiveLength(values, Column.AGE), failed, values.source());
    }

    /** The refusal of a table whose lives are known only to lie between two ages. */
    public static BadInputException intervalCensored(String file, int row, String sign) {
        return new BadInputException(file + ", row " + row + ": " + sign
                + " shows interval-censored lives, known only to lie between two ages, and Andal cannot fit those."
                + " Give each life one length, with the status failure or suspension.");
    }

    /** The downtime in hours, or null if it is empty or unreadable. */
    @Nullable
    Double downtimeIfAny(RowValues values) {
        return optional(values, () -> StopCells.downtime(values, forcedUnit), new ArrayList<>());
    }

    @Nullable
    Double costIfAny(RowValues values) {
        return cost(values, new ArrayList<>());
    }

    private @Nullable EventType statedType(RowValues values) {
        if (!values.header().has(Column.TYPE)) {
            return fileType == null ? EventType.FAILURE : fileType;
        }
        String code = values.text(Column.TYPE);
        EventType type = codes.type(values.header(), code);
        return type == null ? fileType : type;
    }

    private EventType eventType(RowValues values) throws UnreadableRow {
        EventType type = isIgnored(values) ? EventType.IGNORE : statedType(values);
        if (type == null) {
            throw values.reject(values.text(Column.TYPE).isEmpty() ? "row.blank-type" : "row.type", Column.TYPE);
        }
        return type;
    }

    private @Nullable String mode(RowValues values) {
        String typed = values.text(Column.MODE);
        String mode = typed.isEmpty() ? "" : names.computeIfAbsent(Quote.of(typed), String::intern);
        return mode.isEmpty() ? null : mode;
    }

    private @Nullable String shared(String text) {
        if (text.isEmpty()) {
            return null;
        }
        return texts.size() < MOST_SHARED_TEXTS
                ? texts.computeIfAbsent(text, same -> same)
                : texts.getOrDefault(text, text);
    }

    private double positiveLength(RowValues values, Column column) throws UnreadableRow {
        try {
            Double length = length(values, column, Span.of(job.timeUnit()));
            if (length == null || length < 1e-12) {
                throw values.reject(length == null ? "row.empty" : "row.zero", column);
            }
            return length;
        } catch (UnreadableRow unreadable) {
            if (RANGE.matcher(values.text(column)).matches()) {
                throw intervalCensored(
                        values.source().file(), values.source().row(), "\"" + Quote.of(values.text(column)) + "\"");
            }
            throw unreadable;
        }
    }

    /** In the job's unit; null for an empty cell. */
    private @Nullable Double length(RowValues values, Column column, Span unstated) throws UnreadableRow {
        LifeUnit unit = job.timeUnit();
        if (unit.isTime() || values.text(column).isEmpty()) {
            return values.span(column, () -> unstated, Span.of(unit));
        }
        Double amount = UseText.amount(values.text(column), unit, digits -> values.plainNumber(column, digits));
        if (amount == null || amount < 0) {
            throw values.reject(amount == null ? "row.number" : "row.negative", column);
        }
        return amount;
    }

    private boolean failed(RowValues values) throws UnreadableRow {
        Header header = values.header();
        Column column =
                header.has(Column.STATUS) ? Column.STATUS : header.has(Column.CENSORED) ? Column.CENSORED : Column.TYPE;
        String text = values.text(column);
        if (text.isEmpty()) {
            return fileType == null || fileType == EventType.FAILURE;
        }
        String answer = column == Column.CENSORED ? Vocabulary.ANSWERS.meaning(text) : null;
        if (answer != null) {
            return answer.equals("no");
        }
        String status = codes.isConfigured(text) ? null : Vocabulary.STATUSES.meaning(text);
        if ("interval".equals(status)) {
            throw intervalCensored(values.source().file(), values.source().row(), "the status \"" + text + "\"");
        }
        EventType type = status == null ? codes.type(header, text) : null;
        if (status == null && type == null) {
            throw values.reject("row.status", column);
        }
        return "failure".equals(status) || type == EventType.FAILURE;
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
            throw values.reject("row.blank", Column.MACHINE);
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

    private @Nullable Double meter(RowValues values, List<Finding> doubts) {
        return values.text(Column.METER).isEmpty()
                ? null
                : optional(values, () -> length(values, Column.METER, Span.HOURS), doubts);
    }

    private static @Nullable Double cost(RowValues values, List<Finding> doubts) {
        return values.header().has(Column.COST) || values.header().has(Column.FOREIGN_COST)
                ? optional(values, () -> Costs.amount(values), doubts)
                : null;
    }

    private static @Nullable Double repairHours(RowValues values, List<Finding> doubts) {
        return values.text(Column.REPAIR_HOURS).isEmpty()
                ? null
                : optional(
                        values,
                        () -> values.span(Column.REPAIR_HOURS, values.cells()::unstatedUnit, Span.HOURS),
                        doubts);
    }

    /** Dropping a failure for the sake of a side figure would join two lives into one, so only the figure is dropped. */
    private static @Nullable Double optional(RowValues values, Cell<Double> cell, List<Finding> doubts) {
        try {
            return cell.read();
        } catch (UnreadableRow unreadable) {
            doubts.add(passedOver(values, unreadable));
            return null;
        }
    }

    private static void addFaults(StopCells stop, RowValues values, List<Finding> doubts) {
        for (UnreadableRow fault : stop.faults()) {
            doubts.add(passedOver(values, fault));
        }
    }

    private static Finding passedOver(RowValues values, UnreadableRow fault) {
        return Finding.at(
                FindingCode.UNREADABLE_CELL, values.source(), values.words().say("unreadable-cell", fault.cause()));
    }
}
