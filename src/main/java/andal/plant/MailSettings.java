package andal.plant;

import java.util.List;

/**
 * The job's {@code mail} section. The user and password are not here, so that they can reach no log or archive.
 *
 * @param onFailure who hears of a run that failed
 */
public record MailSettings(
        List<String> to,
        List<String> cc,
        String from,
        String host,
        int port,
        Security security,
        List<String> onFailure) {
    /** How the connection to the mail server is protected. */
    public enum Security implements Keyed {
        STARTTLS,
        TLS,
        NONE
    }
}
