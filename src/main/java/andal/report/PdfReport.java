package andal.report;

import andal.plant.JobSettings;
import andal.plant.ReportSettings;
import andal.report.chart.ChartStyle;
import andal.report.engineer.EngineerPages;
import andal.report.manager.MonthSection;
import andal.report.pdf.Block;
import andal.report.pdf.Logo;
import andal.report.pdf.PdfPress;
import andal.report.pdf.Templates;
import andal.report.pdf.Typeface;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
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
        PageOne pageOne = PageOne.of(job, content.result(), content.edition());
        List<Block> blocks = Stream.of(
                        pageOne(job, display, pageOne),
                        new MonthSection(content, display, style).blocks(),
                        new EngineerPages(content, display, style, typeface).blocks())
                .flatMap(List::stream)
                .toList();
        String name = job.title() + " · " + pageOne.subtitle();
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
                                        Display.brief(job.title(), FOOTER_TITLE) + " · " + pageOne.subtitle(),
                                        "continuedLabel",
                                        display.say("page.continued"),
                                        "pageLabel",
                                        display.say("page"),
                                        "ofLabel",
                                        display.say("page.of"))));
    }

    private static List<Block> pageOne(JobSettings job, Display display, PageOne page) {
        Map<String, String> texts = new HashMap<>(Map.of(
                "title",
                page.title(),
                "subtitle",
                page.subtitle(),
                "headline",
                page.headline(),
                "existingLabel",
                display.say("existing"),
                "proposedLabel",
                display.say("proposed"),
                "differenceLabel",
                display.say("difference")));
        if (!page.note().isEmpty()) {
            texts.put("note", page.note());
        }
        if (!page.figures().isEmpty()) {
            texts.put("figureLabel", display.say("expected"));
        }
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Cover(
                        texts,
                        page.figures().stream()
                                .map(figure -> Map.of(
                                        "label",
                                        figure.label(),
                                        "existing",
                                        figure.existing(),
                                        "proposed",
                                        figure.proposed(),
                                        "difference",
                                        figure.difference()))
                                .toList(),
                        job.report().logo()),
                Block.note(page.basis())));
        // Above the actions, so that long names can never push a warning off the page.
        page.warnings().forEach(warning -> blocks.add(Block.warning(warning)));
        if (!page.actions().isEmpty()) {
            blocks.add(Block.heading(display.say("actions.title")));
        }
        for (int i = 0; i < page.actions().size(); i++) {
            blocks.add(new Block.Text(
                    Block.Kind.ACTION,
                    Integer.toString(i + 1),
                    page.actions().get(i).lead(),
                    page.actions().get(i).detail(),
                    Block.Room.ANY));
        }
        if (!page.otherActions().isEmpty()) {
            blocks.add(Block.note(page.otherActions()));
        }
        blocks.add(Block.heading(display.say("news.title")));
        page.news().forEach(news -> blocks.add(Block.paragraph(news)));
        return blocks;
    }
}
