package andal.ingest.header;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The cell that each meaning is read from. It is an array, because every row asks some thirty times. */
@SuppressWarnings("EnumOrdinal")
final class Places {
    static final int ABSENT = -1;
    /** Made of several cells, or of a sheet's or a file's name. */
    static final int JOINED = -2;

    private final int[] byColumn = new int[Column.values().length];

    Places(Map<Column, List<Integer>> columns, Set<Column> labelled) {
        Arrays.fill(byColumn, ABSENT);
        columns.forEach((column, cells) ->
                byColumn[column.ordinal()] = cells.isEmpty() ? ABSENT : cells.size() == 1 ? cells.get(0) : JOINED);
        labelled.forEach(column -> byColumn[column.ordinal()] = JOINED);
    }

    int of(Column column) {
        return byColumn[column.ordinal()];
    }
}
