package andal.ingest.parts;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.DutchStemmer;
import org.tartarus.snowball.ext.EnglishStemmer;
import org.tartarus.snowball.ext.FrenchStemmer;
import org.tartarus.snowball.ext.GermanStemmer;
import org.tartarus.snowball.ext.IndonesianStemmer;
import org.tartarus.snowball.ext.PortugueseStemmer;
import org.tartarus.snowball.ext.SpanishStemmer;

/** One language's words and habits, from {@code andal/ingest/parts/<language>.properties}. The English file explains the keys. */
final class Glossary {
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{Mc}\\p{N}/#]");

    static final Glossary ENGLISH = new Glossary("en", EnglishStemmer::new);
    static final List<Glossary> ALL = List.of(
            ENGLISH,
            new Glossary("id", IndonesianStemmer::new),
            new Glossary("es", SpanishStemmer::new),
            new Glossary("pt", PortugueseStemmer::new),
            new Glossary("de", GermanStemmer::new),
            new Glossary("fr", FrenchStemmer::new),
            new Glossary("nl", DutchStemmer::new));

    /** A second language counts once it has this share of the first one's words. */
    private static final double SECOND_LANGUAGE_SHARE = 0.1;

    private static final int SHORTEST_TELLING_ENDING = 5;
    private static final int LONGEST_BEGINNING = 30;

    private final Properties lists = new Properties();
    private final Supplier<SnowballStemmer> stemmer;
    private final Pattern agent;
    private final Pattern verbal;
    private final boolean headFirst;
    private final List<String> joints;
    private final List<String> plurals;
    private final List<String> verbEndings;
    private final List<String> sameLetters;
    private final Set<String> doubtful;
    private final Set<String> local;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Position, String> positionNames = new EnumMap<>(Position.class);
    private final Set<String> spellings;

    /** An entry that inflects stands for every word with its stem. */
    record Entry(String spelling, Kind kind, Word.Sense sense, boolean inflects) {}

