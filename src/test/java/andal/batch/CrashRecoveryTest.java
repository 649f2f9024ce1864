package andal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import andal.archive.ArchiveFinder;
import andal.benchmark.GeneratedPlant;
import andal.testing.Command;
import andal.testing.Mailbox;
import com.icegreen.greenmail.util.GreenMail;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills a real process in each step, and has the same command finish the work. */
class CrashRecoveryTest {
    @TempDir
    static Path folder;

    private static Path job;
    private static Path clean;

    /** Two chunks of components, so that a step can be killed between its commits. */
    @BeforeAll
    static void runCleanly() throws IOException {
        GeneratedPlant plant = new GeneratedPlant(folder, 600, 6);
        plant.write();
        job = Files.writeString(plant.job(), Files.readString(plant.job()) + "report: {detail-components: 2}\n");
        Command.run("run", job, "--output", folder.resolve("clean")).succeeded();
        clean = folder.resolve("clean/generated/2024-12/r1");
    }

    @ParameterizedTest
    @Timeout(300)
    @ValueSource(
            strings = {
                "Preparing the database",
                "Executing step: [import]",
                "fit: 500 of",
                "Executing step: [borrow]",
                "optimise: 500 of",
                "Executing step: [summarise]",
                "Executing step: [render]",
                "Executing step: [archive]"
            })
    void aKilledRunResumesToTheSameResults(String moment, @TempDir Path output) throws Exception {
        Process process = Command.process(List.of(), "run", job, "--output", output)
                .redirectOutput(output.resolve("console.log").toFile())
                .start();
        while (!logged(output, moment)) {
            assertThat(process.waitFor(2, TimeUnit.MILLISECONDS))
                    .as("ended before " + moment)
                    .isFalse();
        }
        assertThat(process.destroyForcibly().waitFor()).isEqualTo(137);
        if (Files.exists(output.resolve("generated/2024-12"))) {
            Command.run("verify", output).succeeded();
        }
        Command.run("run", job, "--output", output).succeeded();
        assertSameAsClean(output);
    }

    /** A server that takes the connection and says nothing holds the run inside its last step. */
    @Test
    @Timeout(300)
    void aRunKilledWhileMailingMailsOnceAfterwards(@TempDir Path output) throws Exception {
        Path mailing = folder.resolve("mailing.yml");
        int port;
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = silent.getLocalPort();
            silent.setSoTimeout(200_000);
            Files.writeString(mailing, Files.readString(job) + Mailbox.section(port, "security: none"));
            Process process = Command.process(List.of(), "run", mailing, "--output", output, "--quiet")
                    .start();
            Socket connection = silent.accept();
            try (connection) {
                assertThat(process.destroyForcibly().waitFor()).isEqualTo(137);
            }
        }
        GreenMail server = Mailbox.start(port);
        try {
            Command.run("run", mailing, "--output", output).succeeded();
            Command.run("run", mailing, "--output", output).succeeded();
            assertThat(server.getReceivedMessages()).hasSize(1);
        } finally {
            server.stop();
        }
        assertSameAsClean(output);
    }

    private static void assertSameAsClean(Path output) throws IOException {
        Path archive = output.resolve("generated/2024-12/r1");
        assertThat(ArchiveFinder.below(output)).containsExactly(archive);
        for (String file : List.of("results.json", "report.pdf", "lives.csv")) {
            assertThat(archive.resolve(file)).hasSameBinaryContentAs(clean.resolve(file));
        }
        Command.run("verify", output).succeeded();
    }

    private static boolean logged(Path output, String moment) throws IOException {
        Path logs = output.resolve("_logs/generated");
        try (Stream<Path> files = Files.isDirectory(logs) ? Files.list(logs) : Stream.empty()) {
            for (Path file : Stream.concat(files, Stream.of(output.resolve("console.log")))
                    .toList()) {
                if (Files.readString(file, StandardCharsets.ISO_8859_1).contains(moment)) {
                    return true;
                }
            }
        }
        return false;
    }
}
