package andal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import andal.testing.Command;
import andal.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
    @TempDir
    Path folder;

    private Command init(String log, Object... options) throws IOException {
        Files.writeString(folder.resolve("my log.csv"), log);
        return Command.run(Stream.concat(
                        Stream.of("init", folder.resolve("plant"), "--from", folder.resolve("my log.csv")),
                        Arrays.stream(options))
                .toArray());
    }

    private Command run() {
        return Command.run("run", folder.resolve("plant/job.yml"), "--output", folder.resolve("output"));
    }

    @Test
    void theJobRunsAsWrittenAndCheckStoresNothing() throws IOException {
        init(Site.LOG.replace("Seal", "=Seal; \"x\"")).succeeded();
        assertThat(Files.readAllLines(folder.resolve("plant/components.csv")))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("P1,\"'=Seal; \"\"x\"\"\",");
        assertThat(folder.resolve("plant/failure-modes.csv"))
                .content()
                .startsWith("machine,component,function,failure mode")
                .hasLineCount(1);
        Files.writeString(
                folder.resolve("plant/components.csv"),
                Files.readString(folder.resolve("plant/components.csv")).replace("\",,", "\",7,"));
        assertThat(Command.run("check", folder.resolve("plant/job.yml"))
                        .succeeded()
                        .out())
                .contains("UTF-8 text with commas", "4 rows read = 4 used", "Findings: 0");
        assertThat(folder.resolve("output")).doesNotExist();
        run().succeeded();
        assertThat(Site.json(folder.resolve("output/plant/2024-03/r1/results.json"))
                        .at("/components/0/basis/preventiveHours")
                        .asInt())
                .isEqualTo(7);
        assertThat(init(Site.LOG).err()).contains("overwrites nothing");
    }

    @Test
    void typeCodesAreListedAndNeverGuessed() throws IOException {
        assertThat(init("location,assetnum,worktype,actstart\nA,1,CM,2024-01-05\nA,1,\"PM: \"\"2\"\"\",2024-01-09\n")
                        .succeeded()
                        .out())
                .contains("Maximo", "CM", "PM: ");
        assertThat(run().succeeded().err()).contains("map the log's codes");
        Path job = folder.resolve("plant/job.yml");
        Files.writeString(job, Files.readString(job).replace("CM: ignore", "CM: failure"));
        assertThat(run().succeeded().out()).contains("1 undecided");
    }

    @Test
    void datesUnderUnknownHeadersAreFoundByTheirValues() throws IOException {
        assertThat(init("Line,Seen,Prob Started,Prob Fixed\nA,x,1/13/2024 10:00,1/13/2024 11:00\n")
                        .succeeded()
                        .out())
                .contains("Prob Started and Prob Fixed");
        run().succeeded();
    }

    @Test
    void anAmbiguousLogStopsUntilTheOptionSettlesIt() throws IOException {
        Command stopped = init("start\n01/02/2024\n");
        assertThat(stopped.status()).isEqualTo(2);
        assertThat(stopped.err()).contains("--date-order");
        init("start\n01/02/2024\n", "--date-order", "dmy").succeeded();
        assertThat(run().succeeded().out()).contains("February 2024");
    }
}
