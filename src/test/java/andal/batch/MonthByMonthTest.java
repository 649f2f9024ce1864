package andal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.plant.Checksum;
import andal.testing.Command;
import andal.testing.Mailbox;
import andal.testing.Site;
import com.icegreen.greenmail.util.GreenMail;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays the 22 electrolysis logs as they would arrive, with one correction and one mail outage. */
class MonthByMonthTest {
    private static final YearMonth FIRST = YearMonth.of(1992, 1);
    private static final YearMonth CORRECTED = YearMonth.of(1992, 8);
    private static final YearMonth OUTAGE = YearMonth.of(1993, 2);

    @TempDir
    Path folder;

    private final List<MimeMessage> messages = new ArrayList<>();
    private final Map<String, Integer> failuresByArchive = new LinkedHashMap<>();

    @Test
    void everyArchiveAndEveryMessageIsRight() throws Exception {
        GreenMail server = Mailbox.start(0);
        int port = server.getSmtp().getPort();
        Site site = new Site(folder)
                .job(Files.readString(Path.of("jobs/electrolysis-monthly.yml"))
                                .replace("name: electrolysis-monthly", "name: plant")
                                .replace("../input/electrolysis-monthly", "logs")
                                .replace("report:", "report:\n  detail-components: 0")
                        + Mailbox.section(port, "security: none"));
        int failures = 0;
        try {
            for (YearMonth month = FIRST; month.isBefore(FIRST.plusMonths(22)); month = month.plusMonths(1)) {
                List<String> rows = Files.readAllLines(Path.of("input/electrolysis-monthly", month + ".csv"));
                failures += rows.size() - 1;
                if (month.equals(CORRECTED)) {
                    site.write("logs/" + month + ".csv", String.join("\n", rows.subList(0, rows.size() - 2)))
                            .run("--period", month)
                            .succeeded();
                    failuresByArchive.put(month + "/r1", failures - 2);
                }
                if (month.equals(OUTAGE)) {
                    messages.addAll(List.of(server.getReceivedMessages()));
                    server.stop();
                }
                assertThat(site.write("logs/" + month + ".csv", String.join("\n", rows))
                                .run("--period", month)
                                .status())
                        .isEqualTo(month.equals(OUTAGE) ? 4 : 0);
                failuresByArchive.put(month + (month.equals(CORRECTED) ? "/r2" : "/r1"), failures);
                server = month.equals(OUTAGE) ? Mailbox.start(port) : server;
                Files.delete(folder.resolve("logs/" + month + ".csv"));
            }
            site.run().succeeded();
            messages.addAll(List.of(server.getReceivedMessages()));
        } finally {
            server.stop();
        }
        checkArchivesAndMessages(site);
        assertThat(site.command("history").out())
                .containsOnlyOnce("delivery failed")
                .contains("made revision 1, not mailed", "file corrected, 1992-08.csv", "nothing new");
        assertThat(Command.run("verify", site.output(), "--recompute")
                        .succeeded()
                        .out())
                .contains("recomputed: 23.");
        // The first row of src/test/resources/cases/electrolysis-monthly.csv that comes from SciPy.
        assertThat(site.results("1993-10/r1")
                        .at("/components/6/life/fits/weibull/parameters/shape")
                        .asDouble())
                .isCloseTo(1.672018683, withinPercentage(1e-3));
        assertThat(calendarIds(site, "1993-10/r1"))
                .containsAll(calendarIds(site, "1993-09/r1"))
                .hasSize(21);
    }

    private void checkArchivesAndMessages(Site site) throws Exception {
        assertThat(messages).hasSize(23);
        Iterator<MimeMessage> next = messages.iterator();
        int before = 0;
        for (Map.Entry<String, Integer> expected : failuresByArchive.entrySet()) {
            Path archive = site.archive(expected.getKey());
            MimeMessage message = next.next();
            String news =
                    before == 0 ? "This is the first report" : ": " + (expected.getValue() - before) + " new failures";
            assertThat(site.results(expected.getKey())
                            .get("components")
                            .valueStream()
                            .mapToInt(part -> part.at("/observed/failureEvents").asInt())
                            .sum())
                    .isEqualTo(expected.getValue());
            assertThat(Site.pdfText(archive, 1, 1)).contains(news);
            assertThat(Mailbox.parts(message).get("report.pdf"))
                    .isEqualTo(Files.readAllBytes(archive.resolve("report.pdf")));
            assertThat(Mailbox.parts(message).get("results.xlsx"))
                    .isEqualTo(Files.readAllBytes(archive.resolve("results.xlsx")));
            for (String type : List.of("text/plain", "text/html")) {
                assertThat(Mailbox.body(message, type))
                        .contains(
                                news,
                                "Availability",
                                Checksum.of(Files.readAllBytes(archive.resolve("manifest.json"))));
            }
            before = expected.getValue();
        }
    }

    private static List<String> calendarIds(Site site, String place) throws IOException {
        return Files.readAllLines(site.archive(place).resolve("plan.ics")).stream()
                .filter(line -> line.startsWith("UID:"))
                .toList();
    }
}
