package andal.mail;

import andal.analysis.result.Edition;
import andal.archive.ArchiveDraft;
import andal.archive.ArchivedInputs;
import andal.archive.Ledger;
import andal.archive.Manifest;
import andal.plant.JobSettings;
import andal.plant.Language;
import andal.plant.MailSettings;
import andal.plant.Names;
import andal.plant.Phrasebook;
import andal.report.Display;
import andal.report.PageOne;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.mail.MailException;
import org.springframework.mail.MailSendException;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;

/** Sends a job's mail. */
public final class Postman {
    private static final String TIME_OUT_MILLIS = "30000";
    /** With the PDF and the encoding's extra third, this stays under the 20 MB that many servers allow. */
    private static final long LARGEST_WORKBOOK = 9_000_000;

    private final MailSettings settings;
    private final JavaMailSenderImpl sender = new JavaMailSenderImpl();

    /** Takes the user and the password from the environment. */
    public Postman(MailSettings settings, Map<String, String> environment) {
        this.settings = settings;
        sender.setHost(settings.host());
        sender.setPort(settings.port());
        Properties smtp = sender.getJavaMailProperties();
        Stream.of("connectiontimeout", "timeout", "writetimeout")
                .forEach(limit -> smtp.setProperty("mail.smtp." + limit, TIME_OUT_MILLIS));
        smtp.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        smtp.setProperty("mail.smtp.ssl.enable", Boolean.toString(settings.security() == MailSettings.Security.TLS));
        smtp.setProperty(
                "mail.smtp.starttls.enable", Boolean.toString(settings.security() == MailSettings.Security.STARTTLS));
        smtp.setProperty(
                "mail.smtp.starttls.required", Boolean.toString(settings.security() == MailSettings.Security.STARTTLS));
        // A server that has accepted the message may drop the line instead of answering QUIT.
        smtp.setProperty("mail.smtp.quitwait", "false");
        smtp.setProperty("mail.from", settings.from());
        String user = environment.getOrDefault("ANDAL_MAIL_USER", "");
        if (!user.isEmpty()) {
            smtp.setProperty("mail.smtp.auth", "true");
            sender.setUsername(user);
            sender.setPassword(environment.getOrDefault("ANDAL_MAIL_PASSWORD", ""));
        }
    }

    public String recipients() {
        return Stream.concat(settings.to().stream(), settings.cc().stream()).collect(Collectors.joining(", "));
    }

    /** Everything in the message comes from the archive, so a late delivery says what the PDF says. */
    public void sendReport(Path archive, String manifestSha256) throws DeliveryException {
        try {
            Manifest manifest = Manifest.read(archive);
            ArchivedInputs inputs = ArchivedInputs.read(archive);
            JobSettings job = inputs.job(archive);
            Display display = new Display(job);
            boolean withWorkbook = Files.size(archive.resolve(ArchiveDraft.WORKBOOK)) <= LARGEST_WORKBOOK;
            Letter letter = new Letter(
                    display,
                    PageOne.of(
                            job,
                            Ledger.results(archive),
                            new Edition(
                                    manifest.revision(),
                                    manifest.causes(),
                                    inputs.changes(),
                                    manifest.programVersion())),
                    List.of(
                            display.say(withWorkbook ? "mail.attached" : "mail.too-large"),
                            display.say("mail.checksum"),
                            manifestSha256));
            MimeMessageHelper message = compose(settings.to(), letter.subject(), true);
            message.setCc(settings.cc().toArray(String[]::new));
            message.setText(letter.plainText(), letter.html());
            message.addAttachment(
                    ArchiveDraft.REPORT, archive.resolve(ArchiveDraft.REPORT).toFile());
            if (withWorkbook) {
                message.addAttachment(
                        ArchiveDraft.WORKBOOK,
                        archive.resolve(ArchiveDraft.WORKBOOK).toFile());
            }
            // One id for one revision lets a mailbox drop a repeat after a crash.
            message.getMimeMessage().setHeader("Message-ID", "<" + manifestSha256 + "@andal>");
            sender.send(message.getMimeMessage());
        } catch (IOException | MessagingException | RuntimeException fault) {
            throw failure(fault);
        }
    }

    public void sendFailure(String jobName, Language language, String cause) throws DeliveryException {
        Phrasebook words = Phrasebook.of("report", language);
        try {
            MimeMessageHelper message =
                    compose(settings.onFailure(), words.say("mail.failed.subject", Names.tidy(jobName)), false);
            message.setText(words.say("mail.failed", jobName) + "\n\n" + cause + "\n");
            sender.send(message.getMimeMessage());
        } catch (MessagingException | MailException fault) {
            throw failure(fault);
        }
    }

    private MimeMessageHelper compose(List<String> to, String subject, boolean withAttachments)
            throws MessagingException {
        MimeMessage mime = sender.createMimeMessage();
        mime.setHeader("Auto-Submitted", "auto-generated");
        MimeMessageHelper message = new MimeMessageHelper(
                mime,
                withAttachments ? MimeMessageHelper.MULTIPART_MODE_MIXED : MimeMessageHelper.MULTIPART_MODE_NO,
                "UTF-8");
        message.setFrom(settings.from());
        message.setTo(to.toArray(String[]::new));
        message.setSubject(subject);
        return message;
    }

    /** Only the cause's text is kept, less anything that a server might echo of the credentials. */
    private DeliveryException failure(Exception fault) {
        Exception first = fault instanceof MailSendException failed && failed.getMessageExceptions().length > 0
                ? failed.getMessageExceptions()[0]
                : fault;
        Throwable root = NestedExceptionUtils.getMostSpecificCause(first);
        String cause = root instanceof java.net.UnknownHostException
                ? "no such host"
                : Names.tidy(Objects.requireNonNullElse(root.getMessage(), root.toString()));
        for (String secret : Arrays.asList(sender.getPassword(), sender.getUsername())) {
            cause = secret == null || secret.isEmpty() ? cause : cause.replace(secret, "***");
        }
        return new DeliveryException(settings.host() + ":" + settings.port() + ": " + cause);
    }
}
