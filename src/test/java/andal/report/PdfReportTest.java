package andal.report;

import static org.assertj.core.api.Assertions.assertThat;

import andal.lifedata.Weibull;
import andal.testing.Command;
import andal.testing.Plants;
import andal.testing.Site;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfReportTest {
    private static final String AWKWARD =
            "=Crème <b>&= $F{x} {0} " + "Kühlwasserpumpe ".repeat(6).strip();

    @TempDir
    Path folder;

    private Site site(String name, String settings) throws IOException {
        String lives = Arrays.stream(Plants.draw(new Weibull(3, 0.2), 25, 0, new SplittableRandom(1)))
                .mapToObj(life -> "M," + name + "," + life + ",0.01\n")
                .collect(Collectors.joining());
        return new Site(folder)
                .write("log.csv", "machine,component,life,repair_hours\n" + lives + lives.replace("M,", "N,"))
                .job(
                        "input: {files: [log.csv]}\nobservation: {end: 2024-03-31}\ncurrency: IDR\ndefaults: {preventive-cost: 1e9, failure-cost: 9e9, preventive-hours: 0.005}\n"
                                + settings);
    }

    @Test
    void awkwardNamesTrillionsAndMinutesStayTextAndOnThePage() throws IOException {
        Site site = site(AWKWARD, "report: {paper: letter}");
        site.run().succeeded();
        Path archive = site.archive("2024-03/r1");
        assertThat(Site.pdfText(archive, 1, 1))
                .contains("Replace the " + AWKWARD + " on M and N every 0.", "trillion a year");
        assertThat(Files.readAllLines(archive.resolve("lives.csv")).get(1)).startsWith("M,'=Crème");
        try (PDDocument pdf = Loader.loadPDF(archive.resolve("report.pdf").toFile());
                ReadableWorkbook workbook =
                        new ReadableWorkbook(archive.resolve("results.xlsx").toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getHeight()).isEqualTo(792);
            List<Float> rightEdges = new ArrayList<>();
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    rightEdges.add(letter.getEndX());
                }
            }.getText(pdf);
            assertThat(Collections.max(rightEdges)).isBetween(500f, 565f);
            assertThat(workbook.findSheet("Comparison")
                            .orElseThrow()
                            .read()
                            .get(1)
                            .getCell(1))
                    .extracting(cell -> cell.getType(), cell -> cell.getText())
                    .containsExactly(CellType.STRING, AWKWARD);
        }
    }

    @Test
    void theProposalPointsToTheWorkbookForChangesThatItLeavesOut() throws IOException {
        Site site = site("Valve", "report: {detail-components: 0}");
        String log = Files.readString(folder.resolve("log.csv"));
        String rowsOfM = log.substring(log.indexOf("M,"), log.indexOf("N,"));
        String further = IntStream.range(0, 103)
                .mapToObj(machine -> rowsOfM.replace("M,Valve", "M,Part " + machine))
                .collect(Collectors.joining());
        site.write("log.csv", log + further).run().succeeded();
        assertThat(Site.pdfText(site.archive("2024-03/r1"), 1, 99))
                .contains("more changes: see The proposal", "of 104 are shown; results.xlsx has them all");
    }

    @Test
    void indonesianReachesTheVerdictsTheChartsAndTheNumbers() throws IOException {
        Site site = site("Katup", "language: id\nreport: {detail: full}");
        site.run().succeeded();
        assertThat(Site.pdfText(site.archive("2024-03/r1"), 1, 99))
                .contains(
                        "Maret 2024",
                        "Keandalan",
                        "Ketersediaan",
                        "Kondisi saat ini",
                        "Usulan",
                        "Ganti Katup pada M dan N setiap 0,",
                        "Tanpa keausan",
                        "Halaman 1 dari")
                .doesNotContain(" the ", " and ", "Replace");
        // PDFBox cuts an upright axis title into pieces.
        assertThat(Site.pdfText(site.archive("2024-03/r1"), 1, 99).replace(" ", ""))
                .contains("Peluangtidakrusak");
    }

    @Test
    void anEditedTemplateTakesEffectAndABrokenOneIsNamed() throws IOException {
        String table = Files.readString(Path.of("report-templates/table.jrxml"));
        Site site = site("Valve", "report: {templates: mine, logo: logo.png, detail-components: 0}")
                .write(
                        "mine/table.jrxml",
                        table.replace("<expression>$P{title}<", "<expression>\"Mine: \" + $P{title}<"));
        ImageIO.write(
                new BufferedImage(40, 20, BufferedImage.TYPE_INT_ARGB),
                "png",
                folder.resolve("logo.png").toFile());
        site.run().succeeded();
        assertThat(Site.pdfText(site.archive("2024-03/r1"), 1, 99)).contains("Mine: Input files");
        assertThat(site.archive("2024-03/r1/report.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("/Subtype/Image");
        for (String broken : List.of(
                "<jasperReport",
                table.replace("$P{title}", "$P{nothing}"),
                table.replace("<expression>$P{title}<", "<expression>$P{headers}.get(99)<"))) {
            Command run = site.write("mine/table.jrxml", broken).run();
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err())
                    .contains("table.jrxml: the template is broken")
                    .doesNotContain("\tat ");
        }
        assertThat(site.archive("2024-03/r2")).doesNotExist();
    }

    /** DejaVu Serif, which comes with the bundled typeface, has the bold mathematical letters that it lacks. */
    @Test
    void aCharacterThatTheFontLacksIsAFindingUntilAFontIsAdded() throws IOException {
        String letter = Character.toString(0x1D400);
        Site site = site("Valve " + letter, "");
        site.run().succeeded();
        assertThat(site.results("2024-03/r1").get("findings").toString()).contains("missing-glyph", "U+1D400");
        assertThat(Site.pdfText(site.archive("2024-03/r1"), 1, 1)).contains("Valve □");
        try (InputStream font =
                getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSerif-Bold.ttf")) {
            Files.copy(font, folder.resolve("extra.ttf"));
        }
        site("Valve " + letter, "report: {fonts: [extra.ttf]}").run().succeeded();
        assertThat(site.results("2024-03/r2").get("findings")).isEmpty();
        assertThat(Site.pdfText(site.archive("2024-03/r2"), 1, 1)).contains("Valve " + letter);
        Command.run("verify", site.output(), "--recompute").succeeded();
    }
}
