package andal.ingest.header;

import andal.ingest.cell.DurationPicture;
import andal.ingest.cell.Span;
import andal.ingest.table.Row;
import andal.ingest.vocabulary.Hint;
import andal.ingest.vocabulary.Vocabulary;
import andal.ingest.vocabulary.Words;
import andal.plant.EventType;
import andal.plant.TableKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which cells of a row mean what. A meaning may join several cells, such as a date and a time. */
public final class Header {
    private static final Pattern COLUMN_NUMBER = Pattern.compile("#([1-9]\\d{0,2})");
    private static final Heading NO_HEADING = Heading.of("");
    private static final Set<Column> ONLY_IN_TABLES =
            EnumSet.of(Column.LIFE, Column.COUNT, Column.AGE, Column.CENSORED, Column.ENTRY);
    private static final Set<Column> IN_ALL_KINDS = EnumSet.of(
            Column.MACHINE,
            Column.COMPONENT,
            Column.TYPE,
            Column.STATUS,
            Column.REPAIR_HOURS,
            Column.MODE,
            Column.DESCRIPTION,
            Column.CANCELLED);

    private final Row row;
    private final HeaderRules rules;
    private final List<Row> sample;
    private final List<Heading> headings;
    private final NamedColumns named;
    private final Map<Column, List<Integer>> columns = new EnumMap<>(Column.class);
    /** What the sheet's or the file's name gives. */
    private final Map<Column, String> labels = new EnumMap<>(Column.class);

    private final Set<Column> configured = EnumSet.noneOf(Column.class);
    private final @Nullable TableKind kind;
    private final boolean downtimeOutranksEnd;
    /** Null until the columns are settled. */
    private final @Nullable Places places;

    private @Nullable List<Integer> unread;

    /** The sample is the first rows below, whose values may overrule a header. It may be empty. */
    public Header(Row row, HeaderRules rules, List<Row> sample) {
        this.row = row;
        this.rules = rules;
        this.sample = sample;
        this.headings = row.cells().stream().map(Heading::of).toList();
        for (Column column : Column.values()) {
            configure(column, rules.columns().get(column.key()));
        }
        this.named = new NamedColumns(headings, sample, this::isUsed, rules.typesExplained());
        recogniseTimes();
        // Beside Monat and Jahr, a Tag is a day.
        named.forget(columns(Column.START));
        recogniseNames();
        recogniseTheRest();
        this.kind = decideKind();
        this.downtimeOutranksEnd =
                has(Column.START) && has(Column.DOWNTIME) && !isConfigured(Column.END) && isNamed(Column.END, "closed");
        this.places = new Places(columns, labels.keySet());
    }

    /** Null if the columns make none of the three kinds. */
    public @Nullable TableKind kind() {
        return kind;
    }

    public int score() {
        return (kind == null ? 0 : 1000)
                + columns.values().stream().mapToInt(List::size).sum();
    }

    long statedUnits() {
        return Stream.of(Column.DOWNTIME, Column.REPAIR_HOURS, Column.LIFE, Column.AGE, Column.METER)
                        .map(this::heading)
                        .filter(heading -> heading.unit() != null
                                || heading.use() != null
                                || heading.picture() != DurationPicture.UNSTATED)
                        .count()
                + (heading(Column.COST).multiple() == 1 ? 0 : 1);
    }

    public Row row() {
        return row;
    }

    /** Whether the machine column was taken from a location, for want of a better. */
    public boolean namesPlaces() {
        return has(Column.MACHINE)
                && !isConfigured(Column.MACHINE)
                && columns(Column.MACHINE).equals(named.first("place"));
    }

    /** Whether the start is only the day that the work was due. */
    public boolean startsAtTarget() {
        return !isConfigured(Column.START) && isNamed(Column.START, "target");
    }

    /** Whether the end is when the order was completed or closed. */
    public boolean endsWithOrder() {
        return isNamed(Column.END, "closed") || isNamed(Column.END, "completed");
    }

    /** Whether the end dates only the paperwork, beside a column that gives the length of the stop. */
    public boolean downtimeOutranksEnd() {
        return downtimeOutranksEnd;
    }

    private boolean isNamed(Column column, String name) {
        Vocabulary.Meaning meaning = heading(column).column();
        return meaning != null && meaning.name().equals(name);
    }

    public HeaderRules rules() {
        return rules;
    }

    /** The column that counts distance or cycles, if there is one, whether or not it is read. */
    public List<Integer> odometer() {
        return named.first("odometer");
    }

    /** The header that a later row would be, as where exports were joined. */
    public Header repeatedBy(Row later) {
        return later.cells().equals(row.cells()) ? this : new Header(later, rules, List.of());
    }

    Header over(List<Row> rows) {
        return new Header(row, rules, rows);
    }

    public Header under(HeaderRules others) {
        return new Header(row, others, sample);
    }

    public boolean has(Column column) {
        return places == null
                ? !columns(column).isEmpty() || labels.containsKey(column)
                : places.of(column) != Places.ABSENT;
    }

