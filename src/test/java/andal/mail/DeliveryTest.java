package andal.mail;

import static org.assertj.core.api.Assertions.assertThat;

import andal.testing.Command;
import andal.testing.Forger;
import andal.testing.Mailbox;
import andal.testing.ScriptedSmtp;
import andal.testing.Site;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who gets a report when the server takes only some addresses, or the archive has changed. Replies follow RFC 5321. */
class DeliveryTest {
    private static final String MANAGER = "manager@example.com";
    private static final String GONE = "gone@example.com";
    private static final String BUSY = "busy@example.com";

    @TempDir
    static Path original;

    private ScriptedSmtp server;
    private Site site;

    @BeforeAll
    static void archiveUnmailed() throws IOException {
        Site.small(original).run().succeeded();
    }

    @BeforeEach
    void startAServer(@TempDir Path folder) throws IOException {
        PathUtils.copyDirectory(original, folder);
        site = new Site(folder);
        server = new ScriptedSmtp();
    }

    @AfterEach
    void stopTheServer() throws IOException {
        server.close();
    }

    private Command run(String copies) throws IOException {
        return site.job(Site.JOB + Mailbox.section(server.port(), "security: none, cc: [" + copies + "]"))
                .run();
    }

    @Test
    void theOthersGetItOnceAndOnlyWhatIsTemporaryIsTriedAgain() throws IOException {
        server.answers(GONE, "550 5.1.1 No such user").answers(BUSY, "450 4.2.0 Try later");
        String copies = "'Gone <" + GONE + ">', " + BUSY + ", MANAGER@example.com";
        Command first = run(copies);
        assertThat(first.status()).isEqualTo(4);
        assertThat(first.out()).contains("to " + MANAGER + "\n");
        assertThat(first.err()).contains(GONE + " was refused: 550 5.1.1", BUSY + " was put off: 450");
        assertThat(run(copies).err()).contains(BUSY).doesNotContain(GONE);
        server.answers(BUSY, "250 fine");
        run(copies).succeeded();
        run(copies).succeeded();
        assertThat(server.deliveries()).containsExactly(MANAGER, BUSY);
        assertThat(server.asked()).containsExactly(MANAGER, GONE, BUSY, BUSY, BUSY);
        run("right@example.com, " + BUSY).succeeded();
        assertThat(server.deliveries()).containsExactly(MANAGER, BUSY, "right@example.com");
        assertThat(site.command("history").out()).contains(GONE + " was refused", "delivered to " + BUSY);
    }

    @Test
    void aServerThatWillNotRelayOrDropsTheMessageHasRefusedNobody() throws IOException {
        server.answers(MANAGER, "554 5.7.1 Relay access denied");
        assertThat(run("").err()).contains("Relay access denied", "tries again");
        server.answers(MANAGER, "250 fine").answers(ScriptedSmtp.MESSAGE, "451 4.3.0 Disk full");
        assertThat(run("").err()).contains("Disk full", "tries again");
        server.answers(ScriptedSmtp.MESSAGE, "250 queued");
        run("").succeeded();
        assertThat(server.deliveries()).containsExactly(MANAGER);
    }

    @Test
    void aMessageThatIsRejectedForGoodDoesNotFailLaterMonths() throws IOException {
        server.answers(ScriptedSmtp.MESSAGE, "552 5.3.4 Message too big");
        assertThat(run("").err()).contains("Message too big", "--period 2024-03");
        server.answers(ScriptedSmtp.MESSAGE, "250 queued");
        assertThat(site.run("--period", "2024-02").succeeded().out()).containsOnlyOnce("Mailed");
        assertThat(site.run().succeeded().out()).contains("Mailed: 2024-03");
    }

    @Test
    void anArchiveThatWasAlteredWhileItsMailWasOwedIsNotSent() throws IOException {
        Path archive = site.archive("2024-03/r1");
        Files.writeString(archive.resolve("report.pdf"), "forged");
        Command altered = run("");
        assertThat(altered.status()).isEqualTo(4);
        assertThat(altered.err()).contains("fails verification", "report.pdf has changed");
        new Forger(archive).replace("report.pdf", "resealed".getBytes(StandardCharsets.UTF_8));
        assertThat(run("").err()).contains("manifest.json has changed");
        assertThat(server.asked()).isEmpty();
        PathUtils.deleteDirectory(archive);
        PathUtils.copyDirectory(new Site(original).archive("2024-03/r1"), archive);
        run("").succeeded();
        assertThat(server.deliveries()).containsExactly(MANAGER);
    }
}
