package andal.archive.compare;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Compares two workbooks part by part, so that a formula, a format or a hidden row counts as much as a value. */
final class Workbooks {
    /** It holds the time of writing. */
    private static final String PROPERTIES = "docProps/core.xml";

    private static final String DATE = "yyyy-mm-dd";

    private Workbooks() {}

    static Optional<String> firstDifference(byte[] archived, byte[] repeated) throws IOException {
        try (ZipFile one = open(archived);
                ZipFile other = open(repeated)) {
            if (!names(one).equals(names(other))) {
                return Optional.of("in the parts that it has");
            }
            for (String name : names(other)) {
                byte[] expected = part(other, name, Integer.MAX_VALUE);
                byte[] found = part(one, name, (int) Math.min(Integer.MAX_VALUE, expected.length * 2L));
                if (Rounding.FIGURES.firstDifference(found, expected) >= 0) {
                    return Optional.of("in " + name);
                }
            }
            return Optional.empty();
        }
    }

    /** The first cell with a formula, or with a number that is neither a date nor one of these. */
    static Optional<String> firstFigureOutside(byte[] workbook, Set<Double> figures) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(workbook), new ReadingOptions(true, false))) {
            for (Sheet sheet : book.getSheets().toList()) {
                try (Stream<Row> rows = sheet.openStream()) {
                    Optional<Cell> foreign = rows.flatMap(Row::stream)
                            .filter(cell -> cell != null && isOutside(cell, figures))
                            .findFirst();
                    if (foreign.isPresent()) {
                        return Optional.of(sheet.getName() + "!" + foreign.get().getAddress());
                    }
                }
            }
            return Optional.empty();
        }
    }

    private static boolean isOutside(Cell cell, Set<Double> figures) {
        return cell.getType() == CellType.FORMULA
                || (cell.getType() == CellType.NUMBER
                        && !DATE.equals(cell.getDataFormatString())
                        && !figures.contains(Double.parseDouble(cell.getRawValue()) + 0.0));
    }

    private static ZipFile open(byte[] workbook) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get();
    }

    private static List<String> names(ZipFile workbook) {
        return Collections.list(workbook.getEntries()).stream()
                .map(ZipArchiveEntry::getName)
                .sorted()
                .toList();
    }

    private static byte[] part(ZipFile workbook, String name, int mostBytes) throws IOException {
        try (InputStream in = workbook.getInputStream(workbook.getEntry(name))) {
            byte[] part = in.readNBytes(mostBytes);
            return name.equals(PROPERTIES)
                    ? new String(part, StandardCharsets.UTF_8)
                            .replaceAll(">\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z<", "><")
                            .getBytes(StandardCharsets.UTF_8)
                    : part;
        }
    }
}
