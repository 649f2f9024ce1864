package andal.ingest.row;

import andal.ingest.cell.CellReader;
import andal.ingest.cell.DateText;
import andal.ingest.cell.DurationPicture;
import andal.ingest.cell.DurationText;
import andal.ingest.cell.MoneyText;
import andal.ingest.cell.NumberText;
import andal.ingest.cell.Quote;
import andal.ingest.cell.Span;
import andal.ingest.cell.Stamp;
import andal.ingest.cell.TimeText;
import andal.ingest.header.Column;
import andal.ingest.header.Header;
import andal.ingest.table.Row;
import andal.plant.Phrasebook;
import andal.plant.SourceRow;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One data row, read through its header. */
public record RowValues(Header header, Row row, SourceRow source, CellReader cells, Phrasebook words) {
    private static final int LONGEST_NAME = 500;
    private static final Pattern SHORTENED_TIME =
            Pattern.compile("(\\d|1\\d|2[0-4])(\\.0)?|([1-9]|1\\d|2[0-3])\\.[1-5]|0\\.\\d{3,}");
    private static final Pattern FRACTION = Pattern.compile("0\\.\\d+");
    private static final Pattern DOTTED_DATE = Pattern.compile("\\d\\.\\d\\d?\\.\\d");

    public String text(Column column) {
        return header.text(column, row);
    }

    String name(Column column) throws UnreadableRow {
        String name = text(column);
        if (name.length() > LONGEST_NAME) {
            throw reject("row.long-name", column);
        }
        return name;
    }

    /** Null for an empty cell. */
    @Nullable
    Double number(Column column) throws UnreadableRow {
        String text = text(column);
        if (text.isEmpty()) {
            return null;
        }
        Double value = plainNumber(column, text);
        if (value == null) {
            throw reject("row.number", column);
        }
        return value;
    }

    /** An amount of money in one cell; null if it is empty. */
    @Nullable
    Double amount(int index) throws UnreadableRow {
        String text = row.cell(index);
        if (text.isEmpty()) {
            return null;
        }
        Double value = MoneyText.amount(
                text,
                header.heading(index).multiple(),
                digits -> cells.number(Column.COST.key(), digits, row.exact().get(index), source));
        if (value == null) {
            throw new UnreadableRow(words.say("row.number", header.row().cell(index), Quote.of(text)));
        }
        return value;
    }

    int hashOfUnread() {
        int hash = 0;
        for (int index : header.unread()) {
            hash = 31 * hash + row.cell(index).hashCode();
        }
        return hash;
    }

