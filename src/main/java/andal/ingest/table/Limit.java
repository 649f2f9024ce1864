package andal.ingest.table;

import andal.plant.BadInputException;
import java.util.Locale;

/** The sizes past which a file is refused, all far above real use. */
public enum Limit {
    FILE_SIZE("file size", 100_000_000, "bytes", "Split it into several files."),
    UNPACKED_SIZE("unpacked workbook size", 250_000_000, "bytes", "Split it, or save it as CSV."),
    WORKBOOK_TEXT("workbook text and styles", 40_000_000, "bytes", "Split it, or save it as CSV."),
    ROWS("rows", 1_500_000, "in a file", "Split it into several files."),
    ROW_LENGTH(
            "row length",
            1_000_000,
            "bytes, with a cell length limit of 32,767 characters and a columns limit of 1,000",
            "Check that it is a table."),
    COLUMNS("columns", 1_000, "in a row", "Remove the columns that are not needed."),
    CELL_LENGTH("cell length", 32_767, "characters", "Shorten the cell, or look for a quote that is never closed."),
    COUNT("count", 1_000_000, "lives in a file", "Check the count column."),
    SHEETS("sheets", 5_000, "in a workbook", "Split it into several files.");

    private final String label;
    private final int most;
    private final String unit;
    private final String remedy;

    Limit(String label, int most, String unit, String remedy) {
        this.label = label;
        this.most = most;
        this.unit = unit;
        this.remedy = remedy;
    }

    public int most() {
        return most;
    }

    public void check(long size, String file) {
        if (size > most) {
            throw new BadInputException(
                    String.format(Locale.ROOT, "%s: over the %s limit of %,d %s. %s", file, label, most, unit, remedy));
        }
    }

    public void check(long size, String file, int row) {
        if (size > most) {
            check(size, file + ", row " + row);
        }
    }
}
