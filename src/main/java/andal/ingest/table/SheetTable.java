package andal.ingest.table;

import andal.plant.BadInputException;
import andal.plant.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A sheet of a workbook. A formula gives its stored value, and a merged cell its value on each of its rows. */
public final class SheetTable implements Table {
    private final String name;
    private final Sheet sheet;

    /** Lists the sheets of one kind of workbook. */
    interface Workbook {
        List<Sheet> sheets(String file, byte[] content) throws IOException;
    }

    private record Carried(SheetCell cell, long lastRow) {}

    private SheetTable(String name, Sheet sheet) {
        this.name = name;
        this.sheet = sheet;
    }

    static List<Table> of(String file, byte[] content, @Nullable String wanted, Workbook workbook) {
        List<Sheet> all;
        try {
            all = workbook.sheets(file, content);
        } catch (IOException | RuntimeException fault) {
            throw damaged(file, fault);
        }
        List<Sheet> chosen =
                all.stream().filter(sheet -> isChosen(sheet, wanted)).toList();
        if (chosen.isEmpty()) {
            throw new BadInputException(
                    file + ": has no " + (wanted == null ? "visible sheet" : "sheet \"" + wanted + "\"")
                            + ". Set input.sheet to one of: "
                            + all.stream().map(Sheet::name).collect(Collectors.joining(", ")) + ".");
        }
        return chosen.stream()
                .<Table>map(
                        sheet -> new SheetTable(chosen.size() == 1 ? file : file + " [" + sheet.name() + "]", sheet))
                .toList();
    }

    private static boolean isChosen(Sheet sheet, @Nullable String wanted) {
        String own = sheet.name();
        return (wanted == null || own == null)
                ? sheet.visible()
                : Names.key(own).equals(Names.key(wanted));
    }

    /** The libraries report a malformed workbook by many kinds of unchecked exception. */
    private static BadInputException damaged(String name, Exception fault) {
        return fault instanceof BadInputException known
                ? known
                : new BadInputException(name + ": is not a readable workbook. " + Tables.SAVE_AS_XLSX, fault);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable String sheet() {
        return sheet.name();
    }

    @Override
    public String format() {
        return sheet.name() == null ? "HTML table" : "workbook sheet \"" + sheet.name() + "\"";
    }

    @Override
    public void read(Predicate<Row> reader) {
        Pass pass = new Pass();
        try {
            sheet.rows().read((number, cells) -> {
                Row row = pass.row(number, cells);
                return row.isBlank() || reader.test(row);
            });
        } catch (IOException | RuntimeException fault) {
            throw damaged(name, fault);
        }
    }

    /** One reading, from the top. A small file can repeat a cell without end, so the limits count what comes out. */
    private final class Pass {
        private final Map<Integer, Carried> carried = new HashMap<>();
        private int rows;
        private long text;

        Row row(int number, List<SheetCell> cells) {
            Limit.ROWS.check(++rows, name);
            carried.values().removeIf(value -> value.lastRow() < number);
            int width = width(cells);
            Limit.COLUMNS.check(width, name, number);
            List<String> texts = new ArrayList<>(width);
            BitSet exact = new BitSet();
            long length = width;
            for (int i = 0; i < width; i++) {
                SheetCell cell = cell(number, i, i < cells.size() ? cells.get(i) : SheetCell.EMPTY);
                Limit.CELL_LENGTH.check(cell.text().length(), name, number);
                length += cell.text().length();
                texts.add(cell.text());
                exact.set(i, cell.exact());
            }
            Limit.ROW_LENGTH.check(length, name, number);
            text += length;
            Limit.UNPACKED_SIZE.check(text, name);
            return new Row(number, texts, exact);
        }

        private SheetCell cell(int number, int column, SheetCell own) {
            if (own.height() > 1) {
                carried.put(column, new Carried(own, (long) number + own.height() - 1));
            }
            Carried above = carried.isEmpty() ? null : carried.get(column);
            return above == null ? own : above.cell();
        }

        private int width(List<SheetCell> cells) {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).text().isEmpty()) {
                width--;
            }
            // A row with nothing of its own is only the lower half of a tall one.
            if (width > 0) {
                for (int column : carried.keySet()) {
                    width = Math.max(width, column + 1);
                }
            }
            return width;
        }
    }
}
