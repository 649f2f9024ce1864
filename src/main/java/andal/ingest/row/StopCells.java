package andal.ingest.row;

import andal.ingest.cell.Span;
import andal.ingest.cell.Stamp;
import andal.ingest.header.Column;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row's start, end and downtime, each read by itself, so that one bad cell costs only its own figure. */
final class StopCells {
    /** A century. Longer is a misplaced number, and would overflow the calendar. */
    private static final double LONGEST_HOURS = 876_000;

    private final RowValues values;
    private final List<UnreadableRow> faults = new ArrayList<>(0);
    private @Nullable Stamp from;
    private final @Nullable Stamp to;
    private final @Nullable Double downtime;
    private final boolean negative;

    /**
     * Reads the cells.
     *
     * @param forced the unit of a bare downtime, whatever its header says
     * @param endCounts false where the end is only the day the order was closed
     */
    StopCells(RowValues values, @Nullable Span forced, boolean endCounts) {
        this.values = values;
        this.from = stamp(Column.START);
        this.to = endCounts || !isDated(from) ? stamp(Column.END) : null;
        this.downtime = statedDowntime(forced);
        this.negative = downtime == null
                && !faults.isEmpty()
                && values.text(Column.DOWNTIME).startsWith("-");
    }

    /** What was wrong with the cells that had to be passed over. */
    List<UnreadableRow> faults() {
        return faults;
    }

    boolean dateOnly() {
        Stamp used = isDated(from) ? from : to;
        return used != null && used.timeOfDay() == null;
    }

    StopTimes times(ZoneId zone) throws UnreadableRow {
        // With no end to bear it out, a negative downtime may as well be the reversal of another row.
        if (negative && to == null) {
            throw faults.get(faults.size() - 1);
        }
        Stamp end = to;
        if (!isDated(from)) {
            if (end != null && isDated(end) && downtime != null) {
                return StopTimes.until(end, downtime, zone);
            }
            if (faults.isEmpty()) {
                faults.add(lack());
            }
            from = values.day(Column.START);
            if (!isDated(from) && end != null && isDated(end)) {
                return StopTimes.until(end, null, zone);
            }
            from = isDated(from) ? from : stamp(Column.ORDER_DATE);
            // A day in place of the start would make a false length of any end.
            end = null;
        }
        if (from == null || !isDated(from)) {
            throw faults.get(0);
        }
        return StopTimes.from(values, from, end, downtime, zone);
    }

    private UnreadableRow lack() {
        Column lacking = values.header().has(Column.START) ? Column.START : isDated(to) ? Column.DOWNTIME : Column.END;
        if (lacking == Column.START && values.isUndated(lacking)) {
            return values.reject("row.blank", lacking);
        }
        return values.reject(values.text(lacking).isEmpty() ? "row.empty" : "row.date", lacking);
    }

    static @Nullable Double downtime(RowValues values, @Nullable Span forced) throws UnreadableRow {
        Span rowUnit = Span.named(values.text(Column.DOWNTIME_UNIT));
        Double hours = withMinutes(
                values.span(
                        Column.DOWNTIME,
                        forced == null || rowUnit != null
                                ? values.header().heading(Column.DOWNTIME).unit()
                                : forced,
                        rowUnit == null ? values.cells()::unstatedUnit : () -> rowUnit,
                        Span.HOURS),
                values.span(Column.DOWNTIME_MINUTES, () -> Span.MINUTES, Span.HOURS));
        if (hours != null && hours > LONGEST_HOURS) {
            throw values.reject("row.too-long", Column.DOWNTIME);
        }
        return hours;
    }

    /** Both are in hours. 1 beside 30 minutes is a sum, and 1.5 beside 90 minutes says the same twice. */
    private static @Nullable Double withMinutes(@Nullable Double hours, @Nullable Double minutes) {
        if (hours == null || minutes == null) {
            return hours == null ? minutes : hours;
        }
        return hours == Math.rint(hours) && minutes < 1 ? hours + minutes : hours;
    }

    private static boolean isDated(@Nullable Stamp stamp) {
        return stamp != null && stamp.date() != null;
    }

    private @Nullable Stamp stamp(Column column) {
        try {
            return values.stamp(column);
        } catch (UnreadableRow unreadable) {
            faults.add(unreadable);
            return null;
        }
    }

    private @Nullable Double statedDowntime(@Nullable Span forced) {
        if (values.text(Column.DOWNTIME).isEmpty()
                && values.text(Column.DOWNTIME_MINUTES).isEmpty()) {
            return null;
        }
        try {
            return downtime(values, forced);
        } catch (UnreadableRow unreadable) {
            faults.add(unreadable);
            return null;
        }
    }
}
