package andal.ingest.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** A first pass over an xlsx sheet. It finds the merged cells, and refuses a row that the reader could not hold. */
final class XlsxSurvey {
    private static final int LETTERS = 26;

    private final String file;
    private final MergedCells merged = new MergedCells();
    private int row;
    private int cellsInRow;
    private long widthOfRow;
    private long textInRow;
    private long allWidths;

    private XlsxSurvey(String file) {
        this.file = file;
    }

    static MergedCells of(String file, byte[] content, String relationshipId) throws IOException {
        XlsxSurvey survey = new XlsxSurvey(file);
        try (ZipFile zip = ZippedWorkbook.open(content)) {
            for (ZipArchiveEntry part : parts(zip, relationshipId)) {
                try (InputStream in = zip.getInputStream(part)) {
                    XmlEvents.read(in, survey::see);
                }
            }
        }
        return survey.merged;
    }

    private static List<ZipArchiveEntry> parts(ZipFile zip, String relationshipId) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        List<String> targets = new ArrayList<>();
        for (ZipArchiveEntry entry : entries) {
            if (entry.getName().matches("(?i).*_rels/workbook[^/]*\\.rels")) {
                try (InputStream in = zip.getInputStream(entry)) {
                    XmlEvents.read(in, xml -> {
                        if (xml.isStartElement() && relationshipId.equals(xml.getAttributeValue(null, "Id"))) {
                            String target = xml.getAttributeValue(null, "Target");
                            targets.add(target.startsWith("/") ? target : "/xl/" + target);
                        }
                        return true;
                    });
                }
            }
        }
        List<ZipArchiveEntry> parts = entries.stream()
                .filter(entry ->
                        targets.stream().anyMatch(("/" + entry.getName().replaceFirst("^/", ""))::equalsIgnoreCase))
                .toList();
        if (parts.isEmpty()) {
            throw new IOException("the sheet's part is missing");
        }
        return parts;
    }

    private boolean see(XMLStreamReader xml) {
        if (xml.isCharacters()) {
            textInRow += xml.getTextLength();
            Limit.ROW_LENGTH.check(textInRow, file, row);
        } else if (xml.isStartElement()) {
            switch (xml.getLocalName()) {
                case "row" -> startRow(xml);
                case "c" -> addCell(xml);
                case "mergeCell" -> {
                    CellRangeAddress range = CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"));
                    merged.add(range.getFirstRow(), range.getLastRow(), range.getFirstColumn());
                    textInRow = 0;
                }
                default -> textInRow = xml.getLocalName().length() > 2 ? 0 : textInRow;
            }
        }
        return true;
    }

    private void startRow(XMLStreamReader xml) {
        row = XmlEvents.count(xml, "r", row + 1);
        allWidths += widthOfRow;
        if (allWidths > Limit.UNPACKED_SIZE.most()) {
            Limit.COLUMNS.check(widthOfRow, file, row);
        }
        cellsInRow = 0;
        widthOfRow = 0;
        textInRow = 0;
    }

    private void addCell(XMLStreamReader xml) {
        String address = xml.getAttributeValue(null, "r");
        long column = 0;
        for (int i = 0; address != null && i < address.length() && column <= Sheet.WIDEST; i++) {
            char letter = Character.toUpperCase(address.charAt(i));
            column = Character.isLetter(letter) ? column * LETTERS + letter - 'A' + 1 : column;
        }
        widthOfRow = Math.max(widthOfRow, Math.max(column, ++cellsInRow));
        if (widthOfRow > Sheet.WIDEST) {
            Limit.COLUMNS.check(widthOfRow, file, row);
        }
    }
}
