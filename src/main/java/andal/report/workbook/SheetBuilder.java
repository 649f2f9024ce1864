package andal.report.workbook;

import andal.lifedata.TestResult;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import andal.report.Display;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A sheet of real numbers and dates under a frozen, filtered header. Text is written as text, so it is never a formula. */
final class SheetBuilder<T> {
    private static final int MOST_ROWS = 1_000_000;

    /** Few enough that they and their cells stay in the processor's cache. */
    private static final int ROWS_IN_MEMORY = 100;

    private static final int LONGEST_TEXT = 32_000;

    private final List<Column<T>> columns = new ArrayList<>();
    private final Display display;
    private final String unit;
    private final String currency;

    private record Column<T>(
            String header, double width, @Nullable String format, Function<T, @Nullable Object> value) {}

    SheetBuilder(JobSettings job, Display display) {
        this.display = display;
        this.unit = display.unit();
        this.currency = Objects.requireNonNullElse(job.currency(), display.say("money"));
    }

    /** A figure of something that may be absent. */
    static <T, P, V> Function<T, @Nullable V> part(Function<T, @Nullable P> whole, Function<P, @Nullable V> part) {
        return row -> {
            P found = whole.apply(row);
            return found == null ? null : part.apply(found);
        };
    }

    SheetBuilder<T> text(String key, Function<T, @Nullable Object> value) {
        return add(key, 22, null, value);
    }

    SheetBuilder<T> sentence(String key, Function<T, @Nullable Object> value) {
        return add(key, 90, null, value);
    }

    SheetBuilder<T> number(String key, Function<T, @Nullable Object> value) {
        return add(key, 15, null, value);
    }

    SheetBuilder<T> money(String key, Function<T, @Nullable Object> value) {
        return add(key, 20, "#,##0.00", value);
    }

    SheetBuilder<T> share(String key, Function<T, @Nullable Object> value) {
        return add(key, 15, "0.00%", value);
    }

    SheetBuilder<T> date(String key, Function<T, @Nullable Object> value) {
        return add(key, 13, "yyyy-mm-dd", value);
    }

    SheetBuilder<T> component(Function<T, ComponentId> id) {
        return text("machine", item -> id.apply(item).machine())
                .text("component", item -> id.apply(item).component());
    }

    /** Two columns: the statistic and its p-value. */
    SheetBuilder<T> test(String name, Function<T, @Nullable TestResult> test) {
        columns.add(new Column<>(
                name,
                15,
                null,
                item -> Optional.ofNullable(test.apply(item))
                        .map(TestResult::statistic)
                        .orElse(null)));
        columns.add(new Column<>(
                name + ", p",
                15,
                null,
                item -> Optional.ofNullable(test.apply(item))
                        .map(TestResult::pValue)
                        .orElse(null)));
        return this;
    }

    /** Writes nothing for no items, and continues on a further sheet where one cannot hold them. */
    void write(Workbook workbook, String nameKey, List<T> items) throws IOException {
        for (int first = 0; first < items.size(); first += MOST_ROWS) {
            Worksheet sheet = workbook.newWorksheet(
                    display.say("sheet." + nameKey) + (first == 0 ? "" : " " + (first / MOST_ROWS + 1)));
            fill(sheet, items.subList(first, Math.min(items.size(), first + MOST_ROWS)));
            sheet.finish();
        }
    }

    private void fill(Worksheet sheet, List<T> items) throws IOException {
        for (int c = 0; c < columns.size(); c++) {
            sheet.value(0, c, columns.get(c).header());
            sheet.width(c, columns.get(c).width());
        }
        sheet.range(0, 0, 0, columns.size() - 1)
                .style()
                .bold()
                .wrapText(true)
                .verticalAlignment("top")
                .fillColor("E6EAED")
                .set();
        sheet.rowHeight(0, 48);
        sheet.freezePane(0, 1);
        sheet.setAutoFilter(0, 0, items.size(), columns.size() - 1);
        for (int first = 0; first < items.size(); first += ROWS_IN_MEMORY) {
            int end = Math.min(items.size(), first + ROWS_IN_MEMORY);
            // From the right, so that no row's array has to grow.
            for (int c = columns.size() - 1; c >= 0; c--) {
                Column<T> column = columns.get(c);
                for (int r = first; r < end; r++) {
                    put(sheet, r + 1, c, column.value().apply(items.get(r)));
                }
                if (column.format() != null) {
                    sheet.range(first + 1, c, end, c)
                            .style()
                            .format(column.format())
                            .set();
                }
            }
            sheet.flush();
        }
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object value) {
        if (value instanceof Number number) {
            if (Double.isFinite(number.doubleValue())) {
                sheet.value(row, column, number instanceof Double real ? new CellNumber(real) : number);
            }
        } else if (value instanceof LocalDate date) {
            sheet.value(row, column, date.atStartOfDay());
        } else if (value instanceof Boolean flag) {
            sheet.value(row, column, flag);
        } else if (value != null) {
            String text = value.toString();
            sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        }
    }

    private SheetBuilder<T> add(
            String key, double width, @Nullable String format, Function<T, @Nullable Object> value) {
        String[] parts = key.split("/", -1);
        String name = parts[parts.length - 1];
        String header = display.say(name.contains(".") ? name : "column." + name, unit, currency);
        columns.add(
                new Column<>(parts.length > 1 ? display.say(parts[0]) + ": " + header : header, width, format, value));
        return this;
    }
}
