package andal.mail;

import static org.assertj.core.api.Assertions.assertThat;

import andal.report.Display;
import andal.report.InventedLog;
import andal.report.ReportContent;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class LetterTest {
    private static Letter letter(ReportContent content) {
        return new Letter(new Display(content.job()), InventedLog.pageOne(content), List.of("The end"));
    }

    @Test
    void theBodyCarriesPageOneWithItsChart() throws IOException {
        Letter letter = letter(
                InventedLog.conveyors().failing("<i>9</i>", "sensor", 1, 12, "").report(InventedLog.COSTS));
        assertThat(List.of(letter.html(), letter.plainText()))
                .allSatisfy(body -> assertThat(body)
                        .contains(
                                "Changing the plan",
                                "Observed in December 2024",
                                "Yearly cost",
                                "Replace the drive belt",
                                "Worst machines",
                                "Next 12 months",
                                "The end"));
        assertThat(letter.html())
                .contains("src=\"cid:" + Letter.CHART_ID, "&lt;i&gt;9")
                .doesNotContain("<i>");
        BufferedImage chart = ImageIO.read(new ByteArrayInputStream(letter.chart()));
        assertThat(chart.getRGB(0, 0, chart.getWidth(), chart.getHeight(), null, 0, chart.getWidth()))
                .contains(LetterHtml.EXISTING.getRGB(), LetterHtml.PROPOSED.getRGB());
    }

    @Test
    void aPlantWithoutDatesHasNoChartToMiss() {
        Letter letter = letter(InventedLog.report("", "machine,component,life\nM,Pin,40\nM,Pin,55\n", List.of()));
        assertThat(letter.chart()).isNull();
        assertThat(letter.html()).doesNotContain("<img");
    }
}
