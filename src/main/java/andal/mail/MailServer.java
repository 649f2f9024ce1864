package andal.mail;

import andal.plant.MailSettings;
import andal.plant.MailSettings.Security;
import jakarta.mail.Address;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.jspecify.annotations.Nullable;

/** Hands messages to the job's SMTP server, and tells what it said to each address. */
final class MailServer {
    static final int TIME_OUT_MILLIS = 30_000;

    private static final System.Logger LOG = System.getLogger(MailServer.class.getName());
    private static final int FIRST_PERMANENT = 500;
    private static final int LOGIN_NEEDED = 530;
    /** RFC 5321, 4.5.3.1.10: said to an address, it means "too many recipients" and is temporary. */
    private static final int STORAGE_EXCEEDED = 552;

    private final MailSettings settings;
    private final Secrets secrets;
    private final @Nullable Path state;
    private @Nullable String accessToken;

    MailServer(MailSettings settings, Secrets secrets, @Nullable Path state) {
        this.settings = settings;
        this.secrets = secrets;
        this.state = state;
    }

    boolean logsInUnprotected() {
        return settings.security() == Security.NONE && logsIn();
    }

    private boolean logsIn() {
        return settings.oauth() != null || !secrets.get(Secrets.USER).isEmpty();
    }

    /** It carries the settings of the connection that will send it. */
    MimeMessage newMessage() throws DeliveryException {
        Properties smtp = new Properties();
        Stream.of("connectiontimeout", "timeout", "writetimeout")
                .forEach(limit -> smtp.setProperty("mail.smtp." + limit, Integer.toString(TIME_OUT_MILLIS)));
        smtp.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        smtp.setProperty("mail.smtp.ssl.enable", Boolean.toString(settings.security() == Security.TLS));
        smtp.setProperty("mail.smtp.starttls.enable", Boolean.toString(settings.security() == Security.STARTTLS));
        smtp.setProperty("mail.smtp.starttls.required", Boolean.toString(settings.security() == Security.STARTTLS));
        // A server that has accepted the message may drop the line instead of answering QUIT.
        smtp.setProperty("mail.smtp.quitwait", "false");
        smtp.setProperty("mail.smtp.sendpartial", "true");
        smtp.setProperty("mail.from", settings.from());
        smtp.setProperty("mail.smtp.auth", Boolean.toString(logsIn()));
        if (settings.oauth() != null) {
            smtp.setProperty("mail.smtp.auth.mechanisms", "XOAUTH2");
        }
        SSLSocketFactory sockets = sockets();
        if (sockets != null) {
            smtp.put("mail.smtp.ssl.socketFactory", sockets);
            smtp.setProperty("mail.smtp.socketFactory.fallback", "false");
        }
        return new MimeMessage(Session.getInstance(smtp));
    }

    /** Sends to these bare addresses, whatever the headers say. It throws where the fault is not theirs. */
    Receipt send(MimeMessage message, List<String> addresses) throws DeliveryException {
        try {
            Address[] envelope = InternetAddress.parse(String.join(",", addresses));
            Transport transport = message.getSession().getTransport("smtp");
            try {
                connect(transport);
                transport.sendMessage(message, envelope);
            } finally {
                hangUp(transport);
            }
            return new Receipt(addresses, Map.of(), Map.of());
        } catch (SendFailedException partly) {
            return receipt(addresses, partly);
        } catch (MessagingException fault) {
            throw failure(secrets.safe(fault), DeliveryException.Kind.TEMPORARY);
        }
    }

    private void connect(Transport transport) throws MessagingException, DeliveryException {
        String user = secrets.get(Secrets.USER);
        String password = secrets.get(Secrets.PASSWORD);
        MailSettings.OAuth oauth = settings.oauth();
        if (oauth != null) {
            if (accessToken == null) {
                accessToken = new TokenServer(oauth, secrets, state, sockets()).accessToken();
            }
            user = user.isEmpty() ? new InternetAddress(settings.from()).getAddress() : user;
            password = accessToken;
        }
        transport.connect(settings.host(), settings.port(), logsIn() ? user : null, logsIn() ? password : null);
    }

    /** A message that was accepted must not be sent again because the goodbye failed. */
    private static void hangUp(Transport transport) {
        try {
            transport.close();
        } catch (MessagingException dropped) {
            LOG.log(System.Logger.Level.DEBUG, "The mail server dropped the line");
        }
    }

    private @Nullable SSLSocketFactory sockets() throws DeliveryException {
        return settings.caFile() == null ? null : Authorities.trusting(settings.caFile());
    }

    private Receipt receipt(List<String> addresses, SendFailedException fault) throws DeliveryException {
        boolean sent = fault.getValidSentAddresses() != null && fault.getValidSentAddresses().length > 0;
        if (!sent && fault instanceof SMTPSendFailedException whole) {
            throw failure(
                    secrets.safe(String.valueOf(whole.getMessage())),
                    whole.getCommand().equals(".") && whole.getReturnCode() >= FIRST_PERMANENT
                            ? DeliveryException.Kind.REJECTED
                            : DeliveryException.Kind.TEMPORARY);
        }
        Map<String, String> refused = new LinkedHashMap<>();
        Map<String, String> deferred = new LinkedHashMap<>();
        for (Throwable cause : ExceptionUtils.getThrowableList(fault)) {
            if (cause instanceof SMTPAddressFailedException reply) {
                (isPermanent(reply, sent) ? refused : deferred)
                        .put(reply.getAddress().getAddress(), secrets.safe(String.valueOf(reply.getMessage())));
            }
        }
        List<String> others = new ArrayList<>(addresses);
        others.removeIf(address -> refused.containsKey(address) || deferred.containsKey(address));
        if (!sent && !others.isEmpty()) {
            throw failure(secrets.safe(fault), DeliveryException.Kind.TEMPORARY);
        }
        return new Receipt(others, refused, deferred);
    }

    /** A server that takes nobody, and says that it is a matter of rights (5.7.x), objects to the sender, which can be mended. */
    private static boolean isPermanent(SMTPAddressFailedException reply, boolean othersTaken) {
        int code = reply.getReturnCode();
        boolean aboutRights = code == LOGIN_NEEDED
                || Objects.toString(reply.getMessage(), "").matches("(?is).*(\\b5\\.7\\.\\d|relay).*");
        return code >= FIRST_PERMANENT && code != STORAGE_EXCEEDED && (othersTaken || !aboutRights);
    }

    private DeliveryException failure(String cause, DeliveryException.Kind kind) {
        return new DeliveryException(settings.host() + ":" + settings.port() + ": " + cause, kind);
    }
}
