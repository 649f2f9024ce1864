package andal.ingest.table;

import andal.plant.BadInputException;
import andal.plant.Names;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook. A formula gives its stored value, and a merged cell its value on each of its rows. */
public final class SheetTable implements Table {
    private final String name;
    private final byte[] content;
    private final int index;
    private final String sheetName;
    private final List<CellRangeAddress> merged;

    private record Carried(SheetCell cell, int lastRow) {}

    private SheetTable(String name, byte[] content, Sheet sheet) throws IOException {
        this.name = name;
        this.content = content;
        this.index = sheet.getIndex();
        this.sheetName = sheet.getName();
        this.merged = WorkbookParts.mergedDownwards(content, sheet.getId());
    }

    static List<Table> of(String file, byte[] content, @Nullable String wanted) {
        try {
            WorkbookParts.checkSize(file, content);
            try (ReadableWorkbook workbook = open(content)) {
                List<Sheet> all = workbook.getSheets().toList();
                List<Sheet> chosen = all.stream()
                        .filter(sheet -> wanted == null
                                ? isVisible(sheet)
                                : Names.key(sheet.getName()).equals(Names.key(wanted)))
                        .toList();
                if (chosen.isEmpty()) {
                    throw new BadInputException(
                            file + ": has no " + (wanted == null ? "visible sheet" : "sheet \"" + wanted + "\"")
                                    + ". Set input.sheet to one of: "
                                    + all.stream().map(Sheet::getName).collect(Collectors.joining(", ")) + ".");
                }
                List<Table> tables = new ArrayList<>();
                for (Sheet sheet : chosen) {
                    tables.add(new SheetTable(
                            chosen.size() == 1 ? file : file + " [" + sheet.getName() + "]", content, sheet));
                }
                return tables;
            }
        } catch (IOException | RuntimeException fault) {
            throw damaged(file, fault);
        }
    }

    private static boolean isVisible(Sheet sheet) {
        return sheet.getVisibility() != SheetVisibility.HIDDEN && sheet.getVisibility() != SheetVisibility.VERY_HIDDEN;
    }

    private static ReadableWorkbook open(byte[] content) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true));
    }

    /** The library reports a malformed workbook by many kinds of unchecked exception. */
    private static BadInputException damaged(String name, Exception fault) {
        return fault instanceof BadInputException known
                ? known
                : new BadInputException(name + ": is not a readable .xlsx workbook. " + Tables.SAVE_AS_XLSX, fault);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String sheet() {
        return sheetName;
    }

    @Override
    public String format() {
        return "workbook sheet \"" + sheetName + "\"";
    }

    @Override
    public void read(Predicate<Row> reader) {
        try (ReadableWorkbook workbook = open(content);
                Stream<org.dhatim.fastexcel.reader.Row> rows =
                        workbook.getSheet(index).orElseThrow().openStream()) {
            Map<Integer, Carried> carried = new HashMap<>();
            int nextRange = 0;
            int count = 0;
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator(); each.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row source = each.next();
                Limit.ROWS.check(++count, name);
                List<SheetCell> cells = new ArrayList<>(source.getCellCount());
                source.forEach(cell -> cells.add(SheetCell.of(cell, workbook.isDate1904())));
                for (;
                        nextRange < merged.size() && merged.get(nextRange).getFirstRow() < source.getRowNum();
                        nextRange++) {
                    CellRangeAddress range = merged.get(nextRange);
                    if (range.getFirstColumn() < cells.size()) {
                        carried.put(
                                range.getFirstColumn(),
                                new Carried(cells.get(range.getFirstColumn()), range.getLastRow() + 1));
                    }
                }
                Row row = row(source.getRowNum(), cells, carried);
                if (!row.isBlank() && !reader.test(row)) {
                    return;
                }
            }
        } catch (IOException | RuntimeException fault) {
            throw damaged(name, fault);
        }
    }

    private Row row(int number, List<SheetCell> cells, Map<Integer, Carried> carried) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).text().isEmpty()) {
            width--;
        }
        carried.values().removeIf(value -> value.lastRow() < number);
        // A row with nothing of its own is only the lower half of a tall one.
        if (width > 0) {
            width = Math.max(
                    width,
                    carried.keySet().stream()
                            .mapToInt(column -> column + 1)
                            .max()
                            .orElse(0));
        }
        Limit.COLUMNS.check(width, name, number);
        List<String> texts = new ArrayList<>(width);
        BitSet exact = new BitSet();
        for (int i = 0; i < width; i++) {
            Carried above = carried.get(i);
            SheetCell own = i < cells.size() ? cells.get(i) : SheetCell.EMPTY;
            SheetCell cell = above == null ? own : above.cell();
            Limit.CELL_LENGTH.check(cell.text().length(), name, number);
            texts.add(cell.text());
            exact.set(i, cell.exact());
        }
        return new Row(number, texts, exact);
    }
}
