package andal.plant;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Names of machines, components, fleets and systems, which letter case and spacing never tell apart. */
public final class Names {
    private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\p{Cs}\\uFFFD\\uFFFE\\uFFFF]");
    /** Between two digits a space stays: hose 1 1/4 is not hose 11/4. */
    private static final Pattern IDLE_SPACE = Pattern.compile("(?<!\\d) | (?!\\d)");

    private Names() {}

    /** The name on one line, with single spaces and no invisible characters. */
    public static String tidy(String name) {
        if (isPlain(name)) {
            return name;
        }
        return SPACING.matcher(INVISIBLE
                        .matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                        .replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** Printable ASCII words with one space between them, which most names are. */
    private static boolean isPlain(String name) {
        char before = ' ';
        for (int i = 0; i < name.length(); i++) {
            char character = name.charAt(i);
            if (character < ' ' || character > '~' || (character == ' ' && before == ' ')) {
                return false;
            }
            before = character;
        }
        return before != ' ';
    }

    /** Returns a key that is equal for two spellings of one name. */
    public static String key(String name) {
        return IDLE_SPACE.matcher(tidy(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
