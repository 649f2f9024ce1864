package andal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import andal.archive.Manifest;
import andal.plant.InputFile;
import andal.testing.Command;
import andal.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the database makes of files that overlap, change, move and go. */
class StoredLogsTest {
    private static final String HEAD = "machine,component,start,end\n";

    private Site site;

    @BeforeEach
    void runOnce(@TempDir Path folder) throws IOException {
        site = Site.small(folder);
        site.run().succeeded();
    }

    private int failures(int revision) {
        return site.results("2024-03/r" + revision)
                .at("/components/0/observed/failureEvents")
                .asInt();
    }

    private String lastLog() throws IOException {
        try (Stream<Path> logs = Files.list(site.output().resolve("_logs/plant"))) {
            return Files.readString(logs.max(Comparator.naturalOrder()).orElseThrow());
        }
    }

    @Test
    void theSameEventsMakeNoNewRevisionWhateverFilesTheyComeIn() throws IOException {
        assertThat(site.run().succeeded().out()).contains("nothing has changed");
        assertThat(lastLog()).contains("Parsed 0 of 1");
        site.write(
                        "logs/overlap.csv",
                        HEAD + "p1,SEAL,2024-03-15 08:00,2024-03-15 09:00\nP1,Seal,2024-04-02 08:00,2024-04-02 09:00\n")
                .write("logs/~$log.csv", "lock")
                .write("logs/quiet.csv", HEAD);
        site.run().succeeded();
        assertThat(lastLog()).contains("Parsed 2 of 3");
        Files.move(site.folder().resolve("logs"), site.folder().resolve("moved away"));
        site.run().succeeded();
        assertThat(site.archive("2024-03/r2")).doesNotExist();
    }

    @Test
    void anOverwrittenExportAddsToTheHistoryUntilItsEarlierVersionsAreForgotten() throws IOException {
        site.write(
                        "logs/log.csv",
                        HEAD + "P1,Seal,2024-03-16 08:00,2024-03-16 09:00\nP1,Seal,2024-03-25 08:00,2024-03-25 09:00\n")
                .run()
                .succeeded();
        assertThat(failures(2)).isEqualTo(6);
        assertThat(Site.pdfText(site.archive("2024-03/r2"), 1, 1))
                .contains("Revision 2 exists because log.csv was corrected", "2 new failures");
        site.command("forget", "log.csv", "--earlier-versions").succeeded();
        site.run().succeeded();
        assertThat(failures(3)).isEqualTo(2);
        Command.run("verify", site.output(), "--recompute").succeeded();
    }

    @Test
    void pageOneSaysWhatChangedInMonthsAlreadyReportedAndASpentVersionIsLeftAlone() throws IOException {
        String corrected = Site.LOG
                        .replace("P1,Seal,2024-01-20 08:00,2024-01-20 12:00\n", "")
                        .replace("02-11 11:00", "02-11 14:00")
                + "P1,Seal,2024-03-29 08:00,2024-03-29 09:00\nP1,Seal,2024-04-09 08:00,2024-04-09 09:00\n";
        site.job(Site.JOB.replace("03-31", "04-30"))
                .write("logs/log.csv", corrected)
                .run()
                .succeeded();
        assertThat(site.results("2024-04/r1")
                        .at("/components/0/observed/failureDowntimeHours")
                        .asDouble())
                .isEqualTo(2 + 6 + 1 + 1 + 1);
        assertThat(Site.pdfText(site.archive("2024-04/r1"), 1, 1))
                .contains("log.csv", "(2024-01 to 2024-03). Rows: 1 added, 1 changed, 1 removed.");
        assertThat(site.run().succeeded().out()).contains("nothing has changed");
        assertThat(lastLog()).contains("Parsed 0 of 1");
        Command.run("verify", site.archive("2024-04/r1"), "--recompute").succeeded();
    }

    @Test
    void aNewSettingAlsoAppliesToFilesThatAreGone() throws IOException {
        Files.delete(site.folder().resolve("logs/log.csv"));
        site.job(Site.JOB.replace("[logs/*.csv]", "[logs/*.csv], aliases: {Seal: Gland}") + "time-unit: days")
                .run()
                .succeeded();
        assertThat(site.results("2024-03/r2").at("/components/0/component").asString())
                .isEqualTo("Gland");
        assertThat(Site.pdfText(site.archive("2024-03/r2"), 1, 1)).contains("the settings changed");
    }

    @Test
    void aRefusedFileChangesNothing() throws IOException {
        site.write("logs/a-sound.csv", HEAD + "P1,Seal,2024-03-20,\n")
                .write("logs/log.csv", HEAD + "P1,Seal,some day,\n");
        assertThat(site.run().status()).isEqualTo(2);
        Files.move(site.folder().resolve("logs"), site.folder().resolve("moved away"));
        assertThat(site.run().succeeded().out()).contains("nothing has changed");
        assertThat(site.command("history").out())
                .contains("failed: log.csv: 1 of 1 rows are rejected")
                .doesNotContain("a-sound");
    }

    @Test
    void aForgottenFileStaysOutUntilItChangesOrIsTakenBack() throws IOException {
        site.write("logs/wrong.csv", HEAD + "P1,Seal,2024-03-20,\n").run().succeeded();
        site.command("forget", site.folder().resolve("logs/wrong.csv")).succeeded();
        site.run().succeeded();
        site.command("forget", "wrong.csv", "--undo").succeeded();
        site.run().succeeded();
        assertThat(List.of(failures(2), failures(3), failures(4))).containsExactly(5, 4, 5);
        assertThat(Site.pdfText(site.archive("2024-03/r3"), 1, 1)).contains("wrong.csv was withdrawn");
        assertThat(site.command("forget", "other.csv").status()).isEqualTo(2);
    }

    @Test
    void aLifetimesTableIsReplacedWholeAndCountsOnceWhenMoved() throws IOException {
        site.write("logs/lives.csv", "machine,life\nA,5\nA,7\n").run().succeeded();
        site.write("logs/lives.csv", "machine,life\nA,9\n").run().succeeded();
        Files.move(site.folder().resolve("logs/lives.csv"), site.folder().resolve("logs/renamed.csv"));
        site.run().succeeded();
        assertThat(site.results("2024-03/r3").at("/components/0/failures").asInt())
                .isEqualTo(1);
        assertThat(site.archive("2024-03/r4")).doesNotExist();
    }

    @Test
    void anEmptyFileIsNotAnEarlierOneRenamed() throws IOException {
        site.write("logs/quiet-01.csv", HEAD).run().succeeded();
        Files.delete(site.folder().resolve("logs/quiet-01.csv"));
        site.write("logs/quiet-02.csv", HEAD)
                .write("logs/late.csv", HEAD + "P1,Seal,2024-03-20,\n")
                .run()
                .succeeded();
        assertThat(Manifest.read(site.archive("2024-03/r2")).inputs())
                .extracting(InputFile::name)
                .contains("quiet-01.csv", "quiet-02.csv");
    }

    @Test
    void aLostDatabaseJoinsTheChainOnDisk() throws IOException {
        Files.delete(site.output().resolve("_state/plant/andal.mv.db"));
        site.write("logs/late.csv", HEAD + "P1,Seal,2024-03-20,\n").run().succeeded();
        assertThat(Manifest.read(site.archive("2024-03/r2")).previous().revision())
                .isEqualTo(1);
        Command.run("verify", site.output()).succeeded();
    }
}
