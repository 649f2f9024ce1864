package andal.ingest;

import andal.ingest.cell.DateText;
import andal.ingest.cell.NumberText;
import andal.ingest.table.Row;
import andal.ingest.table.Table;
import andal.plant.JobSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** For {@code init} alone, which writes its guess where the user can see it: finds a log's dates by their values. */
public final class DateColumnGuess {
    private static final Pattern START_WORD = Pattern.compile("(?i)start|begin|mulai|fail|rusak|occur|open");
    private static final Pattern END_WORD = Pattern.compile("(?i)\\bend|finish|fixed|clos|complet|restor|selesai");

    private DateColumnGuess() {}

    /** The entries for {@code input.columns}; empty if no column holds dates. */
    public static Map<String, List<String>> of(JobSettings job, String name, byte[] content) {
        for (Table table : LogFile.tables(job, name, content)) {
            List<Row> top = table.topRows();
            Row header = top.stream()
                    .filter(HeaderSearch::mayBeHeader)
                    .reduce((one, other) ->
                            other.filledCells().size() > one.filledCells().size() ? other : one)
                    .orElse(null);
            if (header != null) {
                List<Row> data = top.stream()
                        .filter(row -> row.number() > header.number())
                        .toList();
                List<String> dated = IntStream.range(0, header.cells().size())
                        .filter(i -> !header.cell(i).isEmpty() && holdsDates(data, i))
                        .mapToObj(header::cell)
                        .toList();
                if (!dated.isEmpty()) {
                    return choose(dated);
                }
            }
        }
        return Map.of();
    }

    private static Map<String, List<String>> choose(List<String> dated) {
        String start = dated.stream()
                .filter(title -> START_WORD.matcher(title).find()
                        && !END_WORD.matcher(title).find())
                .findFirst()
                .orElse(dated.get(0));
        Map<String, List<String>> columns = new LinkedHashMap<>(Map.of("start", List.of(start)));
        dated.stream()
                .filter(title -> !title.equals(start) && END_WORD.matcher(title).find())
                .findFirst()
                .ifPresent(end -> columns.put("end", List.of(end)));
        return columns;
    }

    private static boolean holdsDates(List<Row> rows, int column) {
        return 2
                        * rows.stream()
                                .map(row -> row.cell(column))
                                .filter(cell -> DateText.parse(cell) != null && NumberText.parse(cell) == null)
                                .count()
                > rows.size();
    }
}
