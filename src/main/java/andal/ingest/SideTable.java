package andal.ingest;

import andal.ingest.cell.Quote;
import andal.ingest.header.Heading;
import andal.ingest.table.Row;
import andal.ingest.table.Table;
import andal.ingest.table.Tables;
import andal.ingest.table.TextTable;
import andal.ingest.vocabulary.Vocabulary;
import andal.plant.BadInputException;
import andal.plant.JobSettings;
import andal.plant.Names;
import andal.plant.SourceRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table that describes the plant and is no part of its log. Any mistake in it stops the run. */
final class SideTable {
    private final Table table;
    private final Row header;
    private final Map<String, Integer> columns;

    /** A row below the header. */
    record Line(SideTable table, Row row) {
        String text(String column) {
            Integer index = table.columns.get(column);
            return index == null ? "" : Names.tidy(row.cell(index));
        }

        boolean isExact(String column) {
            return row.exact().get(Objects.requireNonNull(table.columns.get(column)));
        }

        Heading heading(String column) {
            return Heading.of(table.header.cell(Objects.requireNonNull(table.columns.get(column))));
        }

        SourceRow source() {
            return new SourceRow(table.table.name(), row.number());
        }

        BadInputException mustBe(String column, String expectation) {
            return new BadInputException(table.table.name() + ", row " + row.number() + ": " + column + " must be "
                    + expectation + ", not \"" + Quote.of(text(column)) + "\".");
        }
    }

    private SideTable(Table table, Row header, Function<Heading, @Nullable String> meaning) {
        this.table = table;
        this.header = header;
        this.columns = columns(header, meaning);
    }

    /** Takes the sheet and row that have the most known columns. */
    static SideTable open(JobSettings job, SourceFile file, Function<Heading, @Nullable String> ownColumns) {
        Function<Heading, @Nullable String> meaning =
                heading -> ownColumns.apply(heading) == null ? nameColumn(heading) : ownColumns.apply(heading);
        SideTable best = null;
        for (Table table : Tables.open(
                file.fileName(),
                file.content().get(),
                job.input().encoding(),
                null,
                row -> columns(row, meaning).size())) {
            for (Row row : table.topRows()) {
                SideTable candidate = new SideTable(table, row, meaning);
                best = best == null || candidate.columns.size() > best.columns.size() ? candidate : best;
            }
        }
        if (best == null || !(best.has("machine") || best.has("component"))) {
            throw new BadInputException(file.fileName()
                    + ": no header with a machine or component column. Add one, as \"andal init\" writes it.");
        }
        return best;
    }

    boolean has(String column) {
        return columns.containsKey(column);
    }

    /** The header's cells that mean nothing known. */
    List<String> unknownTitles() {
        return IntStream.range(0, header.cells().size())
                .filter(i -> !columns.containsValue(i))
                .mapToObj(header::cell)
                .filter(title -> !title.isEmpty())
                .toList();
    }

    BadInputException headerMistake(String complaint) {
        return new BadInputException(table.name() + ", row " + header.number() + ": " + complaint);
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        table.read(row -> {
            if (row.number() > header.number()
                    && !row.cell(0).startsWith("# ")
                    && !row.cells().equals(header.cells())) {
                if (table instanceof TextTable
                        && IntStream.range(header.cells().size(), row.cells().size())
                                .anyMatch(i -> !row.cell(i).isEmpty())) {
                    throw new BadInputException(table.name() + ", row " + row.number()
                            + ": has more cells than the header. Put a cell that holds the delimiter in quotes.");
                }
                lines.add(new Line(this, row));
            }
            return true;
        });
        return lines;
    }

    /** Andal's own CSV files put an apostrophe before a name that a spreadsheet would run as a formula. */
    static String name(Line line, String column) {
        return line.text(column).replaceFirst("^'(?=[-=+@])", "");
    }

    private static @Nullable String nameColumn(Heading heading) {
        Vocabulary.Meaning meaning = heading.in(Vocabulary.COLUMNS);
        return meaning != null && Set.of("machine", "component", "asset").contains(meaning.name())
                ? meaning.name()
                : null;
    }

    private static Map<String, Integer> columns(Row row, Function<Heading, @Nullable String> meaning) {
        Map<String, Integer> columns = new HashMap<>();
        for (int i = 0; i < row.cells().size(); i++) {
            String name = meaning.apply(Heading.of(row.cell(i)));
            if (name != null) {
                columns.putIfAbsent(name, i);
            }
        }
        Integer asset = columns.remove("asset");
        if (asset != null) {
            columns.putIfAbsent(columns.containsKey("machine") ? "component" : "machine", asset);
        }
        return columns;
    }
}
