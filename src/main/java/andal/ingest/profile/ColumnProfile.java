package andal.ingest.profile;

import andal.ingest.cell.DateText;
import andal.ingest.cell.DurationText;
import andal.ingest.cell.MoneyText;
import andal.ingest.cell.NumberText;
import andal.ingest.header.Heading;
import andal.ingest.header.Shape;
import andal.ingest.row.FillDown;
import andal.ingest.vocabulary.Hint;
import andal.ingest.vocabulary.Vocabulary;
import andal.ingest.vocabulary.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one column holds, over all its rows. */
public final class ColumnProfile {
    /** More values than this are no set of codes. */
    static final int FEW = 12;

    private static final int VALUES_EXAMINED = 200;

    private final int index;
    private final String title;
    private final Heading heading;
    private final int mostValues;
    private final Map<String, int[]> counts = new LinkedHashMap<>();
    private final Map<String, String> byMachine = new HashMap<>();
    private int rows;
    private int filled;
    private boolean variesOnAMachine;
    private String above = "";
    private int repeats;
    private int orphans;
    private @Nullable Shape shape;

    ColumnProfile(int index, String title, Heading heading, int mostValues) {
        this.index = index;
        this.title = title;
        this.heading = heading;
        this.mostValues = mostValues;
    }

    void add(String cell, String machine, boolean newMachine) {
        rows++;
        if (cell.isEmpty() || FillDown.isDitto(cell)) {
            orphans += newMachine || filled == 0 ? 1 : 0;
            return;
        }
        filled++;
        repeats += !newMachine && cell.equals(above) ? 1 : 0;
        above = cell;
        if (counts.size() < mostValues) {
            counts.computeIfAbsent(cell, value -> new int[1])[0]++;
        }
        if (!variesOnAMachine && counts.size() <= FEW) {
            variesOnAMachine = !byMachine.computeIfAbsent(machine, name -> cell).equals(cell);
        }
    }

    public int index() {
        return index;
    }

    public String title() {
        return title;
    }

    Heading heading() {
        return heading;
    }

    public boolean hints(Hint hint) {
        return hint.isIn(title);
    }

    public int rows() {
        return rows;
    }

    public int filled() {
        return filled;
    }

    public int distinct() {
        return counts.size();
    }

    /** By value, its rows. */
    public Map<String, Integer> counts() {
        Map<String, Integer> sorted = new LinkedHashMap<>();
        counts.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<String, int[]> count) -> -count.getValue()[0])
                        .thenComparing(Map.Entry::getKey))
                .forEach(count -> sorted.put(count.getKey(), count.getValue()[0]));
        return sorted;
    }

    /** The commonest values. */
    public List<String> examples() {
        return counts().keySet().stream().limit(3).toList();
    }

    public Shape shape() {
        if (shape == null) {
            shape = Shape.of(counts.keySet().stream().limit(VALUES_EXAMINED).toList());
        }
        return shape;
    }

    /** The share of the filled cells that pass a test. */
    public double share(Predicate<String> test) {
        double all = 0;
        double passed = 0;
        for (Map.Entry<String, int[]> count :
                counts.entrySet().stream().limit(VALUES_EXAMINED).toList()) {
            all += count.getValue()[0];
            passed += test.test(count.getKey()) ? count.getValue()[0] : 0;
        }
        return all == 0 ? 0 : passed / all;
    }

    /** Each value is written once and followed by blanks, as in a report grouped by it. */
    public boolean looksFilledDown() {
        int blanks = rows - filled;
        return filled > 0 && blanks >= 2 && 4 * blanks >= rows && 10 * (repeats + orphans) <= filled;
    }

    public boolean isNearlyFull() {
        return filled > 0 && 10 * filled >= 8 * rows;
    }

    /** Whether values come again, as names and codes do, and order numbers and prose do not. */
    public boolean recurs() {
        double seen = counts.values().stream().mapToInt(count -> count[0]).sum();
        return counts.size() <= 0.75 * seen || (counts.size() >= mostValues && counts.size() < seen);
    }

    boolean variesOnAMachine() {
        return variesOnAMachine;
    }

    /** Whether each of several machines has one value all along, and many rows. */
    public boolean describesTheMachine() {
        return !variesOnAMachine && counts.size() > 1 && counts.size() <= FEW && filled >= 3 * byMachine.size();
    }

    boolean isFlag() {
        return distinct() <= 4
                && share(cell -> Vocabulary.ANSWERS.meaning(cell) != null) > 0.95
                && (distinct() > 1 || (filled < rows && shape() == Shape.FLAG));
    }

    public boolean isProse() {
        return shape() == Shape.TEXT
                && share(cell -> Words.of(cell).size() >= 3 || (cell.length() >= 8 && Words.isUnspaced(cell))) >= 0.5
                && share(cell -> cell.length() > 14 || Words.isUnspaced(cell)) >= 0.4;
    }

    /** Dates as numbers: Excel's serials, seconds since 1970 and the like. */
    public boolean isNumericDate() {
        return shape() == Shape.NUMBER && share(cell -> DateText.parse(cell) != null) > 0.9;
    }

    boolean isMoney() {
        return share(cell ->
                        MoneyText.currency(cell) != null && MoneyText.amount(cell, 1, ColumnProfile::number) != null)
                > 0.5;
    }

    /** Whether the cells carry their own unit of time, as 90 min does. */
    boolean isDuration() {
        return shape() == Shape.TEXT && share(cell -> DurationText.hours(cell, ColumnProfile::number) != null) > 0.8;
    }

    private static @Nullable Double number(String text) {
        NumberText number = NumberText.parse(text);
        return number == null ? null : number.withPoint();
    }
}
