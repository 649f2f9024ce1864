package andal.ingest;

import andal.ingest.cell.DurationPicture;
import andal.ingest.cell.Span;
import andal.ingest.table.Row;
import andal.plant.TableKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which cells of a row mean what. A meaning may join several cells, such as a date and a time. */
final class Header {
    private static final Pattern COLUMN_NUMBER = Pattern.compile("#([1-9]\\d{0,2})");

    private final Row row;
    private final List<Heading> headings;
    /** By the vocabulary's name, the columns that bear it, the surest first. */
    private final Map<String, List<Integer>> named = new HashMap<>();

    private final Map<Column, List<Integer>> columns = new EnumMap<>(Column.class);
    private final Set<Column> configured = EnumSet.noneOf(Column.class);
    private final @Nullable TableKind kind;

    Header(Row row, Map<String, List<String>> settings) {
        this.row = row;
        this.headings = row.cells().stream().map(Heading::of).toList();
        for (Column column : Column.values()) {
            List<String> wanted = settings.get(column.key());
            List<Integer> found = wanted == null
                    ? List.of()
                    : wanted.stream().map(this::indexOf).toList();
            if (wanted != null && !found.contains(-1)) {
                configured.add(column);
                columns.put(column, found);
            }
        }
        nameTheRest();
        recogniseNames();
        recogniseTimes();
        for (Column column : Column.values()) {
            offer(column, first(column.key()));
        }
        offer(Column.DOWNTIME_UNIT, columns(Column.MACHINE).equals(first("unit")) ? List.of() : first("unit"));
        offer(Column.DOWNTIME_MINUTES, minutesBesideHours());
        this.kind = decideKind();
    }

    /** Null if the columns make none of the three kinds. */
    @Nullable
    TableKind kind() {
        return kind;
    }

    int score() {
        return (kind == null ? 0 : 1000)
                + columns.values().stream().mapToInt(List::size).sum();
    }

    long statedUnits() {
        return Stream.of(Column.DOWNTIME, Column.REPAIR_HOURS, Column.LIFE, Column.AGE, Column.METER)
                        .filter(column -> unit(column) != null || picture(column) != DurationPicture.UNSTATED)
                        .count()
                + (costMultiple() == 1 ? 0 : 1);
    }

    Row row() {
        return row;
    }

    boolean has(Column column) {
        return !columns(column).isEmpty();
    }

    List<Integer> columns(Column column) {
        return columns.getOrDefault(column, List.of());
    }

    boolean isConfigured(Column column) {
        return configured.contains(column);
    }

    List<String> titles(Column column) {
        return columns(column).stream().map(row.cells()::get).toList();
    }

    @Nullable
    Span unit(Column column) {
        return has(column) ? headings.get(columns(column).get(0)).unit() : null;
    }

    DurationPicture picture(Column column) {
        return has(column) ? headings.get(columns(column).get(0)).picture() : DurationPicture.UNSTATED;
    }

    double costMultiple() {
        return has(Column.COST) ? headings.get(columns(Column.COST).get(0)).multiple() : 1;
    }

