package andal.ingest.vocabulary;

import java.util.Arrays;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The codes and marks of currencies. */
public final class Currencies {
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
    private static final Map<String, List<String>> BY_MARK = marks();

    private Currencies() {}

    /** The ISO code, or the mark itself where several currencies share it; null for any other text. */
    public static @Nullable String named(String text) {
        String mark = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
        List<String> codes = BY_MARK.get(mark.toLowerCase(Locale.ROOT));
        if (codes != null) {
            return codes.size() == 1 ? codes.get(0) : mark.toLowerCase(Locale.ROOT);
        }
        return CODES.contains(mark)
                        || (mark.length() == 1 && Character.getType(mark.charAt(0)) == Character.CURRENCY_SYMBOL)
                ? mark
                : null;
    }

    /** A shared mark such as $ is the first of these currencies that uses it, and otherwise stays as it is. */
    public static String among(String name, Collection<String> known) {
        List<String> codes = BY_MARK.getOrDefault(name, List.of());
        return known.stream().filter(codes::contains).findFirst().orElse(name);
    }

    private static Map<String, List<String>> marks() {
        Properties marks = WordLists.load("currencies");
        return marks.stringPropertyNames().stream()
                .collect(Collectors.toUnmodifiableMap(
                        mark -> mark,
                        mark -> Arrays.asList(marks.getProperty(mark).split(", "))));
    }
}