    private Glossary(String language, Supplier<SnowballStemmer> stemmer) {
        this.stemmer = stemmer;
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(Glossary.class.getResourceAsStream(language + ".properties")),
                StandardCharsets.UTF_8)) {
            lists.load(in);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        agent = Pattern.compile(lists.getProperty("agent-nouns"));
        verbal = Pattern.compile(lists.getProperty("verbal"));
        headFirst = "first".equals(lists.getProperty("head"));
        joints = list("compound-joints");
        plurals = list("plurals");
        verbEndings = list("verb-endings");
        sameLetters = list("same-letters");
        doubtful = Set.copyOf(list("doubtful"));
        local = Set.copyOf(list("local"));
        readEntries();
        spellings = entries.stream()
                .filter(entry -> !isLocal(entry.spelling()))
                .map(entry -> fold(entry.spelling()))
                .collect(Collectors.toSet());
    }

    /** The languages that words are in, the main one first. English is always among them, since all trades borrow it. */
    static List<Glossary> spokenIn(Map<String, Integer> wordCounts) {
        Map<Glossary, Long> votes = new HashMap<>();
        Map<Glossary, Long> ownVotes = new HashMap<>();
        wordCounts.forEach((word, count) -> {
            String folded = fold(word);
            List<Glossary> knowing = ALL.stream()
                    .filter(each -> folded.length() > 2 && each.knows(folded))
                    .toList();
            for (Glossary each : knowing) {
                // A word that English has too may be borrowed, and alone is no sign of another language.
                boolean shared = knowing.size() > 1 && knowing.contains(ENGLISH);
                votes.merge(each, (shared ? 1L : 2L) * count, Long::sum);
                ownVotes.merge(each, shared ? 0L : 2L * count, Long::sum);
            }
        });
        long most = votes.values().stream().max(Comparator.naturalOrder()).orElse(1L);
        return ALL.stream()
                .filter(each -> each == ENGLISH || ownVotes.getOrDefault(each, 0L) >= most * SECOND_LANGUAGE_SHARE)
                .sorted(Comparator.comparing(each -> -votes.getOrDefault(each, 0L)))
                .toList();
    }

    /** Without accents, spaces and punctuation. */
    static String fold(String lowerCase) {
        for (int i = 0; i < lowerCase.length(); i++) {
            if (lowerCase.charAt(i) < 'a' || lowerCase.charAt(i) > 'z') {
                String bare = Normalizer.normalize(lowerCase.replace("ß", "ss"), Normalizer.Form.NFKD);
                return NOT_A_LETTER.matcher(bare).replaceAll("");
            }
        }
        return lowerCase;
    }

    /** Also evens out what this language spells in two ways, such as Öl and Oel. */
    String even(String lowerCase) {
        String even = fold(lowerCase);
        for (String pair : sameLetters) {
            even = even.replace(before(pair), after(pair));
        }
        return even;
    }

    /** A tensioner is a part and no form of "to tension", so an agent noun only loses its plural. */
    String stem(String folded) {
        if (isAgent(folded)) {
            return singulars(folded).stream()
                    .filter(agent.asMatchPredicate())
                    .findFirst()
                    .orElse(folded);
        }
        SnowballStemmer snowball = stemmer.get();
        snowball.setCurrent(folded);
        snowball.stem();
        return snowball.getCurrent();
    }

    /** What the word could be the plural of. */
    List<String> singulars(String folded) {
        List<String> singulars = new ArrayList<>();
        for (String plural : plurals) {
            String ending = before(plural);
            if (folded.endsWith(ending) && folded.length() >= ending.length() + 2) {
                singulars.add(folded.substring(0, folded.length() - ending.length()) + after(plural));
            }
        }
        return singulars;
    }

    /** The regular forms of a plain verb. */
    List<String> forms(String folded) {
        Map<String, String> byEnding = new LinkedHashMap<>();
        for (String pair : verbEndings) {
            if (folded.endsWith(after(pair))) {
                String root = folded.substring(0, folded.length() - after(pair).length());
                byEnding.putIfAbsent(before(pair), root + before(pair));
            }
        }
        return List.copyOf(byEnding.values());
    }

    /** Real words that must not be taken for typos. */
    List<String> lookAlikes() {
        return list("look-alikes");
    }

    boolean isAgent(String folded) {
        return agent.matcher(folded).matches();
    }

    boolean looksVerbal(String folded) {
        return verbal.matcher(folded).matches();
    }

    /** Whether the part comes before the words that tell it apart, as in "bearing motor". */
    boolean headFirst() {
        return headFirst;
    }

    boolean compounds() {
        return !joints.isEmpty();
    }

    /** The letters that may stand between the halves of a compound. */
    List<String> joints() {
        return joints;
    }

    boolean isDoubtful(String spelling) {
        return doubtful.contains(spelling);
    }

    /** Whether it means something else in another language. */
    boolean isLocal(String spelling) {
        return local.contains(spelling);
    }

    List<Entry> entries() {
        return entries;
    }

    /** From the short form to the words in full. */
    Map<String, String> abbreviations() {
        Map<String, String> inFull = new LinkedHashMap<>();
        under("short.").forEach((full, forms) -> forms.forEach(form -> inFull.put(form, full)));
        return inFull;
    }

    String nameOf(Position position) {
        return Objects.requireNonNull(positionNames.get(position));
    }

    /** The headers that a column of the rule table may have, folded. */
    List<String> titlesOf(String column) {
        return list("column." + column).stream().map(Glossary::fold).toList();
    }

    boolean meansNoPart(String component) {
        return component.equals(lists.getProperty("no-part"));
    }

    Optional<Action> actionNamed(String folded) {
        String stem = stem(folded);
        for (Entry entry : entries) {
            if (entry.sense() instanceof Word.Does does
                    && stem(fold(entry.spelling())).equals(stem)) {
                return Optional.of(does.action());
            }
        }
        return Optional.empty();
    }

    private boolean knows(String folded) {
        return spellings.contains(folded)
                || singulars(folded).stream().anyMatch(spellings::contains)
                || (compounds() && knowsHalves(folded));
    }

    /** Both halves, or a long ending that is not English too. */
    private boolean knowsHalves(String folded) {
        for (int cut = 2; cut <= folded.length() - SHORTEST_TELLING_ENDING && cut < LONGEST_BEGINNING; cut++) {
            String ending = folded.substring(cut);
            if (spellings.contains(ending)) {
                String beginning = folded.substring(0, cut);
                return spellings.contains(beginning)
                        ? !ENGLISH.knows(beginning) || !ENGLISH.knows(ending)
                        : !ENGLISH.knows(ending);
            }
        }
        return false;
    }

    private void readEntries() {
        for (Action action : Action.values()) {
            add(list("action." + action.key()), Kind.ACTION, new Word.Does(action));
        }
        under("fatal.").forEach((mode, words) -> add(words, Kind.SYMPTOM, new Word.Shows(mode, true)));
        under("mode.").forEach((mode, words) -> add(words, Kind.SYMPTOM, new Word.Shows(mode, false)));
        for (Position position : Position.values()) {
            List<String> words = list("position." + position.key());
            positionNames.put(position, words.get(0));
            add(words, Kind.POSITION, new Word.Sits(position));
        }
        for (Kind kind : Kind.values()) {
            add(list(kind.key()), kind, new Word.Plain());
        }
    }

    private void add(List<String> words, Kind kind, Word.Sense sense) {
        for (String word : words) {
            boolean inflects = (kind.names() || kind == Kind.ACTION || kind == Kind.SYMPTOM) && !word.endsWith("!");
            entries.add(new Entry(word.replace("!", ""), kind, sense, inflects));
        }
    }

    private Map<String, List<String>> under(String prefix) {
        Map<String, List<String>> found = new LinkedHashMap<>();
        for (String key : new TreeSet<>(lists.stringPropertyNames())) {
            if (key.startsWith(prefix)) {
                found.put(key.substring(prefix.length()).replace('_', ' '), list(key));
            }
        }
        return found;
    }

    private List<String> list(String key) {
        return Arrays.stream(lists.getProperty(key, "").split(",", -1))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static String before(String pair) {
        return pair.contains(">") ? pair.substring(0, pair.indexOf('>')) : pair;
    }

    private static String after(String pair) {
        return pair.contains(">") ? pair.substring(pair.indexOf('>') + 1) : "";
    }
}
