package andal.ingest.row;

import andal.ingest.header.Column;
import andal.ingest.header.Header;
import andal.ingest.table.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gives a blank cell the value above it, in the columns that {@code input.fill-down} names. */
public final class FillDown {
    private final Header header;
    private final List<Column> columns;
    private final Map<Integer, String> above = new HashMap<>();
    private final BitSet exact = new BitSet();
    private String machine = "";

    public FillDown(Header header, List<String> keys) {
        this.header = header;
        this.columns = Stream.of(Column.values())
                .filter(column -> keys.contains(column.key()))
                .toList();
    }

    public boolean isOn() {
        return !columns.isEmpty();
    }

    public boolean fillsDates() {
        return columns.contains(Column.START);
    }

    /** A component is never carried from one machine to the next. */
    public Row apply(Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        BitSet numbers = (BitSet) row.exact().clone();
        String named = header.text(Column.MACHINE, row);
        boolean newMachine = !named.isEmpty() && !isDitto(named) && !named.equals(machine);
        machine = newMachine ? named : machine;
        for (Column column : columns) {
            for (int index : cellsOf(column)) {
                if (!row.cell(index).isEmpty() && !isDitto(row.cell(index))) {
                    above.put(index, row.cell(index));
                    exact.set(index, row.exact().get(index));
                } else if (newMachine && column == Column.COMPONENT) {
                    above.remove(index);
                } else if (above.containsKey(index)) {
                    while (cells.size() <= index) {
                        cells.add("");
                    }
                    cells.set(index, above.get(index));
                    numbers.set(index, exact.get(index));
                }
            }
        }
        return new Row(row.number(), cells, numbers);
    }

    /** A ditto mark says outright what a blank may mean. */
    public static boolean isDitto(String cell) {
        return cell.equals("\"") || cell.equals("''") || cell.equals("〃") || cell.equals("-\"-");
    }

    /** Of a start, the date alone: a blank time is no time. */
    private List<Integer> cellsOf(Column column) {
        List<Integer> indexes = header.columns(column);
        return column == Column.START && indexes.size() > 1 ? indexes.subList(0, indexes.size() < 3 ? 1 : 3) : indexes;
    }
}
