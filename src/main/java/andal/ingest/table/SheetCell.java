package andal.ingest.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's cell as text that can be read only one way: dates in ISO form, times as h:mm:ss.
 *
 * @param exact whether it is a plain number
 */
record SheetCell(String text, boolean exact) {
    static final SheetCell EMPTY = new SheetCell("", false);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern DATE_OR_TIME_CODE = Pattern.compile("[dmyhs]");
    /** A smaller serial is a length of time, though Excel shows it as a day in January 1900. */
    private static final double FIRST_REAL_DATE = 400;

    private static final double LAST_DATE = 2_900_000;
    private static final double SECONDS_IN_DAY = 86_400;

    static SheetCell of(@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return numeric(number.doubleValue(), format(cell), from1904);
        }
        if (cell.getValue() != null) {
            return new SheetCell(Row.trim(cell.getValue().toString()), false);
        }
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        // A formula that was never calculated has no value, which is not the same as an empty one.
        return new SheetCell(
                raw.isEmpty() && cell.getFormula() != null ? "=" + cell.getFormula() : Row.trim(raw), false);
    }

    private static String format(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return "d";
        }
        if ((id >= 18 && id <= 22) || (id >= 45 && id <= 47)) {
            return id == 22 ? "d h" : "h";
        }
        return LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")
                        .toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    private static SheetCell numeric(double value, String format, boolean from1904) {
        if (!Double.isFinite(value)) {
            return new SheetCell("#NUM!", false);
        }
        if (!DATE_OR_TIME_CODE.matcher(format).find() || Math.abs(value) > LAST_DATE) {
            return new SheetCell(
                    new BigDecimal(value)
                            .round(new MathContext(15))
                            .stripTrailingZeros()
                            .toPlainString(),
                    true);
        }
        long seconds = Math.round(Math.abs(value) * SECONDS_IN_DAY);
        if (value < FIRST_REAL_DATE || format.contains("[")) {
            return new SheetCell(
                    String.format(
                            Locale.ROOT,
                            "%s%d:%02d:%02d",
                            value < 0 ? "-" : "",
                            seconds / 3600,
                            seconds / 60 % 60,
                            seconds % 60),
                    false);
        }
        LocalDateTime moment = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                .atStartOfDay()
                .plusSeconds(seconds);
        boolean dayOnly = !format.contains("h") && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return new SheetCell(
                moment.format(dayOnly ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME),
                false);
    }
}
