package andal.ingest.cell;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an amount of money whose header or cell counts in thousands or millions, as in "Biaya (Rp juta)" or 500rb. */
public final class MoneyText {
    private static final Pattern WITH_WORD = Pattern.compile("(.*\\d) ?([A-Za-z]+)\\.?");

    private MoneyText() {}

    /** What a header with these lower-case words counts in: 1 if they name no multiple. */
    public static double multiple(List<String> words) {
        return words.stream().mapToDouble(MoneyText::multipleNamed).reduce(1, (a, b) -> a * b);
    }

    /** Null if it is no amount. A cell's own multiple replaces the header's. The function reads a plain number. */
    public static @Nullable Double amount(String text, double ofHeader, Function<String, @Nullable Double> numbers) {
        Matcher match = WITH_WORD.matcher(text);
        double own = match.matches() ? multipleNamed(match.group(2).toLowerCase(Locale.ROOT)) : 1;
        Double number = numbers.apply(own == 1 ? text : match.group(1));
        return number == null ? null : number * (own == 1 ? ofHeader : own);
    }

    private static double multipleNamed(String word) {
        return switch (word) {
            case "k", "rb", "ribu", "ribuan", "thousand", "thousands", "000", "000s", "1000", "x1000" -> 1e3;
            case "jt", "juta", "jutaan", "mio", "mn", "million", "millions" -> 1e6;
            case "miliar", "milyar", "bn", "billion", "billions" -> 1e9;
            default -> 1;
        };
    }
}
