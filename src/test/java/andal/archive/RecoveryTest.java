package andal.archive;

import static org.assertj.core.api.Assertions.assertThat;

import andal.testing.Command;
import andal.testing.Forger;
import andal.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An invented pump whose logs are taken away after each run, so that only what is stored can give the next report. */
class RecoveryTest {
    private static final String HEAD = "id,machine,component,start,end\n";

    @TempDir
    static Path original;

    private Site site;

    private static String rows(String... days) {
        return HEAD
                + String.join(
                        "",
                        List.of(days).stream()
                                .map(day -> "W" + day + ",P1,Seal,2024-" + day + " 08:00,2024-" + day + " 10:00\n")
                                .toList());
    }

    @BeforeAll
    static void runTwoMonths() throws IOException {
        Site site = new Site(original).job("input: {files: [logs/**/*.csv]}\nreport: {detail-components: 0}\n");
        site.write("logs/line 1/störungen.csv", rows("01-05", "01-20", "01-30"))
                .write("logs/wrong.csv", rows("01-11"))
                .run("--period", "2024-01")
                .succeeded();
        Files.copy(site.output().resolve("_state/plant/andal.mv.db"), original.resolve("backup.db"));
        site.command("forget", "wrong.csv").succeeded();
        site.write("logs/line 1/störungen.csv", rows("02-03", "02-27"))
                .write("logs/early.csv", rows("03-02"))
                .run("--period", "2024-02")
                .succeeded();
        PathUtils.deleteDirectory(original.resolve("logs/line 1"));
        Files.delete(original.resolve("logs/early.csv"));
    }

    @BeforeEach
    void copyTheSite(@TempDir Path folder) throws IOException {
        PathUtils.copyDirectory(original, folder);
        site = new Site(folder);
    }

    private void loseTheState() throws IOException {
        PathUtils.deleteDirectory(site.output().resolve("_state"));
    }

    private double observed(String place, String field) {
        return site.results(place).at("/components/0/observed/" + field).asDouble();
    }

    @Test
    void theNewestArchiveAloneGivesBackEveryVersionSoThatACorrectionApplies() throws IOException {
        loseTheState();
        PathUtils.deleteDirectory(site.archive("2024-01"));
        Command run = site.write(
                        "logs/line 1/störungen.csv", rows("02-03", "02-27").replace("02-03 10:00", "02-03 15:00"))
                .run("--period", "2024-03")
                .succeeded();
        assertThat(run.err()).contains("The database was missing", "wrong.csv was withdrawn");
        assertThat(observed("2024-03/r1", "failureEvents")).isEqualTo(3 + 2 + 1);
        assertThat(observed("2024-03/r1", "failureDowntimeHours")).isEqualTo(5 * 2 + 7);
        assertThat(Manifest.read(site.archive("2024-03/r1")).sequence()).isEqualTo(3);
    }

    @Test
    void aRebuiltDatabaseSeesThatNothingHasChanged() throws IOException {
        loseTheState();
        assertThat(site.command("history").succeeded().out()).contains("2024-02 r1", "logs/line 1/störungen.csv");
        assertThat(site.run("--period", "2024-02").succeeded().out()).contains("nothing has changed");
    }

    @Test
    void theReissueOfAnOldMonthKeepsTheLaterOnes() throws IOException {
        site.run("--period", "2024-01").succeeded();
        loseTheState();
        PathUtils.deleteDirectory(site.archive("2024-02"));
        site.run("--period", "2024-03").succeeded();
        assertThat(observed("2024-03/r1", "failureEvents")).isEqualTo(6);
    }

    @Test
    void aDatabaseFromAnOlderBackupCatchesUp() throws IOException {
        Files.copy(
                site.folder().resolve("backup.db"),
                site.output().resolve("_state/plant/andal.mv.db"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(site.run("--period", "2024-03").succeeded().err()).contains("behind the archives");
        assertThat(observed("2024-03/r1", "failureEvents")).isEqualTo(6);
    }

    @Test
    void anAlteredCopyIsNeverTakenAndNoReportIsMadeWithoutIt() throws IOException {
        loseTheState();
        Files.writeString(site.archive("2024-02/r1/inputs/logs/002-st_rungen.csv"), rows("02-03"));
        Command run = site.run("--period", "2024-03");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("cannot be rebuilt", "störungen.csv is damaged");
        assertThat(site.archive("2024-03")).doesNotExist();
    }

    @Test
    void aForgedRevisionIsNotBuiltOn() throws IOException {
        Path forged = Files.createDirectory(site.archive("2024-02/r2"));
        PathUtils.copyDirectory(site.archive("2024-02/r1"), forged);
        Forger forger = new Forger(forged).editJson("manifest.json", manifest -> manifest.put("revision", 2));
        loseTheState();
        assertThat(site.run("--period", "2024-03").err()).contains("cannot be rebuilt", "has the same number");
        forger.editJson("manifest.json", manifest -> manifest.put("sequence", 9));
        site.run("--period", "2024-03").succeeded();
        assertThat(Manifest.read(site.archive("2024-03/r1")).previous().sha256())
                .isEqualTo(Forger.checksum(site.archive("2024-02/r1")));
    }
}
