package andal.ingest.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The zip that holds an xlsx or an ods workbook, and how large it unpacks. */
final class ZippedWorkbook {
    private static final int MOST_ENTRIES = 10_000;

    private ZippedWorkbook() {}

    static List<Sheet> sheets(String name, byte[] content) throws IOException {
        checkSize(name, content);
        try (ZipFile zip = open(content)) {
            return zip.getEntry(OdsWorkbook.CONTENT) == null
                    ? XlsxWorkbook.sheets(name, content)
                    : OdsWorkbook.sheets(name, content);
        }
    }

    /** Counts the bytes that really come out, since a zip's own figures can lie. */
    private static void checkSize(String name, byte[] content) throws IOException {
        try (ZipFile zip = open(content)) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > MOST_ENTRIES) {
                throw new IOException("too many parts");
            }
            long total = 0;
            long held = 0;
            byte[] buffer = new byte[65_536];
            for (ZipArchiveEntry entry : entries) {
                Limit.UNPACKED_SIZE.check(entry.getSize(), name);
                boolean heldInMemory = entry.getName().contains("sharedStrings")
                        || entry.getName().contains("styles");
                try (InputStream in = zip.getInputStream(entry)) {
                    int unbroken = 0;
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        total += count;
                        held += heldInMemory ? count : 0;
                        Limit.UNPACKED_SIZE.check(total, name);
                        unbroken = entry.getName().endsWith(".xml") ? longestText(buffer, count, unbroken, name) : 0;
                    }
                }
            }
            Limit.WORKBOOK_TEXT.check(held, name);
        }
    }

    /** The reader would hold a giant cell whole before its length could be checked. */
    private static int longestText(byte[] buffer, int count, int before, String name) {
        int last = count - 1;
        while (last >= 0 && buffer[last] != '<') {
            last--;
        }
        int unbroken = last < 0 ? before + count : count - last;
        if (unbroken > Limit.ROW_LENGTH.most()) {
            Limit.CELL_LENGTH.check(unbroken, name);
        }
        return unbroken;
    }

    static ZipFile open(byte[] content) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
    }
}
