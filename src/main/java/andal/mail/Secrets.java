package andal.mail;

import andal.plant.Names;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.springframework.core.NestedExceptionUtils;

/** The credentials in the environment. It keeps them, and the tokens that they buy, out of every message. */
final class Secrets {
    static final String USER = "ANDAL_MAIL_USER";
    static final String PASSWORD = "ANDAL_MAIL_PASSWORD";
    static final String CLIENT_ID = "ANDAL_MAIL_CLIENT_ID";
    static final String CLIENT_SECRET = "ANDAL_MAIL_CLIENT_SECRET";
    static final String REFRESH_TOKEN = "ANDAL_MAIL_REFRESH_TOKEN";

    private static final int LONGEST_REPLY = 500;

    private final Map<String, String> environment;
    private final List<String> hidden = new ArrayList<>();

    Secrets(Map<String, String> environment) {
        this.environment = environment;
        Stream.of(PASSWORD, CLIENT_SECRET, REFRESH_TOKEN, USER).map(this::get).forEach(this::hide);
    }

    /** Empty where it is not set. */
    String get(String variable) {
        return environment.getOrDefault(variable, "");
    }

    String hide(String secret) {
        if (!secret.isEmpty()) {
            hidden.add(secret);
        }
        return secret;
    }

    /** A server's words on one line, less anything that it might echo of the credentials. */
    String safe(String reply) {
        String text = reply;
        for (String secret : hidden) {
            text = text.replace(secret, "***");
        }
        return StringUtils.abbreviate(Names.tidy(text), LONGEST_REPLY);
    }

    /** The innermost cause, with the remedy where Java's words hide it. */
    String safe(Exception fault) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(fault);
        String cause = safe(Objects.requireNonNullElse(root.getMessage(), root.toString()));
        if (root instanceof UnknownHostException) {
            return "no such host";
        }
        if (cause.contains("trustAnchors")) {
            return "Java's trust store shows no certificate. Add -Djavax.net.ssl.trustStorePassword to JAVA_OPTS,"
                    + " or use mail.ca-file";
        }
        if (cause.contains("OAUTH2 asked for more")) {
            return "the access token was not accepted. Check its scope, and that it belongs to the sender's mailbox";
        }
        return cause.contains("certification path")
                ? "its certificate is not trusted. For a private authority, set mail.ca-file"
                : cause;
    }
}
