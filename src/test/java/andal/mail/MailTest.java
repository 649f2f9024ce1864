package andal.mail;

import static org.assertj.core.api.Assertions.assertThat;

import andal.testing.Command;
import andal.testing.Mailbox;
import andal.testing.Site;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MailTest {
    @TempDir
    Path folder;

    private final GreenMail server = Mailbox.start(0);

    @AfterEach
    void stopTheServer() {
        server.stop();
    }

    private Site site(String mail) throws IOException {
        return Site.small(folder)
                .job(Site.JOB + Mailbox.section(server.getSmtp().getPort(), mail));
    }

    @Test
    void namesStayTextAndNoMailHoldsARevisionBack() throws Exception {
        Site site = site("security: none").write("logs/log.csv", Site.LOG.replace("Seal", "<b>Seal</b>&"));
        site.job("title: \"Kühler\\r\\nBcc: other@example.com\"\n" + Files.readString(site.job()))
                .run("--no-mail")
                .succeeded();
        assertThat(server.getReceivedMessages()).isEmpty();
        site.run().succeeded();
        site.run().succeeded();
        assertThat(server.getReceivedMessages()).hasSize(1);
        MimeMessage message = server.getReceivedMessages()[0];
        assertThat(message.getSubject()).startsWith("Kühler Bcc: other@example.com: Maintenance report");
        assertThat(message.getAllRecipients()).hasSize(1);
        assertThat(Mailbox.body(message, "text/html"))
                .contains("&lt;b&gt;Seal&lt;/b&gt;&amp;")
                .doesNotContain("<b>Seal");
        assertThat(Mailbox.body(message, "text/plain")).contains("<b>Seal</b>&");
    }

    @Test
    void thePasswordIsUsedAndReachesNoFile() throws IOException {
        server.setUser("andal@example.com", "andal-user", "right-secret");
        Site site = site("security: none");
        Function<String, Command> run = password -> Command.run(
                Map.of("ANDAL_MAIL_USER", "andal-user", "ANDAL_MAIL_PASSWORD", password),
                "run",
                site.job(),
                "--output",
                site.output());
        assertThat(run.apply("wrong-secret").status()).isEqualTo(4);
        assertThat(run.apply("right-secret").succeeded().err()).contains("the password goes to 127.0.0.1 unencrypted");
        assertThat(server.getReceivedMessages()).hasSize(1);
        try (Stream<Path> files = Files.walk(site.output())) {
            assertThat(files.filter(Files::isRegularFile))
                    .allSatisfy(file -> assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                            .doesNotContain("-secret", "andal-user"));
        }
    }

    @Test
    void aServerWithoutStarttlsGetsNothing() throws IOException {
        Command run = site("security: starttls").run();
        assertThat(run.status()).isEqualTo(4);
        assertThat(run.err()).contains("STARTTLS");
        assertThat(server.getReceivedMessages()).isEmpty();
    }

    @Test
    void aCertificateThatIsNotTrustedIsRefused() throws IOException {
        ServerSetup setup = new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTPS);
        setup.setServerStartupTimeout(20_000);
        GreenMail selfSigned = new GreenMail(setup);
        selfSigned.start();
        try {
            Command run = Site.small(folder)
                    .job(Site.JOB + Mailbox.section(selfSigned.getSmtps().getPort(), "security: tls"))
                    .run();
            assertThat(run.status()).isEqualTo(4);
            assertThat(run.err()).contains("certific");
            assertThat(selfSigned.getReceivedMessages()).isEmpty();
        } finally {
            selfSigned.stop();
        }
    }

    @Test
    void theFailureAddressHearsOfBadInputAndOfABrokenJobFile() throws Exception {
        Site site = site("security: none, on-failure: operator@example.com").write("logs/log.csv", "machine,start\n");
        assertThat(site.run().status()).isEqualTo(2);
        assertThat(site.job(Files.readString(site.job()) + "titel: x").run().status())
                .isEqualTo(2);
        assertThat(server.getReceivedMessages())
                .hasSize(2)
                .allSatisfy(message -> assertThat(message.getAllRecipients()[0]).hasToString("operator@example.com"));
        assertThat(Mailbox.body(server.getReceivedMessages()[0], "text/plain")).contains("no rows");
        assertThat(Mailbox.body(server.getReceivedMessages()[1], "text/plain")).contains("titel");
    }
}
