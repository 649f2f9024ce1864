package andal.ingest.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Excel's workbook since 2007. */
final class XlsxWorkbook {
    private final String file;
    private final byte[] content;
    private final int index;
    private final String relationshipId;
    private @Nullable MergedCells merged;

    private XlsxWorkbook(String file, byte[] content, int index, String relationshipId) {
        this.file = file;
        this.content = content;
        this.index = index;
        this.relationshipId = relationshipId;
    }

    static List<Sheet> sheets(String file, byte[] content) throws IOException {
        try (ReadableWorkbook workbook = open(content)) {
            return workbook.getSheets()
                    .map(sheet -> new Sheet(
                            sheet.getName(),
                            sheet.getVisibility() != SheetVisibility.HIDDEN
                                    && sheet.getVisibility() != SheetVisibility.VERY_HIDDEN,
                            new XlsxWorkbook(file, content, sheet.getIndex(), sheet.getId())::read))
                    .toList();
        }
    }

    private static ReadableWorkbook open(byte[] content) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true));
    }

    private void read(Sheet.RowReader reader) throws IOException {
        MergedCells ranges = surveyed();
        try (ReadableWorkbook workbook = open(content);
                Stream<org.dhatim.fastexcel.reader.Row> rows =
                        workbook.getSheet(index).orElseThrow().openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator(); each.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row source = each.next();
                List<SheetCell> cells = new ArrayList<>(source.getCellCount());
                source.forEach(cell -> cells.add(cell(cell, workbook.isDate1904())));
                if (!reader.take(source.getRowNum(), ranges.mark(source.getRowNum(), cells))) {
                    return;
                }
            }
        }
    }

    private synchronized MergedCells surveyed() throws IOException {
        if (merged == null) {
            merged = XlsxSurvey.of(file, content, relationshipId);
        }
        return merged;
    }

    private static SheetCell cell(@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return SheetCell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return SheetCell.formatted(
                    number.doubleValue(),
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    cell.getDataFormatString(),
                    from1904);
        }
        if (cell.getValue() != null) {
            return SheetCell.of(cell.getValue().toString());
        }
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        // A formula that was never calculated has no value, which is not the same as an empty one.
        return SheetCell.of(raw.isEmpty() && cell.getFormula() != null ? "=" + cell.getFormula() : raw);
    }
}
