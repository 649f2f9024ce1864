package andal.archive;

import static org.assertj.core.api.Assertions.assertThat;

import andal.testing.Command;
import andal.testing.Forger;
import andal.testing.Mailbox;
import andal.testing.ScriptedSmtp;
import andal.testing.Site;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.node.ObjectNode;

/**
 * Opens a folder that release 1.0.0 wrote for an invented plant. January had 6 failures of a seal in export.csv, 2 of a
 * bearing in bearing.csv and 1 of a belt in wrong.csv, and was mailed. Then bearing.csv was deleted, wrong.csv withdrawn, and
 * export.csv overwritten with February's 5 failures of the seal. February's mail is still owed.
 */
class ReleasedOutputTest {
    private static final String MARCH = """
        machine,component,start,end
        P1,Seal,2024-03-03 08:00,2024-03-03 10:00
        P1,Seal,2024-03-28 08:00,2024-03-28 10:00
        """;

    private Site site;

    @BeforeEach
    void unzip(@TempDir Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("src/test/resources/released/site-1.0.0.zip"));
                Stream<Path> all = Files.walk(zip.getPath("/"))) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(file.toString().substring(1));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        site = new Site(folder);
        site.job(Files.readString(site.job()).replaceAll("mail:.*\n", ""));
    }

    private Map<String, Integer> failures(String place) {
        return site.results(place)
                .get("components")
                .valueStream()
                .collect(Collectors.toMap(
                        part -> part.get("component").asString(),
                        part -> part.at("/observed/failureEvents").asInt()));
    }

    @Test
    void theNextMonthFindsAllItsHistoryAndSendsTheMailThatWasOwed() throws IOException {
        Map<String, String> february = new Forger(site.archive("2024-02/r1")).sums();
        try (ScriptedSmtp server = new ScriptedSmtp()) {
            Command run = site.job(Files.readString(site.job()) + Mailbox.section(server.port(), "security: none"))
                    .write("logs/export.csv", MARCH)
                    .run("--period", "2024-03")
                    .succeeded();
            assertThat(run.out()).contains("Mailed: 2024-02", "Mailed: 2024-03").doesNotContain("Mailed: 2024-01");
            assertThat(run.err()).doesNotContain("rebuilt");
            assertThat(server.messages().get(0)).contains(Forger.checksum(site.archive("2024-02/r1")));
        }
        assertThat(failures("2024-03/r1")).isEqualTo(Map.of("Seal", 6 + 5 + 2, "Bearing", 2));
        assertThat(Site.pdfText(site.archive("2024-03/r1"), 1, 1)).contains("2 new failures");
        assertThat(site.command("history").succeeded().out())
                .contains("2024-01 r1", "2024-02 r1", "delivery failed", "logs/bearing.csv", "wrong.csv  (withdrawn)");
        assertThat(new Forger(site.archive("2024-02/r1")).sums()).isEqualTo(february);
        Command verify = Command.run(
                        "verify", site.output(), "--recompute", "--expect", Forger.checksum(site.archive("2024-03/r1")))
                .succeeded();
        assertThat(verify.out()).contains("Andal 1.0.0 made it", "Failed: 0.");
        assertThat(verify.err()).isEmpty();
    }

    @Test
    void itsArchivesAloneRebuildTheDatabase() throws IOException {
        PathUtils.deleteDirectory(site.output().resolve("_state"));
        site.write("logs/export.csv", MARCH).run("--period", "2024-03").succeeded();
        assertThat(failures("2024-03/r1")).isEqualTo(Map.of("Seal", 13, "Bearing", 2));
        assertThat(site.command("history").out().lines().filter(line -> line.endsWith(".csv")))
                .extracting(line -> line.substring(line.lastIndexOf(' ') + 1))
                .containsExactly("logs/bearing.csv", "logs/export.csv", "logs/export.csv", "logs/export.csv");
    }

    @Test
    void anotherPlantCannotTakeItOver() throws IOException {
        site.write("south/plant.yml", Files.readString(site.job()))
                .write("south/logs/export.csv", MARCH.replace("P1", "Mill"));
        Command south = Command.run("run", site.folder().resolve("south/plant.yml"), "--output", site.output());
        assertThat(south.status()).isEqualTo(2);
        assertThat(south.err()).contains("a name of its own");
    }

    @Test
    void figuresThatDifferByDesignNameTheVersionToUse() throws IOException {
        Path archive = site.archive("2024-02/r1");
        new Forger(archive)
                .editJson(
                        "results.json",
                        results -> ((ObjectNode) results.at("/components/0/proposed")).put("reason", "Another."));
        Command verify = Command.run("verify", archive, "--recompute").succeeded();
        assertThat(verify.out()).startsWith("intact").contains("Use Andal 1.0.0", "not recomputed: 1.");
    }

    @Test
    void aFigureInItsWorkbookMustBeOneOfItsResults() throws IOException {
        Path archive = site.archive("2024-02/r1");
        try (FileSystem workbook = FileSystems.newFileSystem(archive.resolve("results.xlsx"))) {
            Path sheet = workbook.getPath("xl/worksheets/sheet2.xml");
            Files.writeString(sheet, Files.readString(sheet).replaceFirst("<v>\\d+\\.\\d+", "<v>777.7"));
        }
        new Forger(archive).reseal();
        Command verify = Command.run("verify", archive, "--recompute");
        assertThat(verify.status()).isEqualTo(3);
        assertThat(verify.err()).contains("results.xlsx has a figure that the results do not");
    }

    @Test
    void aRemovedFieldAndAForgedPlanAreFoundByWhatThatVersionWrote() throws IOException {
        Path archive = site.archive("2024-02/r1");
        new Forger(archive)
                .editJson(
                        "results.json",
                        results -> ((ObjectNode) results.at("/components/0/proposed")).remove("verdict"))
                .edit("plan.csv", plan -> plan + "P1,Motor,replace,10,2024-03-01\n");
        Command verify = Command.run("verify", archive, "--recompute");
        assertThat(verify.status()).isEqualTo(3);
        assertThat(verify.err())
                .contains("lacks components.proposed.verdict", "plan.csv does not follow")
                .hasLineCount(2);
    }
}
