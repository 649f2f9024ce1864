package andal.ingest;

import andal.ingest.cell.Span;
import andal.ingest.table.Row;
import andal.ingest.table.Table;
import andal.plant.EventType;
import andal.plant.JobSettings;
import andal.plant.TableKind;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a table was understood, for {@code check} and {@code init}.
 *
 * @param kind null for a sheet that is passed over
 * @param columns by meaning, the headers that give it
 * @param typeCodes each value of the type column, with its rows and what it is taken for
 */
public record TableSurvey(
        String name,
        String format,
        @Nullable TableKind kind,
        int headerRow,
        Map<String, List<String>> columns,
        Map<String, Span> units,
        List<String> unusedColumns,
        List<TypeCode> typeCodes) {
    private static final int MOST_CODES = 200;

    /** The type is null for a code that neither the job nor the vocabulary knows. */
    public record TypeCode(String code, int rows, @Nullable EventType type) {}

    public static List<TableSurvey> of(JobSettings job, String name, byte[] content) {
        LogFile file = new LogFile(job, name, content);
        return Stream.concat(
                        file.headers().entrySet().stream().map(headed -> of(job, headed.getKey(), headed.getValue())),
                        file.sheetsWithoutHeader().stream()
                                .map(sheet -> new TableSurvey(
                                        sheet.name(),
                                        sheet.format(),
                                        null,
                                        0,
                                        Map.of(),
                                        Map.of(),
                                        List.of(),
                                        List.of())))
                .toList();
    }

    private static TableSurvey of(JobSettings job, Table table, Header header) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        Map<String, Span> units = new HashMap<>();
        Set<Column> unread = header.kind() == TableKind.EVENT_LOG
                ? EnumSet.of(Column.LIFE, Column.COUNT, Column.AGE, Column.CENSORED)
                : EnumSet.of(
                        Column.START,
                        Column.END,
                        Column.DOWNTIME,
                        Column.DOWNTIME_UNIT,
                        Column.DOWNTIME_MINUTES,
                        Column.COST,
                        Column.METER,
                        Column.ID);
        Set<Integer> used = new HashSet<>();
        for (Column column : EnumSet.complementOf(EnumSet.copyOf(unread))) {
            if (header.has(column)) {
                columns.put(column.key(), header.titles(column));
                used.addAll(header.columns(column));
                Optional.ofNullable(header.unit(column))
                        .filter(unit -> column != Column.START && column != Column.END)
                        .ifPresent(unit -> units.put(column.key(), unit));
            }
        }
        Row titles = header.row();
        return new TableSurvey(
                table.name(),
                table.format(),
                header.kind(),
                titles.number(),
                columns,
                units,
                IntStream.range(0, titles.cells().size())
                        .filter(i -> !used.contains(i))
                        .mapToObj(titles::cell)
                        .filter(title -> !title.isEmpty())
                        .toList(),
                header.has(Column.TYPE) && header.kind() == TableKind.EVENT_LOG
                        ? typeCodes(job, table, header)
                        : List.of());
    }

    private static List<TypeCode> typeCodes(JobSettings job, Table table, Header header) {
        Map<String, Integer> counts = new TreeMap<>();
        table.read(row -> {
            String code = header.text(Column.TYPE, row);
            boolean data = row.number() > header.row().number()
                    && !code.equals(header.text(Column.TYPE, header.row()))
                    && !(header.text(Column.START, row) + header.text(Column.END, row)).isEmpty();
            if (data && (counts.size() < MOST_CODES || counts.containsKey(code))) {
                counts.merge(code, 1, Integer::sum);
            }
            return true;
        });
        RowParser parser = new RowParser(job);
        return counts.entrySet().stream()
                .map(count -> new TypeCode(
                        count.getKey(),
                        count.getValue(),
                        parser.type(count.getKey()).orElse(null)))
                .toList();
    }
}
