package andal.ingest.row;

import andal.ingest.header.Column;
import andal.ingest.vocabulary.Hint;
import andal.ingest.vocabulary.Words;
import andal.plant.Event;
import andal.plant.SourceRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Knows a subtotal without a label by what it is: a row with no date whose figures are the sum of a block beside it. */
public final class Subtotals {
    /** How many groups a total of subtotals may span, short of the whole table. */
    private static final int MOST_GROUPS = 400;

    private final RowParser parser;
    private final List<Mark> marks = new ArrayList<>();
    private final Map<String, Boolean> calledTotal = new HashMap<>();
    private double hours;
    private double cost;
    private int rows;
    private @Nullable String machine;
    private Sums machineBegan = new Sums(0, 0, 0);

    /** Of all the events so far. */
    private record Sums(double hours, double cost, int rows) {}

    /** An undated row, and where it stands. */
    private record Mark(
            SourceRow source,
            @Nullable Double hours,
            @Nullable Double cost,
            Sums at,
            Sums machineBegan) {
        /** How many rows it is the sum of between here and there; 0 if it is not. */
        int sums(Sums there) {
            boolean fits = (hours != null || cost != null)
                    && fits(hours, at.hours - there.hours)
                    && fits(cost, at.cost - there.cost);
            return fits ? Math.abs(at.rows - there.rows) : 0;
        }

        /** The figures are often shown rounded, and summed in full. */
        private static boolean fits(@Nullable Double stated, double sum) {
            return stated == null || Math.abs(Math.abs(stated) - Math.abs(sum)) <= 0.011 + 0.002 * Math.abs(stated);
        }
    }

    public Subtotals(RowParser parser) {
        this.parser = parser;
    }

    public void add(Event event) {
        if (!Objects.equals(machine, event.machine())) {
            machine = event.machine();
            machineBegan = now();
        }
        hours += Objects.requireNonNullElse(event.downtimeHours(), 0.0);
        cost += Objects.requireNonNullElse(event.cost(), 0.0);
        rows++;
    }

    /** Takes note of a row that is no stop by its looks and tells of no work. Returns whether it plainly sums the rows above. */
    public boolean consider(RowValues values) {
        if (!(isUndated(values) || isCalledTotal(values))
                || !values.text(Column.DESCRIPTION).isEmpty()
                || !values.text(Column.ID).isEmpty()) {
            return false;
        }
        marks.add(
                new Mark(values.source(), parser.downtimeIfAny(values), parser.costIfAny(values), now(), machineBegan));
        return rowsAbove(marks.size() - 1) > (isCalledTotal(values) ? 0 : 1);
    }

    /** Whether the row has a word such as Total for its machine. It may bear the last day of its month. */
    public boolean isCalledTotal(RowValues values) {
        return calledTotal.computeIfAbsent(values.text(Column.MACHINE), name -> Hint.TOTAL.is(Words.squash(name)));
    }

    /** Beside no machine, the name of a month may stand in place of the date. */
    private static boolean isUndated(RowValues values) {
        boolean unnamed = values.header().has(Column.MACHINE)
                && values.text(Column.MACHINE).isEmpty();
        return values.isUndated(Column.END)
                && (values.isUndated(Column.START) || (unnamed && values.isUnreadableMoment(Column.START)));
    }

    /** The "sum" of a single row counts only in a table that has other subtotals. */
    public Set<SourceRow> found() {
        Set<SourceRow> sure = new HashSet<>();
        Set<SourceRow> single = new HashSet<>();
        for (int i = 0; i < marks.size(); i++) {
            int summed = Math.max(rowsAbove(i), rowsBelow(i));
            if (summed > 0) {
                (summed > 1 ? sure : single).add(marks.get(i).source());
            }
        }
        if (!sure.isEmpty()) {
            sure.addAll(single);
        }
        return sure;
    }

    private int rowsAbove(int index) {
        Mark mark = marks.get(index);
        return Math.max(
                Math.max(mark.sums(new Sums(0, 0, 0)), mark.sums(mark.machineBegan())),
                most(mark, Math.max(0, index - MOST_GROUPS), index));
    }

    private int rowsBelow(int index) {
        Mark mark = marks.get(index);
        return Math.max(mark.sums(now()), most(mark, index + 1, Math.min(marks.size(), index + MOST_GROUPS)));
    }

    private int most(Mark mark, int from, int to) {
        return IntStream.range(from, to)
                .map(i -> mark.sums(marks.get(i).at()))
                .max()
                .orElse(0);
    }

    private Sums now() {
        return new Sums(hours, cost, rows);
    }
}
