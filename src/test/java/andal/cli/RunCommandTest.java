package andal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import andal.archive.Ledger;
import andal.plant.Finding;
import andal.store.Database;
import andal.store.JobFolders;
import andal.store.JobLock;
import andal.testing.Command;
import andal.testing.Plants;
import andal.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "input: {files: [gone.csv]} | | gone.csv",
                "input: {files: [log.csv], colums: {}} | | Did you mean \"columns\"",
                "input: {files: [log.csv]} | machine,note~A,leak | no start column",
                "input: {files: [log.csv]} | machine,start | no rows",
                "input: {files: [log.csv], register: gone.csv} | | input.register",
                "input: {files: [log.csv], columns: {machine: Mesn}} | start~2024-01-01 | \"Mesn\"",
                "input: {files: [log.csv]}~systems: [{name: S, series: [Z]}] | start~2024-01-01 | unknown member",
                "input: {files: [log.csv]}~observation: {end: 2020-01-31} | start~2024-01-01 | no rows up to the end of 2020-01"
            })
    void badInputGetsOneMessageStatusTwoAndNoArchive(String job, String log, String message) throws IOException {
        Site site = new Site(folder)
                .job(job.replace('~', '\n'))
                .write("log.csv", String.valueOf(log).replace('~', '\n'));
        Command run = site.run();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
        assertThat(site.output().resolve("plant")).doesNotExist();
    }

    @Test
    void usage() {
        assertThat(Command.run("--help").succeeded().out())
                .contains(
                        "run", "check", "init", "verify", "history", "forget", "schedule", "another run holds the job");
        assertThat(Command.run("--version").succeeded().out()).matches("andal \\d+\\.\\d+\\.\\d+\\s*");
        assertThat(Stream.of(
                        Command.run(),
                        Command.run("rnu"),
                        Command.run("run", "x.yml", "--period", "2024-13"),
                        Command.run("run", "nowhere.yml")))
                .extracting(Command::status)
                .containsOnly(2);
    }

    @Test
    void oneFailingJobDoesNotStopTheOthersAndQuietIsSilentOtherwise() throws IOException {
        Site site = Site.small(folder).write("a-broken.yml", "input: 5").write("twin.yml", "name: plant\n" + Site.JOB);
        Command run = Command.run("run", folder, "--output", site.output(), "--quiet");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(2).contains("a-broken.yml", "has the same name");
        assertThat(site.archive("2024-03/r1/report.pdf")).exists();
        assertThat(site.output().resolve("_logs/plant")).isDirectoryContaining("glob:**.log");
    }

    @Test
    void theDefaultPeriodIsTheLastCompleteMonthInTheJobsOwnZone() {
        Instant now = Instant.parse("2024-03-31T20:00:00Z");
        assertThat(JobRunner.defaultPeriod(Plants.job("time-zone: Asia/Jakarta"), now))
                .isEqualTo(YearMonth.of(2024, 3));
        assertThat(JobRunner.defaultPeriod(Plants.job(""), now)).isEqualTo(YearMonth.of(2024, 2));
    }

    @Test
    void aSecondRunAtOnceIsToldSo() throws Exception {
        Site site = Site.small(folder);
        JobLock held = JobLock.acquire(new JobFolders(site.output(), "plant"));
        try (held) {
            Command second = Command.finish(Command.process(List.of(), "run", site.job(), "--output", site.output()));
            assertThat(second.status()).isEqualTo(5);
            assertThat(second.out()).contains("Another run holds the job").hasLineCount(1);
        }
        site.run().succeeded();
    }

    @Test
    void aFolderThatCannotBeWrittenIsAClearErrorThatHarmsNoArchive() throws IOException {
        Site site = Site.small(folder);
        site.run("--period", "2024-02").succeeded();
        Files.writeString(site.archive("2024-03"), "in the way");
        Command blocked = site.run();
        assertThat(blocked.status()).isEqualTo(1);
        assertThat(blocked.err()).contains("Cannot read or write", "2024-03").hasLineCount(1);
        Files.delete(site.archive("2024-03"));
        site.run().succeeded();
        assertThat(Command.run("verify", site.output()).succeeded().out()).contains("checked: 2.");
    }

    @Test
    void theSameInputGivesTheSameBytesWhateverTheLocaleZoneFolderOrCores() throws Exception {
        String job = Site.JOB.replace("detail-components: 0", "detail-components: 1")
                + "defaults: {preventive-cost: 1, failure-cost: 9}\nanalysis: {min-failures: 3}";
        Site here = Site.small(folder.resolve("here")).job(job);
        Site there = Site.small(folder.resolve("else where")).job(job);
        here.run().succeeded();
        ProcessBuilder foreign = Command.process(
                List.of(
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "-Duser.timezone=Pacific/Kiritimati",
                        "-Dfile.encoding=ISO-8859-9",
                        "-XX:ActiveProcessorCount=5"),
                "run",
                "plant.yml",
                "--quiet");
        // With this configuration the system has no fonts at all.
        foreign.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());
        assertThat(Command.finish(foreign.directory(there.folder().toFile()))
                        .succeeded()
                        .out())
                .isEmpty();
        for (String file : List.of("results.json", "report.pdf", "lives.csv", "plan.ics")) {
            assertThat(there.archive("2024-03/r1/" + file)).hasSameBinaryContentAs(here.archive("2024-03/r1/" + file));
        }
    }

    @Test
    void aMonthThatHasNotBegunIsRefusedBeforeAnythingIsStored() throws IOException {
        Site site = Site.small(folder);
        Command slip = site.run("--period", "2152-02");
        assertThat(slip.status()).isEqualTo(2);
        assertThat(slip.err()).contains("2152-02 has not begun", "--period").hasLineCount(1);
        assertThat(site.job(Site.JOB.replace("2024", "2124")).run().err()).contains("has not begun", "observation.end");
        assertThat(site.output()).doesNotExist();
    }

    @Test
    void aFileOfARunThatIsRefusedLateIsNotStored() throws IOException {
        Site site = Site.small(folder).job(Site.JOB + "\nsystems: [{name: S, series: [Z]}]");
        assertThat(site.run().err()).contains("unknown member");
        try (Database database = Database.open(new JobFolders(site.output(), "plant"))) {
            assertThat(database.sources().versions()).isEmpty();
        }
        site.job(Site.JOB).run().succeeded();
        try (Database database = Database.open(new JobFolders(site.output(), "plant"))) {
            assertThat(database.sources().versions()).hasSize(1);
        }
    }

    @Test
    void everyDoubtThatCouldChangeAHeadlineFigureIsOnTheConsole() throws IOException {
        Site site = new Site(folder).job(Site.JOB.replace("2024-03-31", "2024-09-30"));
        for (String name : List.of("a", "b", "c")) {
            site.write(
                    "logs/" + name + ".csv",
                    Site.LOG.replace("P1", name) + name + ",Seal,2024-01-05 10:05,2024-01-05 10:30\n" + name
                            + ",Seal,2024-05-05 10:05,2024-05-05 10:30\n");
        }
        Command run = site.run().succeeded();
        List<Finding> doubts = Ledger.results(site.archive("2024-09/r1")).findings().stream()
                .filter(Finding::onPageOne)
                .toList();
        assertThat(doubts)
                .hasSizeGreaterThan(1)
                .allSatisfy(doubt -> assertThat(run.err()).contains(doubt.message()));
    }
}
