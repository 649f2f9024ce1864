package andal.ingest.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's cell as text that can be read only one way: dates in ISO form, times as h:mm:ss.
 *
 * @param exact whether it is a plain number
 * @param height the rows that it spans
 */
record SheetCell(String text, boolean exact, int height) {
    static final SheetCell EMPTY = new SheetCell("", false, 1);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern DATE_OR_TIME_CODE = Pattern.compile("[dmyhs]");
    /** A smaller serial is a length of time, though Excel shows it as a day in January 1900. */
    private static final double FIRST_REAL_DATE = 400;

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final long HALF_A_SECOND = 500_000_000;
    private static final double LAST_DATE = 2_900_000;
    private static final double SECONDS_IN_DAY = 86_400;

    static SheetCell of(String text) {
        return new SheetCell(Row.trim(text), false, 1);
    }

    static SheetCell number(double value) {
        return Double.isFinite(value)
                ? new SheetCell(
                        new BigDecimal(value)
                                .round(new MathContext(15))
                                .stripTrailingZeros()
                                .toPlainString(),
                        true,
                        1)
                : of("#NUM!");
    }

    /** A number of Excel's, which its format may make a date or a time. */
    static SheetCell formatted(double value, int formatId, @Nullable String formatText, boolean from1904) {
        String format = format(formatId, formatText);
        if (!DATE_OR_TIME_CODE.matcher(format).find() || !(Math.abs(value) <= LAST_DATE)) {
            return number(value);
        }
        if (value < FIRST_REAL_DATE || format.contains("[")) {
            return days(value);
        }
        return moment(
                (from1904 ? LocalDate.of(1904, 1, 1) : DAY_ZERO)
                        .atStartOfDay()
                        .plusSeconds(Math.round(value * SECONDS_IN_DAY)),
                format.contains("h"));
    }

    /** A length of time, or a time of day. */
    static SheetCell days(double value) {
        long seconds = Math.round(Math.abs(value) * SECONDS_IN_DAY);
        return of(String.format(
                Locale.ROOT, "%s%d:%02d:%02d", value < 0 ? "-" : "", seconds / 3600, seconds / 60 % 60, seconds % 60));
    }

    /** The XML formats store a date in ISO form, and a time alone as a moment at the start of their calendar. */
    static SheetCell isoDate(String text) {
        LocalDateTime moment;
        try {
            moment = LocalDateTime.parse(text).plusNanos(HALF_A_SECOND).withNano(0);
        } catch (DateTimeParseException dayAlone) {
            return of(text);
        }
        double serial = Duration.between(DAY_ZERO.atStartOfDay(), moment).toSeconds() / SECONDS_IN_DAY;
        return serial < FIRST_REAL_DATE ? days(serial < 1 ? serial : serial - 1) : moment(moment, false);
    }

    SheetCell spanning(int rows) {
        return rows == height ? this : new SheetCell(text, exact, rows);
    }

    private static SheetCell moment(LocalDateTime moment, boolean showsTime) {
        boolean dayOnly = !showsTime && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return of(moment.format(dayOnly ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME));
    }

    private static String format(int id, @Nullable String text) {
        if ((id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return "d";
        }
        if ((id >= 18 && id <= 22) || (id >= 45 && id <= 47)) {
            return id == 22 ? "d h" : "h";
        }
        return LITERALS.matcher(Objects.requireNonNullElse(text, "").toLowerCase(Locale.ROOT))
                .replaceAll("");
    }
}
