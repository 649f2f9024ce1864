package andal.ingest;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The words that are recognised without configuration, from {@code andal/vocabulary.properties}. */
final class Vocabulary {
    static final Vocabulary COLUMNS = new Vocabulary("column.");
    static final Vocabulary TYPES = new Vocabulary("type.");
    static final Vocabulary STATUSES = new Vocabulary("status.");
    static final Vocabulary ORDER_STATES = new Vocabulary("order.");
    static final Vocabulary ANSWERS = new Vocabulary("answer.");
    static final Vocabulary FAILURE_MODES = new Vocabulary("rcm.");

    private final Map<String, Meaning> byWord = new HashMap<>();

    /** Of two words with one meaning, the one of lower rank is the surer sign. */
    record Meaning(String name, int rank) {}

    private Vocabulary(String prefix) {
        Properties lists = new Properties();
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(Vocabulary.class.getResourceAsStream("/andal/vocabulary.properties")),
                StandardCharsets.UTF_8)) {
            lists.load(in);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        for (String key : lists.stringPropertyNames()) {
            if (key.startsWith(prefix)) {
                String[] words = lists.getProperty(key).replace(" ", "").split(",", -1);
                for (int rank = 0; rank < words.length; rank++) {
                    byWord.put(words[rank], new Meaning(key.substring(prefix.length()), rank));
                }
            }
        }
    }

    @Nullable
    Meaning meaning(Heading heading) {
        return byWord.getOrDefault(heading.whole(), byWord.get(heading.bare()));
    }

    @Nullable
    String meaning(String text) {
        Meaning meaning = byWord.get(Heading.squash(text));
        return meaning == null ? null : meaning.name();
    }
}
