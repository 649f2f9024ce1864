package andal.plant;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The job's {@code mail} section. The user and the secrets are not here, so that they can reach no log or archive.
 *
 * @param onFailure who hears of a run that failed
 * @param oauth null where the server takes a password, or nothing
 * @param caFile certificates of a private authority, trusted beside Java's own
 */
public record MailSettings(
        List<String> to,
        List<String> cc,
        String from,
        String host,
        int port,
        Security security,
        List<String> onFailure,
        @Nullable OAuth oauth,
        @Nullable Path caFile) {
    /** How the connection to the mail server is protected. */
    public enum Security implements Keyed {
        STARTTLS,
        TLS,
        NONE
    }

    /**
     * Where access tokens come from.
     *
     * @param clientId null where the environment gives it
     * @param scope null for the usual one of the grant
     */
    public record OAuth(
            URI tokenUrl,
            @Nullable String clientId,
            @Nullable String scope) {}

    public MailSettings(
            List<String> to,
            List<String> cc,
            String from,
            String host,
            int port,
            Security security,
            List<String> onFailure) {
        this(to, cc, from, host, port, security, onFailure, null, null);
    }
}
