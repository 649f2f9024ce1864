package andal.testing;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A mail server on loopback, and the parts of what it receives. */
public final class Mailbox {
    private Mailbox() {}

    /** Port 0 takes any that is free. */
    public static GreenMail start(int port) {
        ServerSetup setup = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(20_000);
        GreenMail server = new GreenMail(setup);
        server.start();
        return server;
    }

    /** The job file's mail section, with more keys if any. */
    public static String section(int port, String more) {
        return "mail: {to: [manager@example.com], from: andal@example.com, host: 127.0.0.1, port: " + port + ", " + more
                + "}\n";
    }

    /** Attachments by their names, and bodies by their types. */
    public static Map<String, byte[]> parts(Part message) throws IOException, MessagingException {
        Map<String, byte[]> parts = new HashMap<>();
        if (message.isMimeType("multipart/*")) {
            Multipart all = (Multipart) message.getContent();
            for (int i = 0; i < all.getCount(); i++) {
                parts.putAll(parts(all.getBodyPart(i)));
            }
        } else {
            parts.put(
                    Objects.requireNonNullElse(
                            message.getFileName(), message.getContentType().split(";")[0]),
                    message.getInputStream().readAllBytes());
        }
        return parts;
    }

    public static String body(Part message, String type) throws IOException, MessagingException {
        return new String(parts(message).get(type), StandardCharsets.UTF_8);
    }
}
