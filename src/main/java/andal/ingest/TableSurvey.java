package andal.ingest;

import andal.ingest.cell.Span;
import andal.ingest.header.Column;
import andal.ingest.header.Header;
import andal.ingest.row.Codes;
import andal.ingest.table.Row;
import andal.ingest.table.Table;
import andal.plant.EventType;
import andal.plant.InputSettings;
import andal.plant.JobSettings;
import andal.plant.TableKind;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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
    private static final Set<Column> MEASURES = EnumSet.of(
            Column.DOWNTIME,
            Column.DOWNTIME_MINUTES,
            Column.REPAIR_HOURS,
            Column.LIFE,
            Column.ENTRY,
            Column.AGE,
            Column.METER);

    /** The type is null for a code that neither the job nor the vocabulary knows. */
    public record TypeCode(String code, int rows, @Nullable EventType type) {}

    public static List<TableSurvey> of(JobSettings job, String name, byte[] content) {
        return of(new LogFile(job, name, content, null));
    }

    static List<TableSurvey> of(LogFile file) {
        return Stream.concat(
                        file.headers().entrySet().stream()
                                .map(headed -> of(file.input(), headed.getKey(), headed.getValue())),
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

    private static TableSurvey of(InputSettings input, Table table, Header header) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        Map<String, Span> units = new HashMap<>();
        for (Column column : Column.values()) {
            if (header.reads(column)) {
                columns.put(column.key(), header.titles(column));
                Optional.ofNullable(header.heading(column).unit())
                        .filter(unit -> MEASURES.contains(column))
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
                header.unread().stream().map(titles::cell).toList(),
                header.has(Column.TYPE) && header.kind() == TableKind.EVENT_LOG
                        ? typeCodes(input, table, header)
                        : List.of());
    }

    private static List<TypeCode> typeCodes(InputSettings input, Table table, Header header) {
        Map<String, Integer> counts = new TreeMap<>();
        table.read(row -> {
            String code = header.text(Column.TYPE, row);
            boolean data = row.number() > header.row().number()
                    && (header.columns(Column.TYPE).isEmpty() || !code.equals(header.text(Column.TYPE, header.row())))
                    && !(header.text(Column.START, row) + header.text(Column.END, row)).isEmpty();
            if (data && (counts.size() < MOST_CODES || counts.containsKey(code))) {
                counts.merge(code, 1, Integer::sum);
            }
            return true;
        });
        Codes codes = new Codes(input);
        return counts.entrySet().stream()
                .map(count -> new TypeCode(count.getKey(), count.getValue(), codes.type(header, count.getKey())))
                .toList();
    }
}