    /** Whether this kind of table has any use for the column. */
    public boolean reads(Column column) {
        boolean wanted = IN_ALL_KINDS.contains(column)
                || ONLY_IN_TABLES.contains(column) != (kind == null || kind == TableKind.EVENT_LOG);
        return wanted && has(column);
    }

    public List<Integer> columns(Column column) {
        List<Integer> own = columns.get(column);
        return own == null ? List.of() : own;
    }

    public boolean isConfigured(Column column) {
        return configured.contains(column);
    }

    public List<String> titles(Column column) {
        List<String> own = columns(column).stream().map(row.cells()::get).toList();
        return labels.containsKey(column)
                ? rules.columns().getOrDefault(column.key(), List.of(HeaderRules.SHEET))
                : own;
    }

    /** Of the meaning's first column; one that says nothing if it has none. */
    public Heading heading(Column column) {
        return columns(column).isEmpty() ? NO_HEADING : heading(columns(column).get(0));
    }

    public Heading heading(int index) {
        return headings.get(index);
    }

    /** What a yes means, where the type column is a flag such as "Planned"; else null. */
    public @Nullable EventType typeOfYes() {
        Vocabulary.Meaning meaning = heading(Column.TYPE).column();
        return switch (meaning == null ? "" : meaning.name()) {
            case "planned-flag" -> EventType.PREVENTIVE;
            case "failure-flag" -> EventType.FAILURE;
            default -> null;
        };
    }

    /** The titles of the two columns between which each life is only known to lie; empty if there are none. */
    public List<String> intervalBounds() {
        List<Integer> bounds = Stream.of(named.first("lower", "start"), named.first("upper", "end"))
                .flatMap(List::stream)
                .filter(index -> named.shape(index) == Shape.NUMBER)
                .toList();
        boolean plainNumbers = bounds.stream()
                .anyMatch(index ->
                        sample.stream().anyMatch(data -> data.cell(index).matches("\\d{1,4}([.,]\\d+)?")));
        boolean dated = !named.first("date", "start-date", "reported", "target").isEmpty()
                || columns(Column.START).size() > 1;
        boolean withLife = has(Column.LIFE)
                && (named.first("lower").isEmpty() ^ named.first("upper").isEmpty());
        return (bounds.size() == 2 || (withLife && !bounds.isEmpty()))
                        && plainNumbers
                        && !dated
                        && !isConfigured(Column.LIFE)
                ? bounds.stream().map(row.cells()::get).toList()
                : List.of();
    }

