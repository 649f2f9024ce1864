package andal.ingest.row;

import andal.ingest.cell.Stamp;
import andal.ingest.cell.TimeText;
import andal.ingest.header.Column;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a date whose year, month and day have a column each. */
final class DateParts {
    private DateParts() {}

    /** From the first three of these columns, in the order that their headers give, or else their values. */
    static @Nullable Stamp date(RowValues values, List<Integer> indexes) {
        String year = cell(values, indexes, "year");
        String month = cell(values, indexes, "month");
        String day = cell(values, indexes, "day");
        String text = year == null || month == null || day == null
                ? whole(values, indexes.get(0)) + "-" + whole(values, indexes.get(1)) + "-"
                        + whole(values, indexes.get(2))
                : (year.length() == 2 ? "20" : "") + year + "-" + month + "-" + day;
        return values.cells().date(text, values.source());
    }

    static boolean endInHourAndMinute(RowValues values, List<Integer> indexes) {
        return indexes.size() == 5 && whole(values, indexes.get(3)).length() <= 2;
    }

    static Stamp time(RowValues values, Column column) throws UnreadableRow {
        List<Integer> indexes = values.header().columns(column);
        String hour = whole(values, indexes.get(3));
        String minute = whole(values, indexes.get(4));
        Stamp time = hour.isEmpty()
                ? Stamp.EMPTY
                : TimeText.parse(hour + ":" + "00".substring(Math.min(2, minute.length())) + minute);
        if (time == null) {
            throw values.reject("row.date", column);
        }
        return time;
    }

    private static @Nullable String cell(RowValues values, List<Integer> indexes, String part) {
        for (int index : indexes.subList(0, 3)) {
            if (part.equals(values.header().heading(index).datePart())) {
                return whole(values, index);
            }
        }
        return null;
    }

    /** Programs that hold every number as a fraction write 2025.0. */
    private static String whole(RowValues values, int index) {
        String cell = values.row().cell(index);
        return cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
    }
}
