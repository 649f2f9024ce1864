package andal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import andal.testing.Command;
import andal.testing.Forger;
import andal.testing.Site;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
    @TempDir
    static Path original;

    @TempDir
    Path copy;

    @BeforeAll
    static void archiveThreeMonths() throws IOException {
        Site site = Site.small(original);
        Stream.of("2024-01", "2024-02", "2024-03")
                .forEach(period -> site.run("--period", period).succeeded());
    }

    @BeforeEach
    void copyTheArchives() throws IOException {
        PathUtils.copyDirectory(original.resolve("output/plant"), copy);
    }

    private String problems(Object... arguments) {
        Command verify = Command.run(
                Stream.concat(Stream.of("verify"), Arrays.stream(arguments)).toArray());
        assertThat(verify.status()).as(verify.out()).isEqualTo(3);
        return verify.err();
    }

    @Test
    void namesTheChangedMissingAndAddedFile() throws IOException {
        Files.writeString(copy.resolve("2024-01/r1/report.pdf"), "other");
        Files.delete(copy.resolve("2024-02/r1/lives.csv"));
        Files.writeString(copy.resolve("2024-03/r1/inputs/note.txt"), "new");
        assertThat(problems(copy))
                .contains("report.pdf has changed", "lives.csv is missing", "inputs/note.txt was added")
                .hasLineCount(3);
    }

    @Test
    void namesAMissingLinkAndAMissingManifest() throws IOException {
        PathUtils.deleteDirectory(copy.resolve("2024-01"));
        Files.delete(copy.resolve("2024-03/r1/manifest.json"));
        assertThat(problems(copy)).contains("missing link", "2024-01/r1", "manifest.json is missing");
    }

    @Test
    void aResealedArchiveBreaksTheChain() throws IOException {
        new Forger(copy.resolve("2024-02/r1")).edit("findings.csv", text -> text + "x");
        assertThat(problems(copy)).contains("broken link", "has changed since 2024-03/r1");
        assertThat(problems(copy.resolve("2024-02/r1"))).contains("has changed since 2024-03/r1");
    }

    @Test
    void aResealedFigureInTheLastArchiveFailsOnlyWhenRecomputed() throws IOException {
        new Forger(copy.resolve("2024-03/r1"))
                .edit(
                        "results.json",
                        text -> text.replace("\"totalDowntimeHours\": 10.0", "\"totalDowntimeHours\": 1.0"));
        Command.run("verify", copy).succeeded();
        assertThat(problems(copy, "--recompute"))
                .contains("components[0].totalDowntimeHours is 1.0, but the inputs give 10.0");
    }

    @Test
    void oneArchiveRecomputesAnywhereByItself(@TempDir Path elsewhere) throws IOException {
        PathUtils.copyDirectory(copy.resolve("2024-03/r1"), elsewhere);
        assertThat(Command.run("verify", elsewhere, "--recompute").succeeded().out())
                .contains("link to 2024-02/r1 is not checked");
        assertThat(elsewhere.resolve("inputs/previous.json")).content().contains("2024-02");
    }

    @Test
    void theTableOfPartsAndTheLogoAreArchivedAndEditedTemplatesAreNotRun(@TempDir Path folder) throws IOException {
        Site site = new Site(folder)
                .job(
                        "input: {files: [log.csv], parts: parts.csv}\nobservation: {end: 2024-01-31}\nreport: {logo: logo.png}\n")
                .write("parts.csv", "phrase,component\nseal,Seal\n")
                .write("log.csv", "machine,start,description\nP1,2024-01-05,seal leaks\nP1,2024-01-25,new seal\n");
        ImageIO.write(
                new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("logo.png").toFile());
        site.run().succeeded();
        site.write("parts.csv", "phrase,component\nseal,Gland\n")
                .write("own/page-one.jrxml", Files.readString(Path.of("report-templates/page-one.jrxml")) + "\n")
                .job(Files.readString(site.job()).replace("logo: logo.png", "templates: own"))
                .run()
                .succeeded();
        Files.delete(folder.resolve("parts.csv"));
        Files.delete(folder.resolve("logo.png"));
        assertThat(site.archive("2024-01/r1/inputs/parts/parts.csv")).hasContent("phrase,component\nseal,Seal\n");
        assertThat(site.results("2024-01/r2").at("/components/0/component").asString())
                .isEqualTo("Gland");
        assertThat(Command.run("verify", site.output(), "--recompute")
                        .succeeded()
                        .out())
                .containsOnlyOnce("report.pdf is not compared");
    }
}
