package andal.ingest.table;

import andal.plant.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Opens a file by what it holds, whatever its name says. */
public final class Tables {
    public static final String SAVE_AS_XLSX =
            "Open it in Excel or LibreOffice, choose Save As, and save it as .xlsx (with no password) or as CSV.";

    private Tables() {}

    public static byte[] bytes(Path file) {
        try {
            Limit.FILE_SIZE.check(Files.size(file), file.toString());
            return Files.readAllBytes(file);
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
        if (startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new BadInputException(
                    name + ": this is an old .xls workbook, or one with a password. " + SAVE_AS_XLSX);
        }
        if (startsWith(content, 'P', 'K', 3, 4)) {
            return SheetTable.of(name, content, sheet);
        }
        return List.of(TextTable.of(
                name, startsWith(content, 0x1F, 0x8B) ? gunzip(name, content) : content, encoding, headerScore));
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
