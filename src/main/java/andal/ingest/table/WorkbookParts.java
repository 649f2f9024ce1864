package andal.ingest.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What the workbook reader does not tell: how large a workbook unpacks, and which cells are merged. */
final class WorkbookParts {
    private static final int MOST_ENTRIES = 10_000;

    private WorkbookParts() {}

    /** Counts the bytes that really come out, since a zip's own figures can lie. */
    static void checkSize(String name, byte[] content) throws IOException {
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

    /** The ranges that span several rows, topmost first. */
    static List<CellRangeAddress> mergedDownwards(byte[] content, String relationshipId) throws IOException {
        try (ZipFile zip = open(content)) {
            List<String> targets = new ArrayList<>();
            scan(zip, "xl/_rels/workbook.xml.rels", "Relationship", element -> {
                if (relationshipId.equals(element.getAttributeValue(null, "Id"))) {
                    targets.add(element.getAttributeValue(null, "Target"));
                }
            });
            List<CellRangeAddress> ranges = new ArrayList<>();
            for (String target : targets) {
                scan(zip, target.startsWith("/") ? target.substring(1) : "xl/" + target, "mergeCell", element -> {
                    CellRangeAddress range = CellRangeAddress.valueOf(element.getAttributeValue(null, "ref"));
                    if (range.getLastRow() > range.getFirstRow() && ranges.size() < Limit.ROWS.most()) {
                        ranges.add(range);
                    }
                });
            }
            ranges.sort(Comparator.comparingInt(CellRangeAddress::getFirstRow));
            return ranges;
        }
    }

    private static void scan(ZipFile zip, String part, String element, Consumer<XMLStreamReader> reader)
            throws IOException {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals(element)) {
                    reader.accept(xml);
                }
            }
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    private static ZipFile open(byte[] content) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
    }
}
