package andal.ingest.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The ranges that Excel lists apart from a sheet's cells. Only those that span several rows matter. */
final class MergedCells {
    private final Map<Integer, List<Range>> byFirstRow = new HashMap<>();
    private int count;

    private record Range(int column, int rows) {}

    /** Rows and columns count from 0. */
    void add(int firstRow, int lastRow, int column) {
        if (lastRow > firstRow && count++ < Limit.ROWS.most()) {
            byFirstRow
                    .computeIfAbsent(firstRow, row -> new ArrayList<>(1))
                    .add(new Range(column, lastRow - firstRow + 1));
        }
    }

    /** Gives each cell of a row, numbered from 1, the height of the range that starts in it. */
    List<SheetCell> mark(int number, List<SheetCell> cells) {
        for (Range range : byFirstRow.getOrDefault(number - 1, List.of())) {
            if (range.column() < cells.size()) {
                cells.set(range.column(), cells.get(range.column()).spanning(range.rows()));
            }
        }
        return cells;
    }
}
