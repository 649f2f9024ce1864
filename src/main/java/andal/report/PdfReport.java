package andal.report;

import andal.plant.JobSettings;
import andal.plant.ReportSettings;
import andal.report.chart.ChartStyle;
import andal.report.engineer.EngineerPages;
import andal.report.front.FrontPage;
import andal.report.manager.ManagerPages;
import andal.report.pdf.Block;
import andal.report.pdf.Logo;
import andal.report.pdf.PdfPress;
import andal.report.pdf.Templates;
import andal.report.pdf.Typeface;
import andal.report.wording.Catalogue;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The report, part by part. */
public record PdfReport(Templates templates, Typeface typeface) {
    private static final int FOOTER_TITLE = 55;

    /** Checks the user's templates, fonts and logo, so that a broken one stops the run before any work. */
    public static PdfReport of(ReportSettings settings) {
        PdfReport report = new PdfReport(new Templates(settings), new Typeface(settings.fonts()));
        report.templates.load();
        Optional.ofNullable(settings.logo()).ifPresent(Logo::read);
        return report;
    }

    public byte[] render(ReportContent content) throws IOException {
        JobSettings job = content.job();
        Display display = new Display(job);
        ChartStyle style = new ChartStyle(
                templates.color("Existing"), templates.color("Proposed"), typeface.fonts(), typeface.boldFonts());
        Catalogue parts = new Catalogue(content.result());
        EngineerPages engineer = new EngineerPages(content, parts, display, style, typeface);
        List<Block> blocks = Stream.of(
                        List.of(new FrontPage(job, parts, content.edition()).block(style, engineer.chartsForPageOne())),
                        new ManagerPages(parts, display, style).blocks(),
                        engineer.blocks())
                .flatMap(List::stream)
                .toList();
        String subtitle = display.say(
                "subtitle",
                display.month(content.result().period()),
                content.edition().revision());
        String name = job.title() + " · " + subtitle;
        return new PdfPress(templates, typeface)
                .print(
                        blocks,
                        new PdfPress.Imprint(
                                name,
                                "Andal " + content.edition().programVersion(),
                                job.observationEnd(content.result().period()),
                                job.language(),
                                Map.of(
                                        "footer",
                                        Display.brief(job.title(), FOOTER_TITLE) + " · " + subtitle,
                                        "continuedLabel",
                                        display.say("page.continued"),
                                        "pageLabel",
                                        display.say("page"),
                                        "ofLabel",
                                        display.say("page.of"))));
    }
}
