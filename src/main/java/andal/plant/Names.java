package andal.plant;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names of machines, components, fleets and systems, which letter case and spacing never tell apart. */
public final class Names {
    private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\p{Cs}\\uFFFD\\uFFFE\\uFFFF]");

    /** The wide and narrow forms of East Asian keyboards. Shift_JIS gives the wide hyphen as a minus sign. */
    private static final Pattern OTHER_WIDTH = Pattern.compile("[\\uFF01-\\uFFEE\\u2212]+");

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

    /** Not all of NFKC, which would make 1½ and 11⁄2 one name. */
    private static String ordinaryWidth(String name) {
        return OTHER_WIDTH
                .matcher(name)
                .replaceAll(run -> Matcher.quoteReplacement(
                        Normalizer.normalize(run.group(), Normalizer.Form.NFKC).replace('\u2212', '-')));
    }

    /** Returns a key that is equal for two spellings of one name. Between two digits a space stays: hose 1 1/4 is not hose 11/4. */
    public static String key(String name) {
        String spaced = isPlain(name) ? name : ordinaryWidth(tidy(name));
        StringBuilder key = new StringBuilder(spaced.length());
        for (int i = 0; i < spaced.length(); i++) {
            if (spaced.charAt(i) != ' ' || (isDigit(spaced, i - 1) && isDigit(spaced, i + 1))) {
                key.append(spaced.charAt(i));
            }
        }
        return key.toString().toLowerCase(Locale.ROOT);
    }

    private static boolean isDigit(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    /** Whether it has no letter, as 16 or 3-12 has none. */
    public static boolean isBareNumber(String name) {
        return !name.isEmpty() && name.codePoints().noneMatch(Character::isLetter);
    }
}
