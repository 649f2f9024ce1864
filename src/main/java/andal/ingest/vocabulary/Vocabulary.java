package andal.ingest.vocabulary;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One kind of word in all languages, each with a single meaning. */
public final class Vocabulary {
    public static final Vocabulary COLUMNS = new Vocabulary("column.");
    public static final Vocabulary DATE_PARTS = new Vocabulary("part.");
    public static final Vocabulary TYPES = new Vocabulary("type.");
    public static final Vocabulary USUAL_CODES = new Vocabulary("code.");
    public static final Vocabulary STATUSES = new Vocabulary("status.");
    public static final Vocabulary ORDER_STATES = new Vocabulary("order.");
    public static final Vocabulary ANSWERS = new Vocabulary("answer.");
    public static final Vocabulary TIME_UNITS = new Vocabulary("unit.");
    public static final Vocabulary USE_UNITS = new Vocabulary("use.");
    public static final Vocabulary MULTIPLES = new Vocabulary("multiple.");
    public static final Vocabulary MONTHS = new Vocabulary("month.");
    public static final Vocabulary SYSTEMS = new Vocabulary("system.");
    public static final Vocabulary FAILURE_MODES = new Vocabulary("rcm.");

    private static final int LONGEST_PHRASE = 3;

    private final Map<String, Meaning> byWord = new HashMap<>();

    /** Of two words with one meaning, the one of lower rank is the surer sign. */
    public record Meaning(String name, int rank) {}

    private Vocabulary(String prefix) {
        for (WordLists.Entry entry : WordLists.ALL) {
            if (entry.key().startsWith(prefix)) {
                byWord.putIfAbsent(entry.word(), new Meaning(entry.key().substring(prefix.length()), byWord.size()));
            }
        }
    }

    /** Of a word that is squashed already. */
    public @Nullable Meaning find(String squashed) {
        return byWord.get(squashed);
    }

    public @Nullable String meaning(String text) {
        Meaning meaning = text.isEmpty() ? null : byWord.get(Words.squash(text));
        return meaning == null ? null : meaning.name();
    }

    /** The meanings of the words and phrases in a longer text. A phrase takes its words with it. */
    public Set<String> meaningsIn(String text) {
        List<String> words = Words.of(text);
        Set<String> meanings = new LinkedHashSet<>();
        for (int from = 0; from < words.size(); ) {
            int to = Math.min(words.size(), from + LONGEST_PHRASE);
            while (to > from + 1 && !byWord.containsKey(String.join("", words.subList(from, to)))) {
                to--;
            }
            Meaning meaning = byWord.get(String.join("", words.subList(from, to)));
            if (meaning != null && (words.size() == 1 || to > from + 1 || !Hint.VAGUE.is(words.get(from)))) {
                meanings.add(meaning.name());
            }
            from = to;
        }
        return meanings;
    }
}
