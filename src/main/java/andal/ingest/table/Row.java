package andal.ingest.table;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A row of trimmed cells.
 *
 * @param number as a spreadsheet counts it, from 1
 * @param exact the cells that a workbook holds as numbers, whose point is certainly a decimal point
 */
public record Row(int number, List<String> cells, BitSet exact) {
    private static final Set<String> NOTHING = Set.of(
            "", "-", "--", "---", "–", "—", ".", "?", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "nat", "null",
            "(null)", "none", "nil", "\\n", "(blank)");
    private static final int LONGEST_NOTHING = 7;

    /** Empty beyond the row's end, and for a dash, NA and the like. */
    public String cell(int index) {
        String text = index < cells.size() ? cells.get(index) : "";
        boolean mayBeNothing = !text.isEmpty()
                && text.length() <= LONGEST_NOTHING
                && (text.charAt(0) == 'n' || text.charAt(0) == 'N' || !Character.isLetterOrDigit(text.charAt(0)));
        return mayBeNothing && NOTHING.contains(text.toLowerCase(Locale.ROOT)) ? "" : text;
    }

    public List<String> filledCells() {
        return IntStream.range(0, cells.size())
                .mapToObj(this::cell)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public boolean isBlank() {
        for (int i = 0; i < cells.size(); i++) {
            if (!cell(i).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Also drops no-break and zero-width spaces, and the mark that joined files leave in their middle. */
    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
