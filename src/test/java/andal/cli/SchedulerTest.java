package andal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import andal.job.JobReader;
import andal.testing.Command;
import andal.testing.Forger;
import andal.testing.Site;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class SchedulerTest {
    private static final String MONTHLY =
            "input: {files: [logs/*.csv]}\nreport: {detail-components: 0}\nschedule: '0 6 1 * *'\ntime-zone: Asia/Jakarta\n";

    @TempDir
    Path folder;

    private final List<String> runs = new ArrayList<>();
    private Instant now;

    private Scheduler scheduler(Site site, String time) {
        now = Instant.parse(time);
        Clock clock = new Clock() {
            @Override
            public Instant instant() {
                return now;
            }

            @Override
            public ZoneId getZone() {
                return ZoneOffset.UTC;
            }

            @Override
            public Clock withZone(ZoneId zone) {
                return this;
            }
        };
        Scheduler scheduler = new Scheduler(
                new Terminal(
                        new PrintWriter(Writer.nullWriter()),
                        new PrintWriter(Writer.nullWriter()),
                        Map.of(),
                        clock,
                        false),
                CommandLine.populateCommand(
                        new OutputOption(), "--output", site.output().toString()),
                (job, period) -> runs.add(period.toString()),
                () -> false);
        scheduler.add(JobReader.settings(site.job()));
        return scheduler;
    }

    @Test
    void firesInTheJobsOwnZoneAndSurvivesABrokenJobFile() throws IOException {
        Site site = Site.small(folder).job(MONTHLY);
        Scheduler scheduler = scheduler(site, "2024-02-20T00:00:00Z");
        assertThat(scheduler.fireDue()).isEqualTo("2024-02-29T23:00:00Z");
        assertThat(runs).isEmpty();
        site.job("input: 5");
        now = Instant.parse("2024-02-29T23:00:01Z");
        assertThat(scheduler.fireDue()).isEqualTo("2024-03-31T23:00:00Z");
        assertThat(runs).containsExactly("2024-02");
    }

    @Test
    void makesUpTheMonthsItMissedWhileDown() throws IOException {
        Site site = Site.small(folder).job(MONTHLY);
        scheduler(site, "2024-01-20T00:00:00Z").fireDue();
        scheduler(site, "2024-03-05T00:00:00Z").fireDue();
        assertThat(runs).containsExactly("2024-01", "2024-02");
        site.run("--period", "2024-02").succeeded();
        runs.clear();
        scheduler(site, "2024-05-31T22:00:00Z").fireDue();
        assertThat(runs).containsExactly("2024-03", "2024-04");
    }

    @Test
    void aRealSchedulerOutlivesAFailingJobAndStopsCleanlyOnSigterm() throws Exception {
        Site site = Site.small(folder)
                .job(Site.JOB + "schedule: '0 6 1 * *'")
                .write(
                        "a-failing.yml",
                        "input: {files: [gone.csv]}\nobservation: {end: 2024-03-31}\nschedule: '0 6 1 * *'");
        site.run("--period", "2024-01").succeeded();
        Files.createDirectories(site.output().resolve("a-failing/2024-02/r1"));
        Process process = Command.process(List.of(), "schedule", folder, "--output", site.output())
                .start();
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
            assertThat(lines.lines()
                            .takeWhile(line -> !line.startsWith("plant: next run at"))
                            .collect(Collectors.joining("\n")))
                    .contains("gone.csv", "February 2024", "March 2024");
            process.toHandle().destroy();
            assertThat(lines.readLine()).isEqualTo("Stopped.");
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void printedEntriesQuoteTheirPaths() throws IOException {
        Site site = Site.small(folder.resolve("100% o'clock")).job(MONTHLY);
        assertThat(site.command("schedule", "--print", "cron").succeeded().out())
                .contains(
                        "CRON_TZ=Asia/Jakarta\n0 6 1 * * /usr/bin/env JAVA_HOME=",
                        "/100'\\%' o'\\''clock/plant.yml'",
                        "--quiet");
        assertThat(site.command("schedule", "--print", "systemd").succeeded().out())
                .contains("OnCalendar=*-*-01 06:00:00 Asia/Jakarta", "Persistent=true", "/100%% o'clock/plant.yml\"");
        assertThat(site.job(Site.JOB).command("schedule").status()).isEqualTo(2);
    }

    @Test
    void aReportThatWasMadeBeforeItsMonthEndedHidesNoMissedMonth() throws IOException {
        Site site = Site.small(folder).job(MONTHLY);
        site.run("--period", "2024-01").succeeded();
        for (String period : List.of("2024-03", "2052-02")) {
            PathUtils.copyDirectory(site.archive("2024-01/r1"), Files.createDirectories(site.archive(period + "/r1")));
            new Forger(site.archive(period + "/r1"))
                    .editJson(
                            "manifest.json",
                            manifest -> manifest.put("period", period).put("runTime", "2024-03-10T00:00:00Z"));
        }
        scheduler(site, "2024-05-05T00:00:00Z").fireDue();
        assertThat(runs).containsExactly("2024-02", "2024-03", "2024-04");
    }

    @Test
    void printedEntriesKeepTheJavaOptionsAndNoSecret() throws IOException {
        Site site = Site.small(folder).job(MONTHLY);
        Map<String, String> environment =
                Map.of("JAVA_OPTS", "-Xmx4g\n-XX:MaxRAMPercentage=50%", "ANDAL_MAIL_PASSWORD", "hush");
        assertThat(Command.run(environment, "schedule", site.job(), "--print", "cron")
                        .out())
                .contains(" 'JAVA_OPTS=-Xmx4g -XX:MaxRAMPercentage=50'\\%'' ")
                .doesNotContain("hush");
        assertThat(Command.run(environment, "schedule", site.job(), "--print", "systemd")
                        .out())
                .contains(" \"JAVA_OPTS=-Xmx4g -XX:MaxRAMPercentage=50%%\" ");
    }
}
