package andal.ingest.table;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * An OpenDocument spreadsheet. Its XML is streamed, because the spreadsheet libraries for this format hold every cell in
 * memory, repeated ones included, before a limit can be checked.
 */
final class OdsWorkbook {
    static final String CONTENT = "content.xml";

    private final String file;
    private final Sheet.RowReader reader;
    private final StringBuilder text = new StringBuilder();
    private List<SheetCell> cells = new ArrayList<>();
    private int sheetsToPass;
    private long row = 1;
    private int rowRepeats;
    private long column;
    private int cellRepeats;
    private int height;
    private long textInRow;
    private @Nullable SheetCell typed;
    private @Nullable String formula;
    private int depth;
    private int cellDepth = -1;
    private boolean inParagraph;

    private OdsWorkbook(String file, int index, Sheet.RowReader reader) {
        this.file = file;
        this.sheetsToPass = index + 1;
        this.reader = reader;
    }

    static List<Sheet> sheets(String file, byte[] content) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        Set<String> hiddenStyles = new HashSet<>();
        String[] style = {""};
        stream(content, xml -> {
            String element = xml.isStartElement() ? xml.getLocalName() : "";
            if (element.equals("style")) {
                style[0] = String.valueOf(xml.getAttributeValue(null, "name"));
            } else if (element.equals("table-properties") && "false".equals(xml.getAttributeValue(null, "display"))) {
                hiddenStyles.add(style[0]);
            } else if (element.equals("table")) {
                int index = sheets.size();
                sheets.add(new Sheet(
                        Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), String.valueOf(index + 1)),
                        !hiddenStyles.contains(xml.getAttributeValue(null, "style-name")),
                        reader -> stream(content, new OdsWorkbook(file, index, reader)::see)));
                Limit.SHEETS.check(sheets.size(), file);
            }
            return true;
        });
        return sheets;
    }

    private static void stream(byte[] content, Predicate<XMLStreamReader> reader) throws IOException {
        try (ZipFile zip = ZippedWorkbook.open(content);
                InputStream in = zip.getInputStream(zip.getEntry(CONTENT))) {
            XmlEvents.read(in, reader);
        }
    }

    private boolean see(XMLStreamReader xml) {
        if (sheetsToPass > 0) {
            sheetsToPass -= xml.isStartElement() && xml.getLocalName().equals("table") ? 1 : 0;
        } else if (xml.isStartElement()) {
            depth++;
            start(xml);
        } else if (xml.isEndElement()) {
            return end(xml.getLocalName()) && --depth >= 0;
        } else if (xml.isCharacters() && inParagraph) {
            append(xml.getText());
        }
        return true;
    }

    private void start(XMLStreamReader xml) {
        String element = xml.getLocalName();
        if (inParagraph) {
            append(element.equals("s") || element.equals("tab") ? " " : element.equals("line-break") ? "\n" : "");
        } else if (cellDepth >= 0) {
            // A deeper paragraph belongs to a comment or a drawing.
            inParagraph = element.equals("p") && depth == cellDepth + 1;
            append(inParagraph && !text.isEmpty() ? "\n" : "");
        } else if (element.equals("table-row")) {
            rowRepeats = XmlEvents.count(xml, "number-rows-repeated", 1);
            cells = new ArrayList<>();
            column = 0;
            textInRow = 0;
        } else if (element.endsWith("table-cell")) {
            cellDepth = depth;
            cellRepeats = XmlEvents.count(xml, "number-columns-repeated", 1);
            height = XmlEvents.count(xml, "number-rows-spanned", 1);
            typed = typed(xml);
            // A formula that was never calculated has no type, which is not the same as an empty text.
            formula = xml.getAttributeValue(null, "value-type") == null ? xml.getAttributeValue(null, "formula") : null;
            text.setLength(0);
        }
    }

    private boolean end(String element) {
        if (depth == cellDepth + 1) {
            inParagraph = false;
        } else if (depth == cellDepth) {
            cellDepth = -1;
            endCell();
        } else if (cellDepth < 0 && element.equals("table-row")) {
            for (int i = 0; i < rowRepeats && !cells.isEmpty(); i++) {
                if (!reader.take(Math.toIntExact(row + i), cells)) {
                    return false;
                }
            }
            row += rowRepeats;
        }
        return true;
    }

    private void endCell() {
        SheetCell cell =
                typed != null ? typed : SheetCell.of(text.isEmpty() && formula != null ? formula : text.toString());
        if (!cell.text().isEmpty()) {
            Limit.COLUMNS.check(column + cellRepeats, file, (int) row);
            for (int i = 0; i < cellRepeats; i++) {
                Sheet.place(cells, (int) column + i, cell.spanning(height));
            }
        }
        column += cellRepeats;
    }

    private void append(String more) {
        textInRow += more.length();
        Limit.CELL_LENGTH.check((long) text.length() + more.length(), file, (int) row);
        Limit.ROW_LENGTH.check(textInRow, file, (int) row);
        text.append(more);
    }

    /** The value that the cell stores beside the text that it shows; null where there is only the text. */
    private static @Nullable SheetCell typed(XMLStreamReader xml) {
        String number = xml.getAttributeValue(null, "value");
        String date = xml.getAttributeValue(null, "date-value");
        String time = xml.getAttributeValue(null, "time-value");
        String string = xml.getAttributeValue(null, "string-value");
        if (number != null) {
            return SheetCell.number(Double.parseDouble(number));
        }
        if (date != null) {
            return SheetCell.isoDate(date);
        }
        if (time != null) {
            return SheetCell.days(Duration.parse(time).toMillis()
                    / (double) Duration.ofDays(1).toMillis());
        }
        return string == null ? null : SheetCell.of(string);
    }
}
