package andal.ingest.header;

import andal.ingest.cell.DateText;
import andal.ingest.cell.NumberText;
import andal.ingest.table.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the header among the titles, notes and data at the top of a table. */
public final class HeaderSearch {
    private HeaderSearch() {}

    /** The best header among a table's top rows, or among pairs of them where one spans two rows. */
    public static Optional<Header> find(List<Row> top, HeaderRules rules) {
        Optional<Header> numbered = withoutTitles(top, rules).filter(header -> header.kind() != null);
        if (numbered.isPresent()) {
            return numbered;
        }
        Header best = null;
        List<Boolean> wordy = top.stream().map(HeaderSearch::mayBeHeader).toList();
        for (int i = 0; i < top.size(); i++) {
            if (wordy.get(i)) {
                boolean mayBeStacked = i + 1 < top.size()
                        && wordy.get(i + 1)
                        && top.get(i).filledCells().size() > 1;
                for (Row candidate :
                        mayBeStacked ? List.of(top.get(i), stacked(top.get(i), top.get(i + 1))) : List.of(top.get(i))) {
                    Header header = new Header(candidate, rules, List.of());
                    best = best == null || header.score() > best.score() ? header : best;
                }
            }
        }
        return Optional.ofNullable(best)
                .map(header -> withUnitRow(header, top, rules))
                .map(header -> withValues(header, top));
    }

    /** For a table that starts with its data: a header in row 0 that calls the columns #1, #2 and so on. */
    public static Optional<Header> withoutTitles(List<Row> top, HeaderRules rules) {
        if (top.size() < 2 || !startsWithData(top)) {
            return Optional.empty();
        }
        int width = top.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        List<String> numbers =
                IntStream.rangeClosed(1, width).mapToObj(i -> "#" + i).toList();
        return Optional.of(new Header(new Row(0, numbers, new BitSet()), rules, top));
    }

    /** A column of dates or numbers from the first row on, with no title further down. The last row may be a total. */
    private static boolean startsWithData(List<Row> top) {
        Row first = top.get(0);
        boolean onlyNumbers = first.filledCells().stream().allMatch(cell -> NumberText.parse(cell) != null);
        return IntStream.range(0, first.cells().size())
                .filter(i -> onlyNumbers || DateText.parse(first.cell(i)) != null)
                .anyMatch(i -> top.subList(0, Math.max(2, top.size() - 1)).stream()
                        .allMatch(row -> row.cell(i).isEmpty()
                                ? !mayBeHeader(row)
                                : NumberText.parse(row.cell(i)) != null || DateText.parse(row.cell(i)) != null));
    }

    /** Where the values would leave no header at all, it stands, so that each row says what is wrong with it. */
    private static Header withValues(Header plain, List<Row> top) {
        Header informed = plain.over(top.stream()
                .filter(row -> row.number() > plain.row().number()
                        && !row.cells().equals(plain.row().cells()))
                .toList());
        return informed.kind() == null && plain.kind() != null ? plain : informed;
    }

    /** Takes in a row just below that gives units, such as "menit" under "Downtime". */
    private static Header withUnitRow(Header plain, List<Row> top, HeaderRules rules) {
        return top.stream()
                .filter(below -> below.number() == plain.row().number() + 1
                        && below.cells().stream().flatMapToInt(String::chars).noneMatch(Character::isDigit))
                .map(below -> new Header(bracketed(plain.row(), below), rules, List.of()))
                .filter(header -> header.score() >= plain.score() && header.statedUnits() > plain.statedUnits())
                .findFirst()
                .orElse(plain);
    }

    private static Row bracketed(Row titles, Row units) {
        return new Row(
                units.number(),
                IntStream.range(0, titles.cells().size())
                        .mapToObj(i -> units.cell(i).isEmpty()
                                ? titles.cell(i)
                                : titles.cell(i) + " (" + units.cell(i).replaceAll("[()\\[\\]]", "") + ")")
                        .toList(),
                units.exact());
    }

    /** Spares the data rows, whose dates and numbers no header has many of, the work of being understood. */
    public static boolean mayBeHeader(Row row) {
        int filled = 0;
        int numeric = 0;
        for (int i = 0; i < row.cells().size(); i++) {
            String cell = row.cell(i);
            filled += cell.isEmpty() ? 0 : 1;
            numeric += !cell.isEmpty()
                            && Character.isDigit(cell.charAt(0))
                            && Character.isDigit(cell.charAt(cell.length() - 1))
                    ? 1
                    : 0;
        }
        return filled > 8 * numeric;
    }

    /** "Start" over "Date" and "Time" becomes "Start Date" and "Start Time". */
    private static Row stacked(Row upper, Row lower) {
        List<String> cells = new ArrayList<>();
        String above = "";
        for (int i = 0; i < Math.max(upper.cells().size(), lower.cells().size()); i++) {
            above = upper.cell(i).isEmpty() && !lower.cell(i).isEmpty() ? above : upper.cell(i);
            cells.add(above.equals(lower.cell(i)) ? above : (above + " " + lower.cell(i)).strip());
        }
        return new Row(lower.number(), cells, lower.exact());
    }
}
