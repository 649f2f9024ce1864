package andal.ingest.cell;

import andal.plant.InputSettings.DecimalMark;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as typed. One like 1.250 has two readings.
 *
 * @param shows the decimal mark that its form proves, if it proves one
 */
public record NumberText(
        double withPoint, double withComma, @Nullable DecimalMark shows) {
    private static final String CURRENCY = "(?:(?i:rp\\.?|idr|usd|eur)|[A-Z]{0,2}\\p{Sc}|RM|[A-Z]{3})";
    private static final Pattern AMOUNT = Pattern.compile("([-+(]?) ?(" + CURRENCY
            + ")? ?(-?) ?([\\d.,][\\d.,' ]*?)([eE][-+]?\\d{1,3})?(?:[.,]-+)? ?(" + CURRENCY + ")?([-)]?)");
    private static final int MOST_PLAIN_DIGITS = 15;
    private static final Pattern WITH_POINT = form(",", "\\.");
    private static final Pattern WITH_COMMA = form("\\.", ",");

    /** 1250.000, from someone who types only the last thousands separator. */
    private static final Pattern HALF_GROUPED = Pattern.compile("[1-9]\\d{3,4}[.,]\\d{3}");

    private static final Pattern RUPIAH = Pattern.compile("(?i)rp\\.?|idr");
    private static final Pattern HAS_THOUSANDTHS = Pattern.compile("BHD|JOD|KWD|LYD|OMR|TND");
    private static final double LARGEST = 1e18;

    /** Groups of three, or of two as India writes them. */
    private static Pattern form(String grouping, String decimal) {
        return Pattern.compile("(?:\\d+|[1-9]\\d{0,2}(?:[" + grouping + "' ]\\d{3})+|[1-9]\\d?(?:" + grouping
                + "\\d{2})+" + grouping + "\\d{3})(?:" + decimal + "\\d*)?|" + decimal + "\\d+");
    }

    public static NumberText exactly(double value) {
        return new NumberText(value, value, null);
    }

    /** Null if it is no number. */
    public static @Nullable NumberText parse(String typed) {
        NumberText plain = plain(typed);
        // A time of day is the commonest text that is asked about in vain.
        if (plain != null || typed.indexOf(':') >= 0) {
            return plain;
        }
        Matcher match =
                AMOUNT.matcher(DateText.plain(typed).replace('\u2212', '-').replace('\u2019', '\''));
        if (typed.length() > 60
                || !match.matches()
                || match.group(1).equals("(") != match.group(7).equals(")")) {
            return null;
        }
        String digits = match.group(4).strip();
        String sign = (match.group(1) + match.group(3) + match.group(7)).matches(".*[-(].*") ? "-" : "";
        String exponent = Objects.requireNonNullElse(match.group(5), "");
        double point = WITH_POINT.matcher(digits).matches()
                ? Double.parseDouble(sign + digits.replaceAll("[,' ]", "") + exponent)
                : Double.NaN;
        double comma = WITH_COMMA.matcher(digits).matches()
                ? Double.parseDouble(sign + digits.replaceAll("[.' ]", "").replace(',', '.') + exponent)
                : Double.NaN;
        String currency = Objects.requireNonNullElse(match.group(2), Objects.requireNonNullElse(match.group(6), ""));
        if (RUPIAH.matcher(currency).matches() && HALF_GROUPED.matcher(digits).matches()) {
            return exactly(Double.parseDouble(sign + digits.replaceAll("[.,]", "") + exponent));
        }
        return choose(
                point,
                comma,
                !currency.isEmpty() && !HAS_THOUSANDTHS.matcher(currency).matches(),
                !exponent.isEmpty());
    }

    /** Digits with at most two decimals. Nearly every cell is one, and can be read in one way only. */
    private static @Nullable NumberText plain(String typed) {
        int mark = digitsEnd(typed, 0);
        if (mark == 0 || mark > MOST_PLAIN_DIGITS) {
            return null;
        }
        if (mark == typed.length()) {
            return exactly(Double.parseDouble(typed));
        }
        int decimals = typed.length() - mark - 1;
        boolean comma = typed.charAt(mark) == ',';
        if ((!comma && typed.charAt(mark) != '.')
                || decimals < 1
                || decimals > 2
                || digitsEnd(typed, mark + 1) < typed.length()) {
            return null;
        }
        double value = Double.parseDouble(comma ? typed.replace(',', '.') : typed);
        return new NumberText(value, value, comma ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    private static int digitsEnd(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    /** Both readings of a bare amount of money like 1250.000, and null for any other text. */
    static @Nullable NumberText halfGrouped(String typed) {
        if (!HALF_GROUPED.matcher(typed).matches()) {
            return null;
        }
        return new NumberText(
                Double.parseDouble(typed.replace(",", "")),
                Double.parseDouble(typed.replace(".", "").replace(',', '.')),
                null);
    }

    private static @Nullable NumberText choose(double point, double comma, boolean money, boolean scientific) {
        boolean pointFits = Math.abs(point) < LARGEST;
        boolean commaFits = Math.abs(comma) < LARGEST;
        if (pointFits && commaFits && point != comma && (money || scientific)) {
            // Money has no thousandths, and a mantissa no thousands.
            boolean pointWins = Math.abs(point) > Math.abs(comma) == money;
            return exactly(pointWins ? point : comma);
        }
        if (pointFits && commaFits) {
            return new NumberText(point, comma, null);
        }
        if (pointFits) {
            return new NumberText(point, point, DecimalMark.POINT);
        }
        return commaFits ? new NumberText(comma, comma, DecimalMark.COMMA) : null;
    }

    public boolean isAmbiguous() {
        return withPoint != withComma;
    }

    public double read(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }
}