    /** The other columns with the very same name as this one's, which are not read. */
    public List<Integer> twins(Column column) {
        if (columns(column).size() != 1 || isConfigured(column)) {
            return List.of();
        }
        String name = heading(column).whole();
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).whole().equals(name) && !isUsed(i))
                .boxed()
                .toList();
    }

    /** Whether a later row may be a header again. Quick, since every rejected row is asked. */
    public boolean isEchoedBy(Row later) {
        List<String> own = row.filledCells();
        return later.filledCells().stream().anyMatch(cell -> own.stream().anyMatch(cell::equalsIgnoreCase))
                && HeaderSearch.mayBeHeader(later);
    }

    /** The columns with a title that this kind of table does not read. */
    public List<Integer> unread() {
        if (unread == null) {
            unread = findUnread();
        }
        return unread;
    }

    private List<Integer> findUnread() {
        return IntStream.range(0, headings.size())
                .filter(i -> !row.cell(i).isEmpty()
                        && Stream.of(Column.values())
                                .noneMatch(column ->
                                        reads(column) && columns(column).contains(i)))
                .boxed()
                .toList();
    }

    /** The row's cells for a meaning, joined by spaces, or by semicolons if they are prose. */
    public String text(Column column, Row data) {
        int place = places == null ? Places.JOINED : places.of(column);
        if (place != Places.JOINED) {
            return place == Places.ABSENT ? "" : data.cell(place);
        }
        StringBuilder joined = new StringBuilder(labels.getOrDefault(column, ""));
        for (int index : columns(column)) {
            String cell = data.cell(index);
            if (!cell.isEmpty() && joined.length() > 0) {
                joined.append(column == Column.DESCRIPTION ? "; " : " ");
            }
            joined.append(cell);
        }
        return joined.toString();
    }

    private boolean isUsed(int index) {
        return columns.values().stream().anyMatch(indexes -> indexes.contains(index));
    }

    private void configure(Column column, @Nullable List<String> titles) {
        if (titles == null) {
            return;
        }
        List<Integer> found = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (String title : titles) {
            String label = rules.labels().get(title);
            if (label == null) {
                found.add(indexOf(title));
            } else {
                texts.add(label);
            }
        }
        if (!found.contains(-1)) {
            configured.add(column);
            columns.put(column, List.copyOf(found));
            if (!texts.isEmpty()) {
                labels.put(column, String.join(" ", texts));
            }
        }
    }

    private int indexOf(String title) {
        Matcher number = COLUMN_NUMBER.matcher(title);
        if (number.matches()) {
            return Integer.parseInt(number.group(1)) <= headings.size() ? Integer.parseInt(number.group(1)) - 1 : -1;
        }
        int exact = row.cells().indexOf(title);
        return exact >= 0
                ? exact
                : headings.stream().map(Heading::whole).toList().indexOf(Words.squash(title));
    }

    /** "Equipment" is the machine beside a component column, and the component beside a machine or a location. */
    private void recogniseNames() {
        offer(Column.COMPONENT, named.first("component"));
        offer(
                Column.MACHINE,
                has(Column.COMPONENT)
                        ? named.first("machine", "asset", "place", "unit")
                        : named.first("machine", "place", "asset", "unit"));
        List<Integer> asset = named.first("asset");
        boolean codeOfTheMachine = !named.first("machine").isEmpty()
                && asset.stream().anyMatch(i -> Hint.VAGUE.is(heading(i).whole()));
        offer(Column.COMPONENT, codeOfTheMachine || columns(Column.MACHINE).equals(asset) ? List.of() : asset);
    }

    private void recogniseTimes() {
        offer(Column.DOWNTIME, named.first("downtime"));
        TimeColumns times = TimeColumns.of(named, has(Column.DOWNTIME));
        // Where the start is the user's choice, an end must not be borrowed for it.
        boolean endAsStart = times.end().isEmpty()
                && times.start().containsAll(named.first("end", "end-date", "closed"))
                && !named.first("end", "end-date", "closed").isEmpty();
        columns.putIfAbsent(Column.END, endAsStart && isConfigured(Column.START) ? times.start() : times.end());
        columns.putIfAbsent(
                Column.START, endAsStart && isConfigured(Column.END) && has(Column.END) ? List.of() : times.start());
        offer(Column.ORDER_DATE, isConfigured(Column.START) ? named.first("reported", "target") : times.orderDate());
    }

    private void recogniseTheRest() {
        offer(
                Column.DESCRIPTION,
                Stream.of("problem", "description", "remedy")
                        .flatMap(name -> named.first(name).stream())
                        .toList());
        offer(Column.TYPE, named.first("type", "planned-flag", "failure-flag"));
        offer(Column.METER, rules.unit().isTime() ? named.first("meter") : named.first("odometer", "meter"));
        if (has(Column.START) && named.first("life", "age").isEmpty()) {
            offer(Column.STATUS, named.all("status"));
        }
        for (Column column : Column.values()) {
            offer(column, named.first(column.key()));
        }
        offer(
                Column.DOWNTIME_UNIT,
                columns(Column.MACHINE).equals(named.first("unit")) ? List.of() : named.first("unit"));
        offer(Column.DOWNTIME_MINUTES, minutesBesideHours());
        offer(
                Column.FOREIGN_COST,
                named.all("cost").stream()
                        .filter(i -> !isConfigured(Column.COST)
                                && heading(i).currency() != null
                                && !Objects.equals(
                                        heading(i).currency(),
                                        heading(Column.COST).currency()))
                        .toList());
        rules.implied().forEach((column, text) -> {
            if (!has(column) && !isConfigured(column)) {
                labels.put(column, text);
            }
        });
    }

    private List<Integer> minutesBesideHours() {
        if (heading(Column.DOWNTIME).unit() != Span.HOURS) {
            return List.of();
        }
        int hours = columns(Column.DOWNTIME).get(0);
        return hours + 1 < headings.size()
                        && heading(hours + 1).unit() == Span.MINUTES
                        && heading(hours + 1).bare().equals(heading(hours).bare())
                ? List.of(hours + 1)
                : List.of();
    }

    private @Nullable TableKind decideKind() {
        boolean dated = has(Column.START) || (has(Column.END) && has(Column.DOWNTIME));
        if (has(Column.LIFE) && (!dated || hasOnlyAPlainDate() || isConfigured(Column.LIFE))) {
            return TableKind.LIFETIMES;
        }
        if (has(Column.AGE) && (!dated || isOnlyNoted() || isConfigured(Column.AGE))) {
            return TableKind.AGES;
        }
        return dated ? TableKind.EVENT_LOG : null;
    }

    private boolean hasOnlyAPlainDate() {
        return !isConfigured(Column.START)
                && named.first("start", "start-date", "start-time").isEmpty()
                && (!has(Column.END) || (!isConfigured(Column.END) && isNamed(Column.END, "closed")));
    }

    /** A table of ages may give the day that each was reported. A list of orders that gives each one's age has more. */
    private boolean isOnlyNoted() {
        return hasOnlyAPlainDate()
                && (isNamed(Column.START, "reported") || isNamed(Column.START, "target"))
                && Stream.of(Column.END, Column.ID, Column.DOWNTIME, Column.COST, Column.DESCRIPTION, Column.TYPE)
                        .noneMatch(this::has);
    }

    private void offer(Column column, List<Integer> indexes) {
        if (!indexes.isEmpty()) {
            columns.putIfAbsent(column, indexes);
        }
    }
}
