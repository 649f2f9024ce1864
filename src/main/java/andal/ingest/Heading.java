package andal.ingest;

import andal.ingest.cell.DurationPicture;
import andal.ingest.cell.MoneyText;
import andal.ingest.cell.Span;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A header cell, without its case, spacing and punctuation.
 *
 * @param whole all of it
 * @param bare without brackets or a trailing unit
 * @param unit the unit of time that it names
 * @param multiple what it would count money in, such as 1000
 */
record Heading(String whole, String bare, @Nullable Span unit, DurationPicture picture, double multiple) {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Set<String> FILLERS = Set.of("in", "dalam", "rp", "idr", "usd", "eur");
    private static final Set<String> QUALIFIERS = Set.of(
            "in",
            "dalam",
            "operating",
            "operasi",
            "running",
            "working",
            "kerja",
            "calendar",
            "kalender",
            "total",
            "net",
            "actual",
            "aktual",
            "decimal",
            "desimal",
            "approx",
            "unit",
            "satuan");
    private static final int LONGEST = 120;

    static Heading of(String text) {
        if (text.length() > LONGEST) {
            return new Heading(text, text, null, DurationPicture.UNSTATED, 1);
        }
        Span unit = null;
        Matcher brackets = BRACKETS.matcher(text);
        while (brackets.find()) {
            // A picture such as (d/m/y) or (h:mm) is no unit.
            List<String> inside = words(brackets.group(1)).stream()
                    .filter(word -> !QUALIFIERS.contains(word))
                    .toList();
            unit = inside.size() == 1 && Span.named(inside.get(0)) != null ? Span.named(inside.get(0)) : unit;
        }
        List<String> words = new ArrayList<>(words(brackets.replaceAll(" ")));
        while (words.size() > 1
                && (Span.named(words.get(words.size() - 1)) != null || FILLERS.contains(words.get(words.size() - 1)))) {
            Span trailing = Span.named(words.remove(words.size() - 1));
            unit = unit == null ? trailing : unit;
        }
        return new Heading(
                squash(text), String.join("", words), unit, DurationPicture.of(text), MoneyText.multiple(words(text)));
    }

    /** Letters and digits alone, in lower case. */
    static String squash(String text) {
        return String.join("", words(text));
    }

    static List<String> words(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return WORD_BREAK
                .splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}
