package andal.report.pdf;

import andal.plant.BadInputException;
import andal.plant.Language;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRParameter;
import net.sf.jasperreports.engine.JasperFillManager;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.SimpleJasperReportsContext;
import net.sf.jasperreports.export.SimpleExporterInput;
import net.sf.jasperreports.export.SimpleOutputStreamExporterOutput;
import net.sf.jasperreports.pdf.SimplePdfExporterConfiguration;
import net.sf.jasperreports.pdf.SimplePdfReportConfiguration;
import net.sf.jasperreports.pdf.type.PdfVersionEnum;
import net.sf.jasperreports.pdf.type.PdfaConformanceEnum;

/** Fills the templates with blocks and exports PDF/A-2b. */
public record PdfPress(Templates templates, Typeface typeface) {
    /**
     * What a PDF says about itself.
     *
     * @param created the end of the period, never the clock's time
     * @param texts the outermost template's parameters
     */
    public record Imprint(
            String title, String creator, Instant created, Language language, Map<String, String> texts) {}

    public byte[] print(List<Block> blocks, Imprint imprint) throws IOException {
        SimpleJasperReportsContext context = typeface.context();
        Map<String, Object> parameters = new HashMap<>(Map.of(
                JRParameter.REPORT_LOCALE,
                imprint.language().locale(),
                JRParameter.REPORT_TIME_ZONE,
                TimeZone.getTimeZone("UTC")));
        imprint.texts().forEach((name, text) -> parameters.put(name, typeface.printable(text)));
        Path profile = Files.write(
                Files.createTempFile("andal-srgb", ".icc"),
                ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
        try {
            JasperReport report = templates.get(Template.REPORT);
            BlockRows rows = new BlockRows(templates, typeface);
            PageFitter.Filler filler = some ->
                    JasperFillManager.getInstance(context).fill(report, new HashMap<>(parameters), rows.of(some));
            JasperPrint pages = filler.fill(new PageFitter(report, filler).fit(blocks));
            return export(context, pages, imprint, profile);
        } catch (BadInputException mistake) {
            throw mistake;
        } catch (JRException | RuntimeException fault) {
            throw templates.blame(fault);
        } finally {
            Files.deleteIfExists(profile);
        }
    }

    private static byte[] export(
            SimpleJasperReportsContext context, JasperPrint pages, Imprint imprint, Path colourProfile)
            throws JRException {
        SimplePdfExporterConfiguration document = new SimplePdfExporterConfiguration();
        document.setPdfaConformance(PdfaConformanceEnum.PDFA_2B);
        document.setPdfVersion(PdfVersionEnum.VERSION_1_7);
        document.setIccProfilePath(colourProfile.toString());
        document.setMetadataTitle(imprint.title());
        document.setMetadataCreator(imprint.creator());
        document.setDisplayMetadataTitle(true);
        document.setTagLanguage(imprint.language().key());
        SimplePdfReportConfiguration drawing = new SimplePdfReportConfiguration();
        drawing.setForceSvgShapes(false);
        drawing.setForceLineBreakPolicy(true);
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        ReproducibleExporter exporter = new ReproducibleExporter(context, imprint.created(), imprint.title());
        exporter.setConfiguration(document);
        exporter.setConfiguration(drawing);
        exporter.setExporterInput(new SimpleExporterInput(pages));
        exporter.setExporterOutput(new SimpleOutputStreamExporterOutput(pdf));
        exporter.exportReport();
        return pdf.toByteArray();
    }
}
