package andal.mail;

import andal.plant.MailSettings;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.ClientCredentialsGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.token.RefreshToken;
import com.nimbusds.oauth2.sdk.token.Tokens;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/**
 * Gets an OAuth 2 access token: by the refresh token if the environment has one, else by the client's own credentials.
 *
 * @param state where a renewed refresh token is kept; null keeps none
 * @param sockets null for Java's own trust
 */
record TokenServer(
        MailSettings.OAuth settings,
        Secrets secrets,
        @Nullable Path state,
        @Nullable SSLSocketFactory sockets) {
    /** Of the two providers, only Microsoft lets a client send mail on its own credentials. */
    private static final String EXCHANGE_ONLINE = "https://outlook.office365.com/.default";

    String accessToken() throws DeliveryException {
        String first = secrets.get(Secrets.REFRESH_TOKEN);
        if (!first.isBlank()) {
            return refreshed(first.strip());
        }
        if (secrets.get(Secrets.CLIENT_SECRET).isBlank()) {
            throw new DeliveryException("mail.oauth needs " + Secrets.CLIENT_SECRET + " or " + Secrets.REFRESH_TOKEN
                    + " in the environment");
        }
        return access(tokens(
                ask(new ClientCredentialsGrant(), Objects.requireNonNullElse(settings.scope(), EXCHANGE_ONLINE))));
    }

    private String refreshed(String first) throws DeliveryException {
        Optional<RefreshTokenFile> file = Optional.ofNullable(state).map(folder -> new RefreshTokenFile(folder, first));
        String newest = secrets.hide(file.flatMap(RefreshTokenFile::read).orElse(first));
        TokenResponse response = ask(new RefreshTokenGrant(new RefreshToken(newest)), settings.scope());
        if (!response.indicatesSuccess() && !newest.equals(first)) {
            response = ask(new RefreshTokenGrant(new RefreshToken(first)), settings.scope());
        }
        Tokens tokens = tokens(response);
        RefreshToken renewed = tokens.getRefreshToken();
        if (renewed != null) {
            String token = secrets.hide(renewed.getValue());
            file.ifPresent(kept -> kept.write(token));
        }
        return access(tokens);
    }

    private TokenResponse ask(AuthorizationGrant grant, @Nullable String scope) throws DeliveryException {
        String id = Objects.requireNonNullElse(settings.clientId(), secrets.get(Secrets.CLIENT_ID));
        if (id.isBlank()) {
            throw new DeliveryException(
                    "mail.oauth needs a client-id, or " + Secrets.CLIENT_ID + " in the environment");
        }
        String secret = secrets.get(Secrets.CLIENT_SECRET).strip();
        // Both providers document the secret as a field of the form.
        TokenRequest.Builder builder = secret.isEmpty()
                ? new TokenRequest.Builder(settings.tokenUrl(), new ClientID(id), grant)
                : new TokenRequest.Builder(
                        settings.tokenUrl(), new ClientSecretPost(new ClientID(id), new Secret(secret)), grant);
        HTTPRequest request = builder.scope(Scope.parse(scope)).build().toHTTPRequest();
        request.setConnectTimeout(MailServer.TIME_OUT_MILLIS);
        request.setReadTimeout(MailServer.TIME_OUT_MILLIS);
        request.setFollowRedirects(false);
        request.setSSLSocketFactory(sockets);
        try {
            return TokenResponse.parse(request.send());
        } catch (IOException unreachable) {
            throw failure(secrets.safe(unreachable));
        } catch (ParseException unfit) {
            // Its message may quote the answer, and with it a token.
            throw failure("its answer is no OAuth token response. Check mail.oauth.token-url");
        }
    }

    private Tokens tokens(TokenResponse response) throws DeliveryException {
        if (response.indicatesSuccess()) {
            return response.toSuccessResponse().getTokens();
        }
        ErrorObject error = response.toErrorResponse().getErrorObject();
        throw failure(
                secrets.safe(Stream.of("HTTP " + error.getHTTPStatusCode(), error.getCode(), error.getDescription())
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(", "))));
    }

    private String access(Tokens tokens) {
        return secrets.hide(tokens.getAccessToken().getValue());
    }

    private DeliveryException failure(String cause) {
        return new DeliveryException(
                "no access token from " + settings.tokenUrl().getHost() + ": " + cause);
    }
}
