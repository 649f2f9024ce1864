package andal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import andal.plant.Checksum;
import andal.testing.Command;
import andal.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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

    /** As a forger would: the file, then every checksum of it within the archive. */
    private static void forge(Path archive, String name, UnaryOperator<String> edit) throws IOException {
        String before = Checksum.of(Files.readAllBytes(archive.resolve(name)));
        Files.writeString(archive.resolve(name), edit.apply(Files.readString(archive.resolve(name))));
        String after = Checksum.of(Files.readAllBytes(archive.resolve(name)));
        Files.writeString(
                archive.resolve("SHA256SUMS"),
                Files.readString(archive.resolve("SHA256SUMS")).replace(before, after));
        if (!name.equals("manifest.json")) {
            forge(archive, "manifest.json", manifest -> manifest.replace(before, after));
        }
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
        forge(copy.resolve("2024-02/r1"), "findings.csv", text -> text + "x");
        assertThat(problems(copy)).contains("broken link", "has changed since 2024-03/r1");
        assertThat(problems(copy.resolve("2024-02/r1"))).contains("has changed since 2024-03/r1");
    }

    @Test
    void aResealedFigureInTheLastArchiveFailsOnlyWhenRecomputed() throws IOException {
        forge(
                copy.resolve("2024-03/r1"),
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
}
