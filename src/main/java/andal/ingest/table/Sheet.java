package andal.ingest.table;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sheet of any kind of workbook, before its cells are checked and its merged cells filled in.
 *
 * @param name null for a web page, which has no sheets
 */
record Sheet(@Nullable String name, boolean visible, Rows rows) {
    /** The most columns that any spreadsheet has. Formatted empty cells may reach that far. */
    static final int WIDEST = 16_384;

    /** Streams the rows from the top, as often as it is asked to. */
    interface Rows {
        void read(RowReader reader) throws IOException;
    }

    /** Takes a row by its number, from 1, and says whether to go on. */
    interface RowReader {
        boolean take(int number, List<SheetCell> cells);
    }

    /** Puts a cell in its column, with empty cells before it where the file left them out. */
    static void place(List<SheetCell> cells, int column, SheetCell cell) {
        while (cells.size() <= column) {
            cells.add(SheetCell.EMPTY);
        }
        cells.set(column, cell);
    }
}
