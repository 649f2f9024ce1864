package andal.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import andal.plant.BadInputException;
import andal.plant.Language;
import andal.testing.Plants;
import andal.testing.ScriptedSmtp;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Logins against servers on loopback. The forms of the token request are those of RFC 6749, and the SASL line is that of
 * Microsoft's "Authenticate an IMAP, POP or SMTP connection using OAuth" and Google's "OAuth 2.0 mechanism".
 */
class LoginTest {
    private static final Map<String, String> CLIENT = Map.of("ANDAL_MAIL_CLIENT_SECRET", "s3cr~et+/=");

    @TempDir
    Path state;

    private final List<Map<String, String>> requests = new CopyOnWriteArrayList<>();
    private HttpServer tokens;
    private ScriptedSmtp smtp;
    private volatile int status = 200;
    private volatile String answer = "{\"token_type\":\"Bearer\",\"expires_in\":3599,\"access_token\":\"access-1\"}";

    @BeforeEach
    void startTheServers() throws IOException {
        smtp = new ScriptedSmtp();
        tokens = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        tokens.createContext("/token", exchange -> {
            requests.add(Stream.of(
                            new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8).split("&"))
                    .map(field -> field.split("="))
                    .collect(Collectors.toMap(
                            field -> field[0], field -> URLDecoder.decode(field[1], StandardCharsets.UTF_8))));
            byte[] body = answer.getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json; charset=utf-8");
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        tokens.start();
    }

    @AfterEach
    void stopTheServers() throws IOException {
        tokens.stop(0);
        smtp.close();
    }

    private Postman postman(int port, String more, Map<String, String> environment) {
        return new Postman(
                Plants.job("mail: {to: a@example.com, on-failure: b@example.com, from: 'Andal <andal@example.com>',"
                                + " host: 127.0.0.1, port: " + port + ", " + more + "}")
                        .mail(),
                environment,
                state);
    }

    private Postman withOAuth(Map<String, String> environment) {
        return postman(
                smtp.port(),
                "security: none, oauth: {client-id: app, token-url: 'http://127.0.0.1:"
                        + tokens.getAddress().getPort() + "/token'}",
                environment);
    }

    private static void send(Postman postman) throws DeliveryException {
        postman.sendFailure("plant", Language.EN, "a test");
    }

    @Test
    void clientCredentialsBuyOneTokenThatLogsInAsTheSender() throws DeliveryException {
        Postman postman = withOAuth(CLIENT);
        send(postman);
        send(postman);
        assertThat(requests)
                .containsExactly(Map.of(
                        "grant_type", "client_credentials",
                        "client_id", "app",
                        "client_secret", "s3cr~et+/=",
                        "scope", "https://outlook.office365.com/.default"));
        assertThat(smtp.logins()).containsOnly("XOAUTH2 user=andal@example.com\u0001auth=Bearer access-1\u0001\u0001");
        assertThat(smtp.deliveries()).hasSize(2);
    }

    @Test
    void aRenewedRefreshTokenIsKeptUnreadablyUntilTheEnvironmentHasAnother() throws Exception {
        answer = answer.replace("}", ",\"refresh_token\":\"renewed-token\"}");
        Map<String, String> first =
                Map.of("ANDAL_MAIL_REFRESH_TOKEN", "first-token", "ANDAL_MAIL_USER", "box@example.com");
        send(withOAuth(first));
        send(withOAuth(first));
        send(withOAuth(Map.of("ANDAL_MAIL_REFRESH_TOKEN", "other-token")));
        assertThat(requests.get(0))
                .isEqualTo(Map.of("grant_type", "refresh_token", "client_id", "app", "refresh_token", "first-token"));
        assertThat(requests)
                .extracting(request -> request.get("refresh_token"))
                .containsExactly("first-token", "renewed-token", "other-token");
        assertThat(smtp.logins().get(0)).startsWith("XOAUTH2 user=box@example.com\u0001");
        assertThat(Files.readString(state.resolve("refresh-token"), StandardCharsets.ISO_8859_1))
                .doesNotContain("-token");
    }

    @Test
    void aRefusalGivesItsCauseAndNoSecret() {
        smtp.answers(ScriptedSmtp.LOGIN, "535 5.7.3 access-1 is no good");
        assertThatThrownBy(() -> send(withOAuth(CLIENT))).hasMessageContaining("535 5.7.3 *** is no good");
        status = 401;
        answer =
                "{\"error\":\"invalid_client\",\"error_description\":\"The secret s3cr~et+/= has expired.\\r\\nTrace: 1\"}";
        assertThatThrownBy(() -> send(withOAuth(CLIENT)))
                .hasMessageContaining("HTTP 401, invalid_client, The secret *** has expired.");
        assertThatThrownBy(() -> send(withOAuth(Map.of()))).hasMessageContaining("ANDAL_MAIL_CLIENT_SECRET");
        assertThat(smtp.deliveries()).isEmpty();
    }

    @Test
    void theJobFileTakesNoSecretAndNoTokenAddressInTheClear() {
        assertThatThrownBy(() -> postman(smtp.port(), "oauth: {token-url: 'http://login.example.com/token'}", CLIENT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("mail.oauth.token-url must be an https address");
        assertThatThrownBy(() -> postman(smtp.port(), "oauth: {client-secret: hush}", CLIENT))
                .hasMessageContaining("ANDAL_MAIL_CLIENT_SECRET")
                .hasMessageNotContaining("hush");
    }

    @Test
    void aLoginWithoutEncryptionIsWarnedOf() {
        Map<String, String> password = Map.of("ANDAL_MAIL_USER", "user", "ANDAL_MAIL_PASSWORD", "word");
        assertThat(postman(smtp.port(), "security: none", password).warning().orElseThrow())
                .contains("password", "unencrypted");
        assertThat(withOAuth(CLIENT).warning()).isPresent();
        assertThat(postman(smtp.port(), "security: none", Map.of()).warning()).isEmpty();
        assertThat(postman(smtp.port(), "security: starttls", password).warning())
                .isEmpty();
    }

    @Test
    void aPrivateAuthorityIsTrustedOnceItsFileIsNamed() throws Exception {
        Path keys = state.resolve("server.p12");
        char[] word = "changeit".toCharArray();
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        String options =
                "-J-XX:TieredStopAtLevel=1 -genkeypair -alias mail -keyalg EC -dname CN=mail -ext san=ip:127.0.0.1 -storepass changeit -keystore";
        assertThat(new ProcessBuilder(
                                Stream.of(Stream.of(keytool), Stream.of(options.split(" ")), Stream.of(keys.toString()))
                                        .flatMap(words -> words)
                                        .toList())
                        .start()
                        .waitFor())
                .isZero();
        KeyStore store = KeyStore.getInstance("PKCS12");
        try (InputStream in = Files.newInputStream(keys)) {
            store.load(in, word);
        }
        Path pem = Files.writeString(
                state.resolve("authority.pem"),
                "-----BEGIN CERTIFICATE-----\n"
                        + Base64.getMimeEncoder()
                                .encodeToString(store.getCertificate("mail").getEncoded())
                        + "\n-----END CERTIFICATE-----\n");
        KeyManagerFactory identity = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        identity.init(store, word);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(identity.getKeyManagers(), null, null);
        try (ScriptedSmtp secure = new ScriptedSmtp(tls.getServerSocketFactory())) {
            assertThatThrownBy(() -> send(postman(secure.port(), "security: tls", Map.of())))
                    .hasMessageContaining("set mail.ca-file");
            send(postman(secure.port(), "security: tls, ca-file: '" + pem + "'", Map.of()));
            assertThat(secure.deliveries()).containsExactly("b@example.com");
        }
    }
}
