package andal.ingest.cell;

import andal.ingest.vocabulary.Currencies;
import andal.ingest.vocabulary.Vocabulary;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an amount of money whose header or cell counts in thousands or millions, as in "Biaya (Rp juta)" or 500rb. */
public final class MoneyText {
    private static final Pattern WITH_WORD = Pattern.compile("(.*\\d) ?(\\p{L}+)\\.?");
    private static final Pattern MARK = Pattern.compile("\\p{L}*\\p{Sc}|\\p{L}+");

    private MoneyText() {}

    /** What a header with these lower-case words counts in: 1 if they name no multiple. */
    public static double multiple(List<String> words) {
        return words.stream().mapToDouble(MoneyText::multipleNamed).reduce(1, (a, b) -> a * b);
    }

    /** Null if it is no amount. A cell's own multiple replaces the header's. The function reads a plain number. */
    public static @Nullable Double amount(String text, double ofHeader, Function<String, @Nullable Double> numbers) {
        Matcher match = endsInDigit(text) ? null : WITH_WORD.matcher(text);
        double own = match != null && match.matches() ? multipleNamed(match.group(2)) : 1;
        String figure = match == null || own == 1 ? text : match.group(1);
        Double number = numbers.apply(figure);
        if (number == null && currency(figure) != null) {
            number = numbers.apply(withoutCurrency(figure));
        }
        return number == null ? null : number * (own == 1 ? ofHeader : own);
    }

    /** The currency that a cell or a header names, as {@link Currencies#named} gives it. */
    public static @Nullable String currency(String text) {
        if (text.isEmpty() || (endsInDigit(text) && Character.isDigit(text.charAt(0)))) {
            return null;
        }
        Matcher mark = MARK.matcher(text);
        while (mark.find()) {
            String currency = Currencies.named(mark.group());
            // As in k$.
            currency = currency == null && !Character.isLetter(text.charAt(mark.end() - 1))
                    ? Currencies.named(text.substring(mark.end() - 1, mark.end()))
                    : currency;
            if (currency != null) {
                return currency;
            }
        }
        return null;
    }

    /** With the sign of any currency in its place, which still tells the number that it is money. */
    private static String withoutCurrency(String text) {
        return MARK.matcher(text)
                .replaceAll(mark -> Currencies.named(mark.group()) == null ? "$0" : "¤")
                .replace("¤.", "¤");
    }

    private static boolean endsInDigit(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    }

    private static double multipleNamed(String word) {
        String multiple = Vocabulary.MULTIPLES.meaning(word);
        return multiple == null ? 1 : Double.parseDouble(multiple);
    }
}
