package andal.ingest;

import andal.ingest.cell.DateText;
import andal.ingest.cell.NumberText;
import andal.plant.TableKind;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises the rows that people put around their data: totals, notes and rules. */
final class Furniture {
    private static final String TOTAL_WORDS =
            "(?i)\\W*(?:grand ?total|sub ?-?total|totals?|sum|jumlah|average|mean|rata.?rata)\\b";
    private static final Pattern TOTAL = Pattern.compile(TOTAL_WORDS + "\\W*");
    private static final Pattern STARTS_AS_TOTAL = Pattern.compile(TOTAL_WORDS + ".*|.* Total", Pattern.DOTALL);
    private static final Pattern DELIMITED = Pattern.compile("([;,\t|]).*\\1.*\\d|\\d.*([;,\t|]).*\\2");

    private Furniture() {}

    /** For tables without dates, where a total's number would pass for a life. */
    static boolean isTotal(RowValues values) {
        String machine = values.text(Column.MACHINE);
        String component = values.text(Column.COMPONENT);
        boolean otherNameBlank = values.header().has(Column.MACHINE)
                && values.header().has(Column.COMPONENT)
                && (machine.isEmpty() || component.isEmpty());
        return values.row().filledCells().stream()
                        .anyMatch(cell -> TOTAL.matcher(cell).matches())
                || (otherNameBlank
                        && STARTS_AS_TOTAL.matcher(machine + component).matches());
    }

    /** For a row that could not be read: whether it was ever meant as data. */
    static boolean isNoData(RowValues values) {
        List<String> cells = values.row().filledCells();
        if (cells.get(0).startsWith("#") && !cells.get(0).matches("#\\d+|#[A-Z/0]+[!?]")) {
            return true;
        }
        boolean eventLog = values.header().kind() == TableKind.EVENT_LOG;
        boolean unnamed = Stream.of(Column.MACHINE, Column.COMPONENT, Column.TYPE, Column.START, Column.END, Column.ID)
                .allMatch(column -> values.text(column).replace("*", "").isEmpty());
        if (cells.size() == 1
                && !(eventLog && unnamed)
                && values.header().row().filledCells().size() > 1) {
            // One cell that holds a whole row has the wrong delimiter, and a date alone has lost the rest of its row.
            return !DELIMITED.matcher(RowValues.quote(cells.get(0))).find()
                    && DateText.parse(cells.get(0)) == null
                    && NumberText.parse(cells.get(0)) == null;
        }

        boolean undated =
                cells.stream().noneMatch(cell -> DateText.parse(cell) != null && NumberText.parse(cell) == null);
        return eventLog
                && undated
                && (unnamed
                        || cells.stream()
                                .limit(3)
                                .anyMatch(cell -> STARTS_AS_TOTAL.matcher(cell).matches()));
    }
}
