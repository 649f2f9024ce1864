package andal.ingest.vocabulary;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeSet;

/** The files under {@code andal/vocabulary}. */
final class WordLists {
    /** Where two files spell two meanings alike, the earlier wins. */
    private static final List<String> FILES = List.of("precedence", "en", "id", "es", "pt", "de", "fr", "nl", "more");

    /** In the order of the files, and then of each list. */
    static final List<Entry> ALL = entries();

    /** A word, squashed, and the key of its list. */
    record Entry(String key, String word) {}

    private WordLists() {}

    static Properties load(String name) {
        Properties lists = new Properties();
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(
                        WordLists.class.getResourceAsStream("/andal/vocabulary/" + name + ".properties")),
                StandardCharsets.UTF_8)) {
            lists.load(in);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return lists;
    }

    private static List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (String file : FILES) {
            Properties lists = load(file);
            for (String key : new TreeSet<>(lists.stringPropertyNames())) {
                for (String typed :
                        lists.getProperty(key).toLowerCase(Locale.ROOT).split(",", -1)) {
                    entries.add(new Entry(key, Words.squash(typed)));
                    String umlautsSpelledOut =
                            typed.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue");
                    if (!umlautsSpelledOut.equals(typed)) {
                        entries.add(new Entry(key, Words.squash(umlautsSpelledOut)));
                    }
                }
            }
        }
        return List.copyOf(entries);
    }
}