    /** The other columns with the very same name as this one's, which are not read. */
    List<Integer> twins(Column column) {
        if (columns(column).size() != 1 || isConfigured(column)) {
            return List.of();
        }
        String name = headings.get(columns(column).get(0)).whole();
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).whole().equals(name) && !isUsed(i))
                .boxed()
                .toList();
    }

    /** Whether a later row may be a header again, as where exports were joined. Quick, since every rejected row is asked. */
    boolean isEchoedBy(Row later) {
        List<String> own = row.filledCells();
        return later.filledCells().stream().anyMatch(cell -> own.stream().anyMatch(cell::equalsIgnoreCase))
                && HeaderSearch.mayBeHeader(later);
    }

    boolean isUsed(int index) {
        return columns.values().stream().anyMatch(indexes -> indexes.contains(index));
    }

    /** The row's cells for a meaning, joined by spaces. */
    String text(Column column, Row data) {
        List<Integer> indexes = columns(column);
        if (indexes.size() <= 1) {
            return indexes.isEmpty() ? "" : data.cell(indexes.get(0));
        }
        return indexes.stream().map(data::cell).filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
    }

    private int indexOf(String title) {
        Matcher number = COLUMN_NUMBER.matcher(title);
        if (number.matches()) {
            return Integer.parseInt(number.group(1)) <= headings.size() ? Integer.parseInt(number.group(1)) - 1 : -1;
        }
        int exact = row.cells().indexOf(title);
        return exact >= 0
                ? exact
                : headings.stream().map(Heading::whole).toList().indexOf(Heading.squash(title));
    }

    private void nameTheRest() {
        Map<Integer, Integer> ranks = new HashMap<>();
        for (int i = 0; i < headings.size(); i++) {
            Vocabulary.Meaning meaning = Vocabulary.COLUMNS.meaning(headings.get(i));
            if (meaning != null && !isUsed(i)) {
                ranks.put(i, meaning.rank());
                named.computeIfAbsent(meaning.name(), name -> new ArrayList<>()).add(i);
            }
        }
        named.values().forEach(indexes -> indexes.sort(Comparator.comparing(index -> ranks.getOrDefault(index, 0))));
    }

    /** "Equipment" is the machine beside a component column, and the component beside a machine or a location. */
    private void recogniseNames() {
        offer(Column.COMPONENT, first("component"));
        offer(
                Column.MACHINE,
                has(Column.COMPONENT)
                        ? first("machine", "asset", "place", "unit")
                        : first("machine", "place", "asset", "unit"));
        offer(Column.COMPONENT, columns(Column.MACHINE).equals(first("asset")) ? List.of() : first("asset"));
    }

    private void recogniseTimes() {
        boolean ownStart = !first("start", "start-date").isEmpty();
        List<Integer> dates = named.getOrDefault("date", List.of());
        List<Integer> times = named.getOrDefault("time", List.of());
        offer(
                Column.START,
                join(
                        first("start-date", "date"),
                        first("start"),
                        ownStart && first("start-date").isEmpty() ? first("start-time") : first("start-time", "time")));
        // The layout Date, Time, Date, Time.
        boolean secondPair = !ownStart
                && dates.size() == 2
                && times.size() == 2
                && first("end", "end-date", "end-time").isEmpty();
        offer(
                Column.END,
                secondPair
                        ? List.of(dates.get(1), times.get(1))
                        : join(first("end-date"), first("end"), first("end-time")));
    }

    private List<Integer> minutesBesideHours() {
        if (unit(Column.DOWNTIME) != Span.HOURS) {
            return List.of();
        }
        int hours = columns(Column.DOWNTIME).get(0);
        return hours + 1 < headings.size()
                        && headings.get(hours + 1).unit() == Span.MINUTES
                        && headings.get(hours + 1)
                                .bare()
                                .equals(headings.get(hours).bare())
                ? List.of(hours + 1)
                : List.of();
    }

    private @Nullable TableKind decideKind() {
        boolean dated = has(Column.START) || (has(Column.END) && has(Column.DOWNTIME));
        boolean onlyAPlainDate = !isConfigured(Column.START)
                && first("start", "start-date", "start-time").isEmpty()
                && !has(Column.END);
        if (has(Column.LIFE) && (!dated || onlyAPlainDate || isConfigured(Column.LIFE))) {
            return TableKind.LIFETIMES;
        }
        if (has(Column.AGE) && (!dated || isConfigured(Column.AGE))) {
            return TableKind.AGES;
        }
        return dated ? TableKind.EVENT_LOG : null;
    }

    private void offer(Column column, List<Integer> indexes) {
        if (!indexes.isEmpty()) {
            columns.putIfAbsent(column, indexes);
        }
    }

    /** The surest column of the first of these names that the header has. */
    private List<Integer> first(String... names) {
        return Arrays.stream(names)
                .map(named::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(indexes -> List.of(indexes.get(0)))
                .orElse(List.of());
    }

    private static List<Integer> join(List<Integer> date, List<Integer> whole, List<Integer> time) {
        return Stream.of(date, whole, time).flatMap(List::stream).toList();
    }
}
