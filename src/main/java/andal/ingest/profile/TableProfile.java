package andal.ingest.profile;

import andal.ingest.header.Column;
import andal.ingest.header.Header;
import andal.ingest.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The profiles of some of a table's columns, gathered as its rows go by. */
public final class TableProfile {
    /** Bounds the memory, however wide the table. */
    private static final int MOST_VALUES = 100_000;

    private final List<ColumnProfile> columns;
    private String machine = "";

    public TableProfile(Header header, Stream<Integer> indexes) {
        List<Integer> wanted = indexes.distinct().sorted().toList();
        this.columns = wanted.stream()
                .map(index -> new ColumnProfile(
                        index, header.row().cell(index), header.heading(index), MOST_VALUES / wanted.size()))
                .toList();
    }

    public void add(Header header, Row row) {
        String named = header.text(Column.MACHINE, row);
        boolean newMachine = !named.isEmpty() && !named.equals(machine);
        machine = newMachine ? named : machine;
        for (ColumnProfile column : columns) {
            column.add(row.cell(column.index()), machine, newMachine);
        }
    }

    List<ColumnProfile> at(List<Integer> indexes) {
        return columns.stream()
                .filter(column -> indexes.contains(column.index()))
                .toList();
    }

    /** Of a meaning's first column. */
    public Optional<ColumnProfile> of(Header header, Column column) {
        return at(header.columns(column).stream().limit(1).toList()).stream().findFirst();
    }
}