    /** Whether the downtime is a plain number, which leaves its unit to be found elsewhere. */
    public boolean hasBareDowntime() {
        String text = text(Column.DOWNTIME);
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isDigit(text.charAt(i)) && text.charAt(i) != '.' && text.charAt(i) != ',') {
                return false;
            }
        }
        return !text.isEmpty()
                && header.heading(Column.DOWNTIME).picture() == DurationPicture.UNSTATED
                && Span.named(text(Column.DOWNTIME_UNIT)) == null;
    }

    /** Whether the cell that would hold this moment's date is empty. */
    public boolean isUndated(Column column) {
        return !header.has(column) || CellReader.isNoDate(firstCell(column));
    }

    public boolean isUnreadableMoment(Column column) {
        try {
            stamp(column);
            return false;
        } catch (UnreadableRow unreadable) {
            return true;
        }
    }

    /** A length of time in the wanted unit; null for an empty cell. A bare number is in the header's unit, else the given one. */
    @Nullable
    Double span(Column column, Supplier<Span> unstated, Span wanted) throws UnreadableRow {
        return span(column, header.heading(column).unit(), unstated, wanted);
    }

    @Nullable
    Double span(Column column, @Nullable Span stated, Supplier<Span> unstated, Span wanted) throws UnreadableRow {
        String text = header.heading(column).picture().spelledOut(text(column));
        if (text.isEmpty()) {
            return null;
        }
        Double hours = Character.isDigit(text.charAt(text.length() - 1))
                        && text.indexOf(':') < 0
                        && text.indexOf('h') < 0
                        && text.indexOf('u') < 0
                ? null
                : DurationText.hours(text, part -> cells.number(column.key(), part, false, source));
        if (hours == null && text.indexOf(':') >= 0) {
            throw reject("row.number", column);
        }
        double value = hours != null
                ? Span.HOURS.convert(hours, wanted)
                : (stated == null ? unstated.get() : stated).convert(Objects.requireNonNull(number(column)), wanted);
        if (value < 0) {
            throw reject("row.negative", column);
        }
        return value;
    }

    @Nullable
    Double plainNumber(Column column, String text) {
        return cells.number(
                column.key(),
                text,
                header.columns(column).size() == 1
                        && row.exact().get(header.columns(column).get(0)),
                source);
    }

    /** The date and time from however many cells hold them; null if all are empty. */
    @Nullable
    Stamp stamp(Column column) throws UnreadableRow {
        List<Integer> indexes = header.columns(column);
        Stamp stamp = indexes.size() < 3 ? null : DateParts.date(this, indexes);
        if (stamp != null && DateParts.endInHourAndMinute(this, indexes)) {
            return stamp.completedBy(DateParts.time(this, column));
        }
        for (int i = stamp == null ? 0 : 3; i < indexes.size(); i++) {
            String text = row.cell(indexes.get(i));
            if (!CellReader.isNoDate(text)) {
                Stamp part = part(column, indexes.get(i), stamp != null);
                if (part == null) {
                    return joined(column);
                }
                stamp = stamp == null ? part : stamp.completedBy(part);
            }
        }
        return stamp;
    }

    /** The day alone, for when the time beside it cannot be read. */
    @Nullable
    Stamp day(Column column) {
        List<Integer> indexes = header.columns(column);
        if (indexes.size() < 2) {
            return null;
        }
        Stamp stamp = indexes.size() > 3 ? DateParts.date(this, indexes) : cells.date(firstCell(column), source);
        return stamp == null ? null : stamp.dateAlone();
    }

    UnreadableRow reject(String key, Column column) {
        return new UnreadableRow(words.say(
                key,
                String.join(" + ", header.titles(column)),
                Quote.of(text(column)),
                // A log that leaves its machines blank does so with its components.
                column == Column.MACHINE && header.has(Column.COMPONENT) ? "machine, component" : column.key()));
    }

    private String firstCell(Column column) {
        return header.columns(column).isEmpty()
                ? "0.0.0"
                : row.cell(header.columns(column).get(0));
    }

    private boolean isFractionOfSerialDay(Column column, String text) {
        return FRACTION.matcher(text).matches() && NumberText.parse(firstCell(column)) != null;
    }

    private @Nullable Stamp part(Column column, int index, boolean afterDate) {
        String text = row.cell(index);
        // 07.30.00 is a time where the date is known already, or where the log writes no date that way.
        boolean timeExpected = afterDate
                || (column == Column.END
                        && text.length() <= 8
                        && !DOTTED_DATE.matcher(firstCell(Column.START)).find());
        // Saved as CSV, 07.30 and 08.00 lose their zeros too.
        boolean numeric = row.exact().get(index)
                || (timeExpected
                        && (afterDate || header.columns(column).size() == 1)
                        && text.indexOf(':') < 0
                        && (SHORTENED_TIME.matcher(text).matches() || isFractionOfSerialDay(column, text)));
        return part(text, numeric, timeExpected);
    }

    private @Nullable Stamp part(String text, boolean numeric, boolean timeExpected) {
        if (numeric && Double.parseDouble(text) >= 0 && Double.parseDouble(text) <= 24) {
            // Below 1 it is Excel's fraction of a day; above, 7.3 is what Excel made of 07.30.
            double value = Double.parseDouble(text);
            return value < 1
                    ? new Stamp(null, Duration.ofSeconds(Math.round(value * 86_400)), null)
                    : TimeText.parse(String.format(Locale.ROOT, "%.2f", value));
        }
        // A number drops the first zero of 0730.
        Stamp time =
                timeExpected ? TimeText.parse(text.length() == 3 && !text.contains(".") ? "0" + text : text) : null;
        Stamp date = time == null ? cells.date(text, source) : time;
        return date == null && DateText.parse(text) == null ? TimeText.parse(text) : date;
    }

    /** Cells that mean nothing alone may be a date together, as "3 Jan" and "2025" are. */
    private Stamp joined(Column column) throws UnreadableRow {
        Stamp whole = header.columns(column).size() > 1 ? cells.date(text(column), source) : null;
        if (whole == null) {
            throw reject("row.date", column);
        }
        return whole;
    }
}
