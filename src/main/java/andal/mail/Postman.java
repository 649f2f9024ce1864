package andal.mail;

import andal.analysis.result.Edition;
import andal.analysis.result.PlantResult;
import andal.archive.Archive;
import andal.archive.ArchiveDraft;
import andal.archive.ArchivedInputs;
import andal.archive.Manifest;
import andal.archive.Verifier;
import andal.plant.JobSettings;
import andal.plant.Language;
import andal.plant.MailSettings;
import andal.plant.Names;
import andal.plant.Phrasebook;
import andal.report.Display;
import andal.report.PageOne;
import andal.store.Json;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.mail.javamail.MimeMessageHelper;

/** Sends a job's mail. */
public final class Postman {
    /** With the PDF and the encoding's extra third, this stays under the 20 MB that many servers allow. */
    private static final long LARGEST_WORKBOOK = 9_000_000;

    private static final String WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final MailSettings settings;
    private final Secrets secrets;
    private final MailServer server;

    /** Takes the credentials from the environment. */
    public Postman(MailSettings settings, Map<String, String> environment) {
        this(settings, environment, null);
    }

    /** With the folder in which a renewed refresh token is kept. */
    public Postman(MailSettings settings, Map<String, String> environment, @Nullable Path state) {
        this.settings = settings;
        this.secrets = new Secrets(environment);
        this.server = new MailServer(settings, secrets, state);
    }

    public String recipients() {
        return Stream.concat(settings.to().stream(), settings.cc().stream()).collect(Collectors.joining(", "));
    }

    /** Those that a report goes to, each once and without its display name. */
    public List<String> addresses() {
        return bare(
                Stream.concat(settings.to().stream(), settings.cc().stream()).toList());
    }

    public Optional<String> warning() {
        return Optional.of("mail.security is none, so the " + (settings.oauth() == null ? "password" : "access token")
                        + " goes to " + settings.host() + " unencrypted. Use starttls or tls.")
                .filter(warning -> server.logsInUnprotected());
    }

    /** To every address. It throws unless all of them were accepted. */
    public void sendReport(Path archive, String manifestSha256) throws DeliveryException {
        requireWhole(sendReport(archive, manifestSha256, addresses()));
    }

    /**
     * To some of the addresses, under headers that name them all. Everything in the message comes from the archive, so a late
     * delivery says what the PDF says, and nothing is sent from an archive that has changed since it was sealed.
     */
    public Receipt sendReport(Path folder, String manifestSha256, List<String> addresses) throws DeliveryException {
        Archive archive;
        try {
            archive = Verifier.intact(folder, manifestSha256);
        } catch (IOException altered) {
            throw new DeliveryException(
                    folder + " fails verification: " + altered.getMessage(), DeliveryException.Kind.ALTERED);
        }
        try {
            return server.send(report(archive), addresses);
        } catch (IOException | MessagingException | RuntimeException fault) {
            throw new DeliveryException("the message cannot be put together: " + secrets.safe(fault));
        }
    }

    public void sendFailure(String jobName, Language language, String cause) throws DeliveryException {
        Phrasebook words = Phrasebook.of("report", language);
        try {
            MimeMessageHelper message = compose(
                    settings.onFailure(),
                    words.say("mail.failed.subject", Names.tidy(jobName)),
                    MimeMessageHelper.MULTIPART_MODE_NO);
            message.setText(words.say("mail.failed", jobName) + "\n\n" + cause + "\n");
            message.getMimeMessage().saveChanges();
            requireWhole(server.send(message.getMimeMessage(), bare(settings.onFailure())));
        } catch (MessagingException fault) {
            throw new DeliveryException(secrets.safe(fault));
        }
    }

    private MimeMessage report(Archive archive) throws IOException, MessagingException, DeliveryException {
        boolean withWorkbook = Files.size(archive.folder().resolve(ArchiveDraft.WORKBOOK)) <= LARGEST_WORKBOOK;
        Letter letter = letter(archive, withWorkbook);
        MimeMessageHelper message =
                compose(settings.to(), letter.subject(), MimeMessageHelper.MULTIPART_MODE_MIXED_RELATED);
        message.setCc(settings.cc().toArray(String[]::new));
        message.setText(letter.plainText(), letter.html());
        byte[] chart = letter.chart();
        if (chart != null) {
            message.addInline(Letter.CHART_ID, new ByteArrayResource(chart), "image/png");
        }
        for (String name :
                withWorkbook ? List.of(ArchiveDraft.REPORT, ArchiveDraft.WORKBOOK) : List.of(ArchiveDraft.REPORT)) {
            message.addAttachment(
                    name,
                    new ByteArrayResource(archive.read(name)),
                    name.equals(ArchiveDraft.REPORT) ? "application/pdf" : WORKBOOK_TYPE);
        }
        MimeMessage mime = message.getMimeMessage();
        mime.saveChanges();
        // One id for one revision lets a mailbox drop a repeat after a crash.
        mime.setHeader("Message-ID", "<" + archive.sha256() + "@andal>");
        return mime;
    }

    private static Letter letter(Archive archive, boolean withWorkbook) throws IOException {
        Manifest manifest = archive.manifest();
        ArchivedInputs inputs = ArchivedInputs.of(archive);
        JobSettings job = inputs.job(archive);
        Display display = new Display(job);
        return new Letter(
                display,
                PageOne.of(
                        job,
                        Json.mapper().readValue(archive.read(ArchiveDraft.RESULTS), PlantResult.class),
                        new Edition(
                                manifest.revision(), manifest.causes(), inputs.changes(), manifest.programVersion())),
                List.of(
                        display.say(withWorkbook ? "mail.attached" : "mail.too-large"),
                        display.say("mail.checksum"),
                        archive.sha256()));
    }

    private MimeMessageHelper compose(List<String> to, String subject, int multipartMode)
            throws MessagingException, DeliveryException {
        MimeMessage mime = server.newMessage();
        mime.setHeader("Auto-Submitted", "auto-generated");
        MimeMessageHelper message = new MimeMessageHelper(mime, multipartMode, "UTF-8");
        message.setFrom(settings.from());
        message.setTo(to.toArray(String[]::new));
        message.setSubject(subject);
        return message;
    }

    private static void requireWhole(Receipt receipt) throws DeliveryException {
        if (!receipt.shortfall().isEmpty()) {
            throw new DeliveryException(receipt.shortfall());
        }
    }

    private static List<String> bare(List<String> addresses) {
        Map<String, String> distinct = new LinkedHashMap<>();
        try {
            for (String address : addresses) {
                String bare = new InternetAddress(address).getAddress();
                distinct.putIfAbsent(bare.toLowerCase(Locale.ROOT), bare);
            }
        } catch (AddressException checkedWithTheJobFile) {
            throw new IllegalArgumentException(checkedWithTheJobFile);
        }
        return List.copyOf(distinct.values());
    }
}
