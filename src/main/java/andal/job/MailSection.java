package andal.job;

import andal.plant.MailSettings;
import andal.plant.MailSettings.Security;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.util.List;

/** The section that says who gets the report, and through which server. */
final class MailSection {
    private MailSection() {}

    static MailSettings read(Value value) {
        Section mail = value.section().allowing("to", "cc", "from", "host", "port", "security", "on-failure");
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
                addresses(mail.list("on-failure")));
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
