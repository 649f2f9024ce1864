package andal.ingest.table;

import andal.plant.BadInputException;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeBodyPart;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.LeafNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/** The HTML that many systems save under the name .xls. Its tables count as one, since long lists get a table a page. */
final class WebPage {
    private static final Pattern DECLARED_CHARSET = Pattern.compile("(?i)<meta[^>]*charset=[\"']?([a-z][\\w-]*)");
    private static final int DEEPEST = 200;

    private final String file;
    private final byte[] content;
    private final Charset charset;

    private WebPage(String file, byte[] content, Charset charset) {
        this.file = file;
        this.content = content;
        this.charset = charset;
    }

    static List<Sheet> sheets(String file, byte[] content, @Nullable String encoding) {
        Matcher declared = DECLARED_CHARSET.matcher(Tables.opening(content));
        boolean usable = declared.find()
                && Charset.isSupported(declared.group(1))
                && !declared.group(1).matches("(?i)utf.*|.*ascii|iso-8859-1");
        WebPage page = new WebPage(
                file, content, Encodings.of(content, encoding == null && usable ? declared.group(1) : encoding));
        page.checkRows();
        return List.of(new Sheet(null, true, page::read));
    }

    /** A page packed with its pictures as MHTML, as SAP saves a list. The largest page in it is the list. */
    static List<Sheet> packedSheets(String file, byte[] content, @Nullable String encoding) throws IOException {
        try {
            return sheets(file, largestPage(new MimeBodyPart(new ByteArrayInputStream(content))), encoding);
        } catch (MessagingException malformed) {
            throw new IOException(malformed);
        }
    }

    private static byte[] largestPage(Part part) throws IOException, MessagingException {
        byte[] largest = new byte[0];
        if (part.isMimeType("text/html")) {
            try (InputStream in = part.getInputStream()) {
                largest = in.readAllBytes();
            }
        } else if (part.isMimeType("multipart/related") && part.getContent() instanceof Multipart parts) {
            for (int i = 0; i < parts.getCount(); i++) {
                byte[] page =
                        parts.getBodyPart(i).isMimeType("text/html") ? largestPage(parts.getBodyPart(i)) : largest;
                largest = page.length > largest.length ? page : largest;
            }
        }
        return largest;
    }

    /** On the bytes, since the parser holds a row whole. Zeros are passed over, which serves UTF-16 too. */
    private void checkRows() {
        int rowTag = ('<' << (2 * Byte.SIZE)) | ('t' << Byte.SIZE) | 'r';
        int lastThree = 0;
        int rows = 0;
        int rowStart = 0;
        for (int i = 0; i < content.length; i++) {
            if (content[i] != 0) {
                lastThree = ((lastThree << Byte.SIZE) | Character.toLowerCase(content[i] & 0xFF)) & 0xFF_FFFF;
                if (lastThree == rowTag) {
                    rows++;
                    rowStart = i;
                }
            }
            Limit.ROW_LENGTH.check(i - rowStart, file, Math.max(1, rows));
        }
        Limit.ROWS.check(rows, file);
        if (rows == 0) {
            throw new BadInputException(file + ": is a web page with no table in it. If Excel saved it with a folder"
                    + " beside it, the rows are in that folder. " + Tables.SAVE_AS_XLSX);
        }
    }

    private void read(Sheet.RowReader reader) throws IOException {
        try (StreamParser parser = new StreamParser(Parser.htmlParser())
                .parse(new InputStreamReader(new ByteArrayInputStream(content), charset), "")) {
            long[] coveredUpTo = new long[Limit.COLUMNS.most()];
            int number = 0;
            for (Iterator<Element> closed = parser.iterator(); closed.hasNext(); ) {
                Element element = closed.next();
                if (element.nameIs("tr")) {
                    number++;
                    if (element.parents().size() > DEEPEST) {
                        throw new IOException("its tables are never closed");
                    }
                    if (!reader.take(number, cells(element, number, coveredUpTo))) {
                        return;
                    }
                    forget(element);
                } else if (element.nameIs("table")) {
                    forget(element);
                }
            }
        }
    }

    /** With the text before it, or a long table would keep a node for every line break. */
    private static void forget(Element element) {
        while (element.previousSibling() instanceof LeafNode text) {
            text.remove();
        }
        element.remove();
    }

    /** HTML leaves out the cells that a taller one above covers. */
    private List<SheetCell> cells(Element row, int number, long[] coveredUpTo) {
        List<SheetCell> cells = new ArrayList<>();
        long column = 0;
        for (Element source : row.children()) {
            if (!source.nameIs("td") && !source.nameIs("th")) {
                continue;
            }
            while (column < coveredUpTo.length && coveredUpTo[(int) column] >= number) {
                column++;
            }
            SheetCell cell = SheetCell.of(source.text()).spanning(span(source, "rowspan"));
            if (!cell.text().isEmpty()) {
                Limit.COLUMNS.check(column + 1, file, number);
                Sheet.place(cells, (int) column, cell);
            }
            long next = column + span(source, "colspan");
            for (long covered = column; covered < Math.min(next, coveredUpTo.length); covered++) {
                coveredUpTo[(int) covered] = (long) number + cell.height() - 1;
            }
            column = next;
        }
        return cells;
    }

    private static int span(Element cell, String attribute) {
        return cell.hasAttr(attribute)
                ? Math.max(1, NumberUtils.toInt(cell.attr(attribute).strip(), 1))
                : 1;
    }
}
