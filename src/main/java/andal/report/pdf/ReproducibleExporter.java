package andal.report.pdf;

import andal.plant.Checksum;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfDate;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import java.io.OutputStream;
import java.security.SecureRandom;
import java.text.AttributedCharacterIterator.Attribute;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.GregorianCalendar;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.pdf.JRPdfExporter;
import net.sf.jasperreports.pdf.classic.ClassicPdfProducer;
import net.sf.jasperreports.pdf.common.PdfDocumentWriter;
import net.sf.jasperreports.pdf.common.PdfProducer;

/** Fixes the three things that make two PDFs of one report differ: the creation date, the file's id and the fonts' subset tags. */
final class ReproducibleExporter extends JRPdfExporter {
    private final Instant created;
    private final byte[] fileId;

    ReproducibleExporter(JasperReportsContext context, Instant created, String identity) {
        super(context);
        this.created = created;
        this.fileId = Arrays.copyOf(HexFormat.of().parseHex(Checksum.of(identity)), 16);
    }

    @Override
    protected PdfProducer createPdfProducer() {
        return new ClassicPdfProducer(createPdfProducerContext()) {
            @Override
            public PdfDocumentWriter createWriter(OutputStream out) throws JRException {
                PdfDocumentWriter writer = super.createWriter(out);
                PdfDictionary info = getPdfWriter().getInfo();
                info.put(PdfName.CREATIONDATE, new PdfDate(GregorianCalendar.from(created.atZone(ZoneOffset.UTC))));
                info.put(PdfName.FILEID, PdfEncryption.createInfoId(fileId, fileId));
                return writer;
            }

            @Override
            public com.lowagie.text.Font getFont(Map<Attribute, Object> attributes, Locale locale) {
                com.lowagie.text.Font font = super.getFont(attributes, locale);
                BaseFont base = font.getBaseFont();
                if (base != null) {
                    base.setSecureRandom(FixedTag.SOURCE);
                    // OpenPDF lists too few glyphs there for PDF/A-2, which does not need the list at all.
                    base.setIncludeCidSet(false);
                }
                return font;
            }
        };
    }

    /** The tag only has to tell subsets of one font apart, and a report has one subset of each. */
    private static final class FixedTag extends SecureRandom {
        static final FixedTag SOURCE = new FixedTag();
        private static final long serialVersionUID = 1L;

        @Override
        public double nextDouble() {
            return 0;
        }
    }
}
