package andal.ingest.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams a workbook's XML. It never follows an entity, so a file cannot reach outside itself. */
final class XmlEvents {
    private static final int DEEPEST = 200;

    private XmlEvents() {}

    /** Shows each event to the reader until it returns false. */
    static void read(InputStream in, Predicate<XMLStreamReader> reader) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        // Without a DTD the only entities are &amp; and its like, of which a long log has any number.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            boolean wanted = true;
            while (wanted && xml.hasNext()) {
                xml.next();
                wanted = reader.test(xml);
            }
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    /** An attribute that holds a count, in any namespace. */
    static int count(XMLStreamReader xml, String attribute, int otherwise) {
        String text = xml.getAttributeValue(null, attribute);
        return text == null
                ? otherwise
                : (int) Math.max(0, Math.min(Integer.MAX_VALUE / 2.0, Double.parseDouble(text)));
    }
}
