package andal.ingest.row;

import andal.ingest.cell.DateText;
import andal.ingest.cell.NumberText;
import andal.ingest.cell.Quote;
import andal.ingest.header.Column;
import andal.ingest.vocabulary.Hint;
import andal.ingest.vocabulary.Words;
import andal.plant.TableKind;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises the rows that people put around their data: totals, notes and rules. */
public final class Furniture {
    private static final int LONGEST_LABEL = 20;
    private static final Pattern DELIMITED = Pattern.compile("([;,\t|]).*\\1.*\\d|\\d.*([;,\t|]).*\\2");

    private Furniture() {}

    /** For tables without dates, where a total's number would pass for a life. */
    public static boolean isTotal(RowValues values) {
        String machine = values.text(Column.MACHINE);
        String component = values.text(Column.COMPONENT);
        boolean otherNameBlank = values.header().has(Column.MACHINE)
                && values.header().has(Column.COMPONENT)
                && (machine.isEmpty() || component.isEmpty());
        return values.row().filledCells().stream()
                        .anyMatch(cell -> cell.length() <= LONGEST_LABEL
                                && !Character.isDigit(cell.charAt(0))
                                && Hint.TOTAL.is(Words.squash(cell)))
                || (otherNameBlank && speaksOfTotal(machine + component));
    }

    /** Whether the row is a single word or name among wider ones. */
    public static boolean isLabel(RowValues values) {
        List<String> cells = values.row().filledCells();
        return cells.size() == 1 && DateText.parse(cells.get(0)) == null && NumberText.parse(cells.get(0)) == null;
    }

    /** For a row that could not be read: whether it was ever meant as data. */
    public static boolean isNoData(RowValues values) {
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
            return !DELIMITED.matcher(Quote.of(cells.get(0))).find()
                    && DateText.parse(cells.get(0)) == null
                    && NumberText.parse(cells.get(0)) == null;
        }

        boolean undated =
                cells.stream().noneMatch(cell -> DateText.parse(cell) != null && NumberText.parse(cell) == null);
        return eventLog && undated && (unnamed || cells.stream().limit(3).anyMatch(Furniture::speaksOfTotal));
    }

    /** "Total for March" and "Mixer Total" both do. */
    private static boolean speaksOfTotal(String cell) {
        List<String> words = Words.of(cell);
        return !words.isEmpty()
                && (Hint.TOTAL.is(words.get(0))
                        || Hint.TOTAL.is(words.get(words.size() - 1))
                        || (words.size() > 1 && Hint.TOTAL.is(words.get(0) + words.get(1))));
    }
}
