package andal.ingest.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Excel's XML Spreadsheet 2003, which Maximo and other systems save under the name .xls. */
final class XmlSpreadsheet {
    static final String NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet";

    private final String file;
    private final Sheet.RowReader reader;
    private final StringBuilder text = new StringBuilder();
    private List<SheetCell> cells = new ArrayList<>();
    private int sheetsToPass;
    private int row;
    private long textInRow;
    private int column;
    private int across;
    private int height;
    private @Nullable String type;

    private XmlSpreadsheet(String file, int index, Sheet.RowReader reader) {
        this.file = file;
        this.sheetsToPass = index + 1;
        this.reader = reader;
    }

    static List<Sheet> sheets(String file, byte[] content) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        XmlEvents.read(new ByteArrayInputStream(content), xml -> {
            int index = sheets.size();
            if (xml.isStartElement() && xml.getLocalName().equals("Worksheet")) {
                sheets.add(new Sheet(
                        String.valueOf(xml.getAttributeValue(null, "Name")),
                        true,
                        reader -> XmlEvents.read(
                                new ByteArrayInputStream(content), new XmlSpreadsheet(file, index, reader)::see)));
                Limit.SHEETS.check(sheets.size(), file);
            } else if (xml.isCharacters() && index > 0 && xml.getText().matches("Sheet(Very)?Hidden")) {
                Sheet last = sheets.get(index - 1);
                sheets.set(index - 1, new Sheet(last.name(), false, last.rows()));
            }
            return true;
        });
        return sheets;
    }

    private boolean see(XMLStreamReader xml) {
        if (sheetsToPass > 0) {
            sheetsToPass -= xml.isStartElement() && xml.getLocalName().equals("Worksheet") ? 1 : 0;
        } else if (xml.isStartElement()) {
            start(xml);
        } else if (xml.isEndElement()) {
            return end(xml.getLocalName());
        } else if (xml.isCharacters() && type != null) {
            textInRow += xml.getTextLength();
            Limit.ROW_LENGTH.check(textInRow, file, row);
            text.append(xml.getText());
        }
        return true;
    }

    private void start(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "Row" -> {
                row = XmlEvents.count(xml, "Index", row + 1);
                cells = new ArrayList<>();
                textInRow = 0;
                column = 0;
                across = 0;
            }
            case "Cell" -> {
                column = XmlEvents.count(xml, "Index", column + across + 1);
                across = Math.min(Sheet.WIDEST, XmlEvents.count(xml, "MergeAcross", 0));
                height = XmlEvents.count(xml, "MergeDown", 0) + 1;
            }
            case "Data" -> {
                // A comment's text has no type.
                type = xml.getAttributeValue(null, "Type");
                text.setLength(0);
            }
            default -> {}
        }
    }

    private boolean end(String element) {
        if (element.equals("Data") && type != null) {
            String value = text.toString().strip();
            if (!value.isEmpty()) {
                Limit.COLUMNS.check(column, file, row);
                Sheet.place(cells, column - 1, cell(type, value).spanning(height));
            }
            type = null;
        }
        return element.equals("Row") ? reader.take(row, cells) : !element.equals("Worksheet");
    }

    private static SheetCell cell(String type, String value) {
        if (type.equals("Number") && value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            return SheetCell.number(Double.parseDouble(value));
        }
        return type.equals("DateTime") ? SheetCell.isoDate(value) : SheetCell.of(value);
    }
}
