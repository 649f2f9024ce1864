package andal.job;

import andal.plant.MailSettings;
import andal.plant.MailSettings.Security;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The section that says who gets the report, and through which server. */
final class MailSection {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private MailSection() {}

    static MailSettings read(Value value) {
        Section mail = value.section()
                .allowing("to", "cc", "from", "host", "port", "security", "on-failure", "oauth", "ca-file");
        List<String> to = addresses(mail.require("to").list());
        if (to.isEmpty()) {
            throw mail.require("to").mistake("is empty. List at least one address, or remove the mail section.");
        }
        Security security = mail.find("security")
                .map(choice -> choice.choice(Security.class))
                .orElse(Security.STARTTLS);
        int usualPort = switch (security) {
            case STARTTLS -> 587;
            case TLS -> 465;
            case NONE -> 25;
        };
        return new MailSettings(
                to,
                addresses(mail.list("cc")),
                address(mail.require("from")),
                mail.find("host").map(Value::text).orElse("localhost"),
                mail.find("port").map(port -> port.whole(1, 65_535)).orElse(usualPort),
                security,
                addresses(mail.list("on-failure")),
                mail.find("oauth").map(MailSection::oauth).orElse(null),
                mail.find("ca-file").map(Value::path).orElse(null));
    }

    private static MailSettings.OAuth oauth(Value value) {
        Section oauth = value.section();
        for (String secret : List.of("client-secret", "refresh-token")) {
            if (oauth.find(secret).isPresent()) {
                throw oauth.require(secret)
                        .mistake("cannot stand in the job file, which is archived. Set ANDAL_MAIL_"
                                + secret.toUpperCase(Locale.ROOT).replace('-', '_') + " in the environment.");
            }
        }
        oauth.allowing("token-url", "client-id", "scope");
        return new MailSettings.OAuth(
                tokenUrl(oauth.require("token-url")),
                oauth.find("client-id").map(Value::text).orElse(null),
                oauth.find("scope").map(Value::text).orElse(null));
    }

    /** The client's secret goes to this address, so it is never sent in the clear to another machine. */
    private static URI tokenUrl(Value value) {
        String expectation = "an https address, such as https://oauth2.googleapis.com/token";
        try {
            URI url = new URI(value.text());
            if (url.getHost() == null
                    || !("https".equals(url.getScheme())
                            || ("http".equals(url.getScheme())
                                    && LOOPBACK.matcher(url.getHost()).matches()))) {
                throw value.mustBe(expectation);
            }
            return url;
        } catch (URISyntaxException invalid) {
            throw value.mustBe(expectation);
        }
    }

    private static List<String> addresses(List<Value> values) {
        return values.stream().map(MailSection::address).toList();
    }

    private static String address(Value value) {
        try {
            new InternetAddress(value.text(), true).validate();
            return value.text();
        } catch (AddressException invalid) {
            throw value.mustBe("one mail address, such as manager@example.com");
        }
    }
}
