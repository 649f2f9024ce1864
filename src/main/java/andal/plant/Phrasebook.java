package andal.plant;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Sentences and numbers in one language, from a bundle under {@code andal/text}.
 *
 * <p>Placeholders are {@code {0}}, {@code {1}} and so on. Nothing else in a phrase or an argument is special, so
 * apostrophes and users' braces stay as they are.
 */
public final class Phrasebook {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)}");
    private static final int GROUP = 3;
    private static final int SIGNIFICANT_DIGITS = 3;

    private final ResourceBundle bundle;
    private final DecimalFormatSymbols symbols;

    private Phrasebook(ResourceBundle bundle, Locale locale) {
        this.bundle = bundle;
        this.symbols = DecimalFormatSymbols.getInstance(locale);
    }

    /** Opens {@code andal/text/<topic>_<language>.properties}. */
    public static Phrasebook of(String topic, Language language) {
        return new Phrasebook(ResourceBundle.getBundle("andal.text." + topic, language.locale()), language.locale());
    }

    /** Fills in a phrase. A Double is shown to three significant digits; anything else as its string. */
    public String say(String key, Object... arguments) {
        String phrase = bundle.getString(key);
        if (phrase.indexOf('{') < 0) {
            return phrase;
        }
        StringBuilder said = new StringBuilder();
        int from = 0;
        for (Matcher place = PLACEHOLDER.matcher(phrase); place.find(); from = place.end()) {
            Object argument = arguments[Integer.parseInt(place.group(1))];
            said.append(phrase.substring(from, place.start()))
                    .append(argument instanceof Double value ? number(value) : argument.toString());
        }
        return said.append(phrase.substring(from)).toString();
    }

    /** A bare number such as 16 reads as a figure, so it becomes "Machine 16". */
    public String machine(String name) {
        return Names.isBareNumber(name) ? say("machine.numbered", name) : name;
    }

    public boolean has(String key) {
        return bundle.containsKey(key);
    }

    /** Three significant digits, with the language's separators. */
    public String number(double value) {
        return number(value, SIGNIFICANT_DIGITS);
    }

    public String number(double value, int significantDigits) {
        return format(round(value, significantDigits).stripTrailingZeros());
    }

    /** With its trailing zeros, as a column of figures needs: 96.0 beside 95.9. */
    public String padded(double value, int significantDigits) {
        BigDecimal rounded = round(value, significantDigits);
        return format(
                value == 0
                        ? rounded
                        : rounded.setScale(
                                rounded.scale() + significantDigits - rounded.precision(), RoundingMode.UNNECESSARY));
    }

    public String count(long value) {
        return format(BigDecimal.valueOf(value));
    }

    private static BigDecimal round(double value, int significantDigits) {
        return new BigDecimal(value).round(new MathContext(significantDigits));
    }

    private String format(BigDecimal value) {
        int magnitude = value.precision() - value.scale() - 1;
        boolean plain = value.signum() == 0 || (magnitude >= -6 && magnitude < 15);
        if (!plain) {
            return new DecimalFormat("0.##E0", symbols).format(value);
        }
        // A format for each number would cost a large plant's sentences a second.
        StringBuilder text = new StringBuilder(value.abs().toPlainString());
        int point = value.scale() > 0 ? text.length() - value.scale() - 1 : text.length();
        if (value.scale() > 0) {
            text.setCharAt(point, symbols.getDecimalSeparator());
        }
        for (int group = point - GROUP; group > 0; group -= GROUP) {
            text.insert(group, symbols.getGroupingSeparator());
        }
        return value.signum() < 0 ? symbols.getMinusSign() + text.toString() : text.toString();
    }
}
