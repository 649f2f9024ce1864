package andal.ingest.table;

import andal.plant.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Excel's binary workbook of 1997 to 2003, as a stream of records. */
final class XlsWorkbook {
    private static final String STREAM = "Workbook";

    /** A sheet whose cells come out of order is held whole, so it may have no more than this. */
    private static final int MOST_UNORDERED_CELLS = 2_000_000;

    private final String file;
    private final byte[] records;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private SSTRecord strings = new SSTRecord();
    private boolean from1904;

    private XlsWorkbook(String file, byte[] records) {
        this.file = file;
        this.records = records;
    }

    static List<Sheet> sheets(String file, byte[] content) throws IOException {
        XlsWorkbook workbook = new XlsWorkbook(file, records(file, content));
        workbook.stream(0, workbook::define);
        return workbook.sheets;
    }

    private static byte[] records(String file, byte[] content) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            if (!container.getRoot().hasEntryCaseInsensitive(STREAM)) {
                throw unsupported(file);
            }
            try (InputStream in = container.createDocumentInputStream(STREAM)) {
                return in.readNBytes(content.length);
            }
        }
    }

    private static BadInputException unsupported(String file) {
        return new BadInputException(
                file + ": this workbook has a password, or is older than Excel 97. " + Tables.SAVE_AS_XLSX);
    }

    /** The records of the part that begins at the offset, less those of any chart inside it. */
    private void stream(int offset, Predicate<org.apache.poi.hssf.record.Record> reader) {
        RecordFactoryInputStream in =
                new RecordFactoryInputStream(new ByteArrayInputStream(records, offset, records.length - offset), false);
        int depth = 0;
        for (var next = in.nextRecord(); next != null; next = in.nextRecord()) {
            depth += next instanceof BOFRecord ? 1 : next instanceof EOFRecord ? -1 : 0;
            if (depth == 0 || (depth == 1 && !reader.test(next))) {
                return;
            }
        }
        throw new BadInputException(file + ": the workbook is cut short. Copy it again.");
    }

    private boolean define(org.apache.poi.hssf.record.Record next) {
        if (next instanceof FilePassRecord) {
            throw unsupported(file);
        } else if (next instanceof SSTRecord table) {
            strings = table;
        } else if (next instanceof ExtendedFormatRecord style) {
            formatOfStyle.add((int) style.getFormatIndex());
        } else if (next instanceof FormatRecord format) {
            formats.put(format.getIndexCode(), format.getFormatString());
        } else if (next instanceof DateWindow1904Record window) {
            from1904 = window.getWindowing() == 1;
        } else if (next instanceof BoundSheetRecord sheet) {
            sheets.add(new Sheet(
                    sheet.getSheetname(),
                    !sheet.isHidden() && !sheet.isVeryHidden(),
                    reader -> new Pass(reader).read(sheet.getPositionOfBof())));
            Limit.SHEETS.check(sheets.size(), file);
        }
        return true;
    }

    private SheetCell cell(CellValueRecordInterface cell) {
        if (cell instanceof LabelSSTRecord label) {
            return SheetCell.of(strings.getString(label.getSSTIndex()).getString());
        }
        if (cell instanceof LabelRecord label) {
            return SheetCell.of(label.getValue());
        }
        if (cell instanceof NumberRecord number) {
            return numeric(number.getValue(), cell);
        }
        if (cell instanceof BoolErrRecord flag) {
            return SheetCell.of(
                    flag.isBoolean() ? String.valueOf(flag.getBooleanValue()) : error(flag.getErrorValue()));
        }
        return cell instanceof FormulaRecord formula ? result(formula) : SheetCell.EMPTY;
    }

    private SheetCell result(FormulaRecord formula) {
        return switch (formula.getCachedResultTypeEnum()) {
            case NUMERIC -> numeric(formula.getValue(), formula);
            case BOOLEAN -> SheetCell.of(String.valueOf(formula.getCachedBooleanValue()));
            case ERROR -> SheetCell.of(error(formula.getCachedErrorValue()));
            default -> SheetCell.EMPTY;
        };
    }

    private static String error(int code) {
        return FormulaError.forInt(code).getString();
    }

    private SheetCell numeric(double value, CellValueRecordInterface cell) {
        int format = cell.getXFIndex() < formatOfStyle.size() ? formatOfStyle.get(cell.getXFIndex()) : 0;
        return SheetCell.formatted(value, format, formats.get(format), from1904);
    }

    /** One reading of a sheet. The merged ranges come last, so it goes through the records twice. */
    private final class Pass {
        private final Sheet.RowReader reader;
        private final MergedCells merged = new MergedCells();
        private final TreeMap<Integer, List<SheetCell>> pending = new TreeMap<>();
        private boolean inOrder = true;
        private boolean wanted = true;
        private int lastRow;
        private int cellCount;
        private @Nullable FormulaRecord awaitingText;

        Pass(Sheet.RowReader reader) {
            this.reader = reader;
        }

        void read(int offset) {
            stream(offset, this::survey);
            if (!inOrder && cellCount > MOST_UNORDERED_CELLS) {
                throw new BadInputException(file + ": is too large to read in this form. " + Tables.SAVE_AS_XLSX);
            }
            stream(offset, this::take);
            passOnRowsBefore(Integer.MAX_VALUE);
        }

        private boolean survey(org.apache.poi.hssf.record.Record next) {
            if (next instanceof CellValueRecordInterface cell) {
                inOrder &= cell.getRow() >= lastRow;
                lastRow = cell.getRow();
                cellCount++;
            } else if (next instanceof MergeCellsRecord ranges) {
                for (int i = 0; i < ranges.getNumAreas(); i++) {
                    CellRangeAddress range = ranges.getAreaAt(i);
                    merged.add(range.getFirstRow(), range.getLastRow(), range.getFirstColumn());
                }
            }
            return true;
        }

        private boolean take(org.apache.poi.hssf.record.Record next) {
            if (next instanceof CellValueRecordInterface cell) {
                passOnRowsBefore(inOrder ? cell.getRow() : 0);
                awaitingText =
                        cell instanceof FormulaRecord formula && formula.getCachedResultTypeEnum() == CellType.STRING
                                ? formula
                                : null;
                put(cell, cell(cell));
            } else if (next instanceof StringRecord text && awaitingText != null) {
                put(awaitingText, SheetCell.of(text.getString()));
            }
            return wanted;
        }

        private void put(CellValueRecordInterface place, SheetCell cell) {
            if (!cell.text().isEmpty()) {
                int column = Short.toUnsignedInt(place.getColumn());
                Limit.COLUMNS.check(column + 1L, file, place.getRow() + 1);
                Sheet.place(pending.computeIfAbsent(place.getRow(), row -> new ArrayList<>()), column, cell);
            }
        }

        private void passOnRowsBefore(int row) {
            while (wanted && !pending.isEmpty() && pending.firstKey() < row) {
                Map.Entry<Integer, List<SheetCell>> first = pending.pollFirstEntry();
                wanted = reader.take(first.getKey() + 1, merged.mark(first.getKey() + 1, first.getValue()));
            }
        }
    }
}
