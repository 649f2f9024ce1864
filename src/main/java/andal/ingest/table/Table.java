package andal.ingest.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A text file or one sheet of a workbook. Its rows are streamed, so a large log is never held as text. */
public sealed interface Table permits TextTable, SheetTable {
    /** How far down a header is looked for. */
    int TOP_ROWS = 100;

    /** As findings name it. */
    String name();

    /** The sheet's own name; null for a file that has no sheets. */
    default @Nullable String sheet() {
        return null;
    }

    /** How it was read, for {@code andal check}. */
    String format();

    /** Passes the rows that are not blank to the reader until it returns false. */
    void read(Predicate<Row> reader);

    default List<Row> topRows() {
        List<Row> rows = new ArrayList<>();
        read(row -> rows.add(row) && rows.size() < TOP_ROWS);
        return rows;
    }
}
