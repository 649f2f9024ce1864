package andal.ingest;

import andal.ingest.cell.CellReader;
import andal.ingest.cell.DateText;
import andal.ingest.cell.DurationText;
import andal.ingest.cell.MoneyText;
import andal.ingest.cell.Span;
import andal.ingest.cell.Stamp;
import andal.ingest.cell.TimeText;
import andal.ingest.table.Row;
import andal.plant.Names;
import andal.plant.Phrasebook;
import andal.plant.SourceRow;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One data row, read through its header. */
record RowValues(Header header, Row row, SourceRow source, CellReader cells, Phrasebook words) {
    private static final int LONGEST_NAME = 500;
    private static final int LONGEST_QUOTE = 60;
    private static final Pattern SHORTENED_TIME = Pattern.compile("([1-9]|1\\d|2[0-4])(\\.[1-5])?");
    private static final Pattern DOTTED_DATE = Pattern.compile("\\d\\.\\d\\d?\\.\\d");

    String text(Column column) {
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
        Double value = column == Column.COST
                ? MoneyText.amount(text, header.costMultiple(), digits -> plainNumber(column, digits))
                : plainNumber(column, text);
        if (value == null) {
            throw reject("row.number", column);
        }
        return value;
    }

    /** A length of time in the wanted unit; null for an empty cell. A bare number is in the header's unit, else the given one. */
    @Nullable
    Double span(Column column, Supplier<Span> unstated, Span wanted) throws UnreadableRow {
        String text = header.picture(column).spelledOut(text(column));
        if (text.isEmpty()) {
            return null;
        }
        Double hours = Character.isDigit(text.charAt(text.length() - 1)) && text.indexOf(':') < 0
                ? null
                : DurationText.hours(text, part -> cells.number(column.key(), part, false, source));
        if (hours == null && text.indexOf(':') >= 0) {
            throw reject("row.number", column);
        }
        Span stated = header.unit(column);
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
        Stamp stamp = null;
        for (int index : header.columns(column)) {
            String text = row.cell(index);
            if (!CellReader.isNoDate(text)) {
                // 07.30.00 is a time where the date is already known, or where the log does not write its dates that
                // way.
                boolean timeExpected = stamp != null
                        || (column == Column.END
                                && text.length() <= 8
                                && !DOTTED_DATE.matcher(firstCell(Column.START)).find());
                // Saved as CSV, 07.30 and 08.00 lose their zeros too.
                boolean numeric = row.exact().get(index)
                        || (timeExpected
                                && (stamp != null || header.columns(column).size() == 1)
                                && SHORTENED_TIME.matcher(text).matches());
                Stamp part = part(text, numeric, timeExpected);
                if (part == null) {
                    return joined(column);
                }
                stamp = stamp == null ? part : stamp.completedBy(part);
            }
        }
        return stamp;
    }

    UnreadableRow reject(String key, Column column) {
        return new UnreadableRow(words.say(key, String.join(" + ", header.titles(column)), quote(text(column))));
    }

    static String quote(String text) {
        return Names.tidy(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text);
    }

    private String firstCell(Column column) {
        return header.has(column) ? row.cell(header.columns(column).get(0)) : "0.0.0";
    }

    private @Nullable Stamp part(String text, boolean numeric, boolean timeExpected) {
        if (numeric && Double.parseDouble(text) >= 0 && Double.parseDouble(text) <= 24) {
            // Below 1 it is Excel's fraction of a day; above, 7.3 is what Excel made of 07.30.
            double value = Double.parseDouble(text);
            return value < 1
                    ? new Stamp(null, Duration.ofSeconds(Math.round(value * 86_400)), null)
                    : TimeText.parse(String.format(Locale.ROOT, "%.2f", value));
        }
        Stamp time = timeExpected ? TimeText.parse(text) : null;
        Stamp date = time == null ? cells.date(text, source) : time;
        return date == null && DateText.parse(text) == null ? TimeText.parse(text) : date;
    }

    /** A date spread over day, month and year columns makes sense only as a whole. */
    private Stamp joined(Column column) throws UnreadableRow {
        Stamp whole = header.columns(column).size() > 1 ? cells.date(text(column), source) : null;
        if (whole == null) {
            throw reject("row.date", column);
        }
        return whole;
    }
}
