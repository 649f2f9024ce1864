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
    void datesUnderUnknownHeadersAreFoundByTheirValues() throws IOException {
        assertThat(init("Line,Seen,Prob Started,Prob Fixed\nA,x,1/13/2024 10:00,1/13/2024 11:00\n")
                        .succeeded()
                        .out())
                .contains("Prob Started and Prob Fixed");
        run().succeeded();
    }

    @Test
    void anOptionSettlesTheOrderOfDayAndMonth() throws IOException {
        init("start\n01/02/2024\n", "--date-order", "dmy").succeeded();
        assertThat(run().succeeded().out()).contains("February 2024");
    }
}
