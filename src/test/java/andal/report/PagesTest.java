package andal.report;

import static org.assertj.core.api.Assertions.assertThat;

import andal.plant.Finding;
import andal.plant.FindingCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
    private static final List<String> CHAPTERS =
            List.of("Where the losses are", "The proposal", "Coming jobs and budget", "Indicators");
    /** From the foot of the paper: the margin and the footer. */
    private static final int FOOTER = 48;

    /** A page's text, and the room between its last line and the footer. */
    private record Page(String text, double spare) {}

    private static List<Page> pages(ReportContent content) throws IOException {
        List<Page> pages = new ArrayList<>();
        try (PDDocument pdf =
                Loader.loadPDF(PdfReport.of(content.job().report()).render(content))) {
            double floor = pdf.getPage(0).getMediaBox().getHeight() - FOOTER;
            for (int number = 1; number <= pdf.getNumberOfPages(); number++) {
                List<Float> lines = new ArrayList<>();
                PDFTextStripper reader = new PDFTextStripper() {
                    @Override
                    protected void processTextPosition(TextPosition letter) {
                        lines.add(letter.getY());
                        super.processTextPosition(letter);
                    }
                };
                reader.setStartPage(number);
                reader.setEndPage(number);
                String text = reader.getText(pdf).replaceAll("\\s+", " ");
                pages.add(new Page(
                        text,
                        floor
                                - lines.stream()
                                        .filter(y -> y < floor)
                                        .max(Float::compare)
                                        .orElseThrow()));
            }
        }
        return pages;
    }

    private static void managerIsFinishedAfterFourPages(List<Page> pages) {
        for (int i = 0; i < CHAPTERS.size(); i++) {
            assertThat(pages.get(i + 1).text()).startsWith(CHAPTERS.get(i));
        }
        assertThat(pages.get(0).text()).contains("This is the first report.");
    }

    private static String all(List<Page> pages) {
        return pages.stream().map(Page::text).collect(Collectors.joining(" "));
    }

    @Test
    void pageOneIsFullAndLikePartsShareTheirPages() throws IOException {
        List<Page> pages = pages(InventedLog.conveyors()
                .failing("Conveyor 9", "sensor", 1, 12, "dirt")
                .failing("Conveyor 9", "sensor", 1, 60, "cable")
                .report(InventedLog.COSTS));
        managerIsFinishedAfterFourPages(pages);
        assertThat(pages.get(0).spare()).isLessThan(30);
        assertThat(pages.get(0).text())
                .contains("Observed in December 2024", "Existing Proposed", "Worst machines", "Failures by month");
        assertThat(pages.get(1).text()).contains("Pareto of parts", "sensor · Conveyor 9", "jack-knife");
        assertThat(pages.get(3).text())
                .contains("Budget for all work", "Track record", "Most likely to fail next month");
        assertThat(pages).hasSizeLessThanOrEqualTo(11);
        assertThat(all(pages))
                .contains(
                        "drive belt · 8 conveyors",
                        "Mean failures of 9 like parts",
                        "Well above",
                        "Pareto of failure modes")
                .doesNotContain("Policies side by side", "null", "NaN", "{0}");
    }

    @Test
    void adviceThatWasTakenIsShownWithItsEffectAndNotSoldAgain() throws IOException {
        List<Page> pages = pages(InventedLog.afterTakingAdvice());
        assertThat(pages.get(0).text())
                .contains("Advice taken earlier has saved EUR ")
                .containsPattern("Earlier advice was taken for 8 components.*Saved so far: EUR [\\d,]+ \\(")
                .doesNotContain("Replace the drive belt on 8 conveyors every");
        assertThat(pages.get(2).text()).contains("Earlier advice", "drive belt · 8 conveyors", "Taken", "bad luck");
    }

    @Test
    void aPlantWithLittleToSayStillFillsPageOne() throws IOException {
        assertThat(pages(new InventedLog()
                                .failing("P", "Seal", 1, 200, "")
                                .failing("Q", "Seal", 1, 300, "")
                                .report(""))
                        .get(0)
                        .spare())
                .isLessThan(100);
    }

    @Test
    void noNameTitleOrNumberOfDoubtsMakesAPageRunOver() throws IOException {
        String wide = "WM".repeat(99);
        InventedLog log = new InventedLog();
        for (int i = 0; i < 24; i++) {
            log.failing(wide + i % 3, i % 8 + wide, 4, 80 + 20 * (i % 8), wide + i % 2);
        }
        Finding[] doubts = Arrays.stream(FindingCode.values())
                .map(code -> Finding.general(code, "Doubt " + code.key() + " " + "WWW ".repeat(120)))
                .toArray(Finding[]::new);
        List<Page> pages = pages(log.report(
                InventedLog.COSTS + "title: " + wide + "\nreport: {paper: letter, detail-components: 0, note: " + wide
                        + "}",
                doubts));
        managerIsFinishedAfterFourPages(pages);
        assertThat(pages.get(0).text()).contains("Doubt missing-month", "Doubts about the data", "1 Replace the ");
    }

    @Test
    void templatesEditedForReleaseOneShowAllThatIsNew(@TempDir Path folder) throws IOException {
        for (String name : List.of("report.jrxml", "page-one.jrxml", "table.jrxml")) {
            Files.writeString(
                    folder.resolve(name),
                    Files.readString(Path.of("src/test/resources/templates-1.0", name))
                            .replace("<expression>$P{subtitle}<", "<expression>\"Mine: \" + $P{subtitle}<")
                            .replace("<expression>$P{footer}<", "<expression>\"My footer\"<"));
        }
        List<Page> pages = pages(InventedLog.conveyors()
                .report(InventedLog.COSTS + "report: {detail-components: 0, templates: '" + folder + "'}"));
        managerIsFinishedAfterFourPages(pages);
        assertThat(pages.get(0).text())
                .contains(
                        "Mine: Maintenance report",
                        "My footer",
                        "Yearly cost",
                        "Observed in December 2024",
                        "Worst machines");
    }

    @Test
    void fullDetailBringsBackEveryMethod() throws IOException {
        String lives = IntStream.rangeClosed(1, 30)
                .mapToObj(i -> "Belt," + (500 + i * 379 % 900) + "," + (1 + i * 37 % 50 / 7.0) + "\n")
                .map(row -> "M," + row + "M," + row.replace("Belt", "Chain"))
                .collect(Collectors.joining("", "machine,component,life,repair_hours\n", ""));
        assertThat(all(pages(InventedLog.report(
                        InventedLog.COSTS
                                + "analysis: {worksheet-check: true}\nreport: {detail: full, detail-components: 1}",
                        lives,
                        List.of()))))
                .contains(
                        "Policies side by side",
                        "Optimum in blocks",
                        "Worksheet check",
                        "Life model",
                        "Repair time",
                        "Total time on test",
                        "Expected reliability over time",
                        "Rate of occurrence of failures",
                        "Expected maintainability",
                        "Point availability after a start",
                        "MIL-HDBK-189",
                        "The largest changes",
                        "2 in series");
    }
}
