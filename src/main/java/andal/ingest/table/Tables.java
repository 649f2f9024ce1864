package andal.ingest.table;

import andal.hashing.FileSums;
import andal.plant.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Opens a file by what it holds, whatever its name says. */
public final class Tables {
    public static final String SAVE_AS_XLSX =
            "Open it in Excel or LibreOffice, choose Save As, and save it as .xlsx (with no password) or as CSV.";

    private static final int OPENING = 8192;
    private static final Pattern MIME_HEADER = Pattern.compile("(?i)MIME-Version:");
    private static final Pattern MARKUP = Pattern.compile(
            "(?i)\\s*<([?!]|(html|head|meta|link|title|style|body|div|span|p|h\\d|br|b|font|center|form|table|(\\w+:)?workbook)[\\s/>])");
    private static final Pattern HTML_TABLE = Pattern.compile("(?i)<(html|tr)[\\s>]");

    private Tables() {}

    private interface Reading<T> {
        T from(Path file) throws IOException;
    }

    public static byte[] bytes(Path file) {
        return read(file, Files::readAllBytes);
    }

    public static FileSums sums(Path file) {
        return read(file, FileSums::of);
    }

    private static <T> T read(Path file, Reading<T> reading) {
        try {
            Limit.FILE_SIZE.check(Files.size(file), file.toString());
            return reading.from(file);
        } catch (IOException unreadable) {
            throw new BadInputException(
                    file + ": cannot be read. Check that it exists and that this user may read it.", unreadable);
        }
    }

    /**
     * Returns a workbook's sheets, or the one table of a text file.
     *
     * @param sheet the only sheet to read; null for all that are visible
     * @param headerScore how well a row serves as a header, which tells the right delimiter from the wrong ones
     */
    public static List<Table> open(
            String name,
            byte[] content,
            @Nullable String encoding,
            @Nullable String sheet,
            ToIntFunction<Row> headerScore) {
        if (content.length == 0) {
            throw new BadInputException(
                    name + ": the file is empty, with no header and no rows. Export it again, or remove it.");
        }
        byte[] plain = startsWith(content, 0x1F, 0x8B) ? gunzip(name, content) : content;
        SheetTable.Workbook workbook = workbook(plain, encoding);
        return workbook == null
                ? List.of(TextTable.of(name, plain, encoding, headerScore))
                : SheetTable.of(name, plain, sheet, workbook);
    }

    /** Null for delimited text. */
    private static SheetTable.@Nullable Workbook workbook(byte[] content, @Nullable String encoding) {
        if (startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
            return XlsWorkbook::sheets;
        }
        if (startsWith(content, 'P', 'K', 3, 4)) {
            return ZippedWorkbook::sheets;
        }
        String opening = opening(content);
        if (MIME_HEADER.matcher(opening).lookingAt()) {
            return (file, bytes) -> WebPage.packedSheets(file, bytes, encoding);
        }
        if (!MARKUP.matcher(opening).lookingAt()) {
            return null;
        }
        return opening.contains(XmlSpreadsheet.NAMESPACE)
                        && !HTML_TABLE.matcher(opening).find()
                ? XmlSpreadsheet::sheets
                : (file, bytes) -> WebPage.sheets(file, bytes, encoding);
    }

    /** The first ASCII characters, which are the same in every encoding once a byte-order mark and zeros are left out. */
    static String opening(byte[] content) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < Math.min(content.length, OPENING); i++) {
            if (content[i] > 0) {
                text.append((char) content[i]);
            }
        }
        return text.toString();
    }

    static boolean startsWith(byte[] content, int... marks) {
        return content.length >= marks.length
                && IntStream.range(0, marks.length).allMatch(i -> content[i] == (byte) marks[i]);
    }

    private static byte[] gunzip(String name, byte[] content) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(content))) {
            byte[] unpacked = in.readNBytes(Limit.FILE_SIZE.most() + 1);
            Limit.FILE_SIZE.check(unpacked.length, name + " (unpacked)");
            return unpacked;
        } catch (IOException damaged) {
            throw new BadInputException(name + ": the gzip file is damaged or cut short. Copy it again.", damaged);
        }
    }
}
