package andal.ingest.parts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The words of the glossaries and of one table or log, and the ways from a spelling to them: plural, stem, abbreviation,
 * compound and typo, in that order. It may be shared between threads once it has learnt its words.
 */
final class Lexicon {
    private static final int SHORTEST_HALF = 3;
    /** A known ending of a compound whose beginning is unknown needs more letters to be believed. */
    private static final int SHORTEST_ENDING = 4;

    private static final int SHORTEST_FOREIGN = 4;
    private static final int SHORTEST_FORM = 6;
    private static final int LONGEST_ABBREVIATION = 5;
    private static final int LONGEST_WORD = 40;

    private final List<Glossary> languages;
    private final TreeMap<String, List<Word>> bySpelling = new TreeMap<>();
    private final Map<Glossary, Map<String, Word>> byStem = new HashMap<>();
    /** Phrases typed as one word, and the forms of verbs, in which a typo can be found. */
    private final Map<String, List<Word>> otherForms = new HashMap<>();

    private final Map<String, Word> foreign = new HashMap<>();
    private final Set<String> abbreviations = new HashSet<>();
    private final Set<String> ownKeys = new HashSet<>();
    private final Set<String> lookAlikes = new HashSet<>();
    private final Typos typos = new Typos();

    Lexicon(List<Glossary> languages) {
        this.languages = languages;
        for (Glossary glossary : languages) {
            byStem.put(glossary, new HashMap<>());
            glossary.entries().forEach(entry -> add(glossary, entry));
            glossary.abbreviations().forEach((form, full) -> addAbbreviation(glossary, form, full));
            glossary.lookAlikes().forEach(spelling -> lookAlikes.add(fold(spelling)));
        }
        Glossary.ALL.stream().filter(glossary -> !languages.contains(glossary)).forEach(this::addForeign);
    }

    Glossary mainLanguage() {
        return languages.get(0);
    }

    String fold(String lowerCase) {
        return mainLanguage().even(lowerCase);
    }

    /** Takes these spellings for right. Short ones come first, so that a compound finds its halves. */
    void learnAll(Collection<String> spellings) {
        spellings.stream()
                .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .forEach(this::learn);
    }

    private void learn(String spelling) {
        String folded = fold(spelling);
        List<Word> words = known(spelling, folded);
        if (words == null && mainLanguage().compounds()) {
            words = compound(spelling, folded);
        }
        if (words == null) {
            Word word = unlisted(spelling, folded);
            words = List.of(word);
            if (word.kind().names()) {
                languages.forEach(glossary -> stems(glossary).putIfAbsent(glossary.stem(folded), word));
            }
        }
        words.forEach(word -> ownKeys.add(word.key()));
        register(folded, words);
    }

    /** Lets a typo be found in a phrase that is also typed as one word, as "photoeye" is. */
    void learnRunTogether(List<Word> phrase) {
        String folded = fold(phrase.stream().map(Word::spelling).collect(Collectors.joining()));
        if (!bySpelling.containsKey(folded) && otherForms.putIfAbsent(folded, phrase) == null) {
            typos.add(folded);
        }
    }

    /** Whether a table or a log has taught it. */
    boolean isOwn(Word word) {
        return ownKeys.contains(word.key());
    }

    boolean isAbbreviation(String folded) {
        return abbreviations.contains(folded);
    }

    /** Whether the next token could complete a known word, as "box" does after "gear". */
    boolean begins(String folded) {
        String next = bySpelling.higherKey(folded);
        return next != null && next.startsWith(folded);
    }

    /** One word, or those of a compound or an abbreviation. */
    List<Word> read(String spelling) {
        String folded = fold(spelling);
        List<Word> words = known(spelling, folded);
        if (words == null) {
            words = otherForms.get(folded);
        }
        if (words == null && !isLookAlike(folded)) {
            words = corrected(folded);
        }
        if (words == null) {
            words = compound(spelling, folded);
        }
        return words == null ? List.of(unlisted(spelling, folded)) : words;
    }

    /** The only word of the table that begins so, for an abbreviation that its dot gives away. */
    @Nullable
    List<Word> completed(String folded) {
        return folded.length() < SHORTEST_HALF || known(folded, folded) != null
                ? null
                : theOnly(bySpelling.subMap(folded, folded + Character.MAX_VALUE).values().stream()
                        .filter(words -> words.size() == 1 && isOwn(words.get(0))));
    }

    /** As it is listed, or as the plural of a listed noun. */
    @Nullable
    List<Word> listed(String folded) {
        List<Word> words = bySpelling.getOrDefault(folded, bySpelling.get(folded.replace("/", "")));
        for (int i = 0; words == null && i < languages.size(); i++) {
            words = singular(folded, languages.get(i));
        }
        return words;
    }

    private @Nullable List<Word> known(String spelling, String folded) {
        List<Word> words = listed(folded);
        if (words != null || folded.length() > LONGEST_WORD) {
            return words;
        }
        for (Glossary glossary : languages) {
            Word word = stems(glossary).get(glossary.stem(folded));
            if (word != null) {
                Kind kind = word.kind().canHead() ? kindOfForm(word, folded) : word.kind();
                String shown = kind.names() && mainLanguage().looksVerbal(folded) ? spelling : word.spelling();
                return List.of(new Word(word.key(), shown, kind, word.sense(), word.glossary(), false));
            }
        }
        Word word = foreign.get(folded);
        return word == null ? null : List.of(word);
    }

    private boolean isLookAlike(String folded) {
        return lookAlikes.contains(folded)
                || mainLanguage().singulars(folded).stream().anyMatch(lookAlikes::contains);
    }

    /** Null where two words are as near, unless just one of them is the table's own. */
    private @Nullable List<Word> corrected(String folded) {
        Set<String> meant = typos.meantBy(folded);
        for (int i = 0; meant.isEmpty() && i < languages.size(); i++) {
            languages.get(i).singulars(folded).stream()
                    .filter(singular -> singular.length() > SHORTEST_HALF)
                    .forEach(singular -> meant.addAll(typos.meantBy(singular)));
        }
        List<List<Word>> near = new ArrayList<>();
        for (String spelling : meant) {
            List<Word> words = Objects.requireNonNull(bySpelling.getOrDefault(spelling, otherForms.get(spelling)));
            if (last(words).kind().names() || isSlipForVerb(folded, spelling)) {
                near.add(words);
            }
        }
        List<Word> own = theOnly(near.stream().filter(words -> isOwn(words.get(0))));
        return own == null ? theOnly(near.stream()) : own;
    }

    /** "Repalced" and "leakng" are typos, but "charging" and "changer" are no slips for "changing" and "changed". */
    private boolean isSlipForVerb(String folded, String verb) {
        boolean wellFormed =
                mainLanguage().looksVerbal(folded) || mainLanguage().isAgent(folded);
        return !wellFormed || Typos.isSwap(folded, verb) || Typos.isGap(folded, verb);
    }

    private Kind kindOfForm(Word word, String folded) {
        if (mainLanguage().looksVerbal(folded)) {
            return Kind.VERBAL;
        }
        return word.kind() == Kind.VERBAL ? Kind.UNKNOWN : word.kind();
    }

    private @Nullable List<Word> singular(String folded, Glossary glossary) {
        for (String singular : glossary.singulars(folded)) {
            List<Word> words = bySpelling.get(singular);
            if (words != null
                    && singular.length() >= SHORTEST_HALF
                    && last(words).kind().names()) {
                return words;
            }
        }
        return null;
    }

    /** Any language runs two known words together at times. One that compounds needs only the ending known. */
    private @Nullable List<Word> compound(String spelling, String folded) {
        List<Word> withUnknownStart = null;
        for (int cut = 2; cut <= folded.length() - 2 && folded.length() <= LONGEST_WORD; cut++) {
            List<Word> ending = half(folded.substring(cut));
            if (ending == null) {
                continue;
            }
            List<Word> start = start(folded.substring(0, cut));
            if (start != null) {
                return Stream.concat(start.stream(), ending.stream()).toList();
            }
            boolean believable = cut >= SHORTEST_HALF && folded.length() - cut >= SHORTEST_ENDING;
            if (withUnknownStart == null
                    && believable
                    && mainLanguage().compounds()
                    && !mainLanguage().looksVerbal(folded)) {
                withUnknownStart = Stream.concat(read(startOf(spelling, cut)).stream(), ending.stream())
                        .toList();
            }
        }
        return withUnknownStart;
    }

    private String startOf(String spelling, int foldedLength) {
        int end = Math.min(foldedLength, spelling.length() - 1);
        while (end > 1 && fold(spelling.substring(0, end)).length() > foldedLength) {
            end--;
        }
        while (end < spelling.length() - 1 && fold(spelling.substring(0, end)).length() < foldedLength) {
            end++;
        }
        return spelling.substring(0, end);
    }

    private @Nullable List<Word> start(String folded) {
        List<Word> words = half(folded);
        for (String joint : mainLanguage().joints()) {
            if (words == null && folded.endsWith(joint)) {
                words = half(folded.substring(0, folded.length() - joint.length()));
            }
        }
        return words;
    }

    private @Nullable List<Word> half(String folded) {
        List<Word> words = abbreviations.contains(folded) ? null : listed(folded);
        if (words == null) {
            return null;
        }
        Kind kind = last(words).kind();
        boolean longEnough = folded.length() >= SHORTEST_HALF || kind == Kind.FLUID;
        return longEnough && (kind.names() || kind == Kind.ACTION || kind == Kind.SYMPTOM) ? words : null;
    }

    private Word unlisted(String spelling, String folded) {
        if (folded.isEmpty() || folded.length() > LONGEST_WORD || (folded.length() == 1 && folded.charAt(0) < 128)) {
            return Word.unlisted(folded, spelling, Kind.CODE);
        }
        Kind kind = mainLanguage().looksVerbal(folded) ? Kind.VERBAL : Kind.UNKNOWN;
        return Word.unlisted(mainLanguage().stem(folded), spelling, kind);
    }

    private void add(Glossary glossary, Glossary.Entry entry) {
        String folded = fold(entry.spelling());
        if (!bySpelling.containsKey(folded)) {
            Word word = word(glossary, entry);
            register(folded, List.of(word));
            if (entry.inflects()) {
                stems(glossary).putIfAbsent(glossary.stem(folded), word);
                addForms(glossary, folded, word);
            }
        }
    }

    private void addForms(Glossary glossary, String folded, Word word) {
        if (word.kind() == Kind.ACTION || word.kind() == Kind.SYMPTOM) {
            for (String form : glossary.forms(folded)) {
                // "Swaped" is no form of "swap", and a short form has innocent neighbours: fired is not fixed.
                if (form.length() >= SHORTEST_FORM
                        && folded.startsWith(glossary.stem(form))
                        && otherForms.putIfAbsent(form, List.of(word.withDoubt(false))) == null) {
                    typos.add(form);
                }
            }
        }
    }

    private Word word(Glossary glossary, Glossary.Entry entry) {
        String folded = fold(entry.spelling());
        // A fitting has the stem of "to fit", and is another word.
        boolean sharesStem = entry.kind() == Kind.ACTION || entry.kind() == Kind.SYMPTOM || entry.kind() == Kind.FLUID;
        String key = sharesStem ? glossary.stem(folded) : "=" + folded;
        if (entry.sense() instanceof Word.Sits sits) {
            key = sits.position().name();
        } else if (folded.length() == 1) {
            key = folded;
        }
        return new Word(
                key, entry.spelling(), entry.kind(), entry.sense(), glossary, glossary.isDoubtful(entry.spelling()));
    }

    private void addAbbreviation(Glossary glossary, String form, String full) {
        if (!bySpelling.containsKey(fold(form))) {
            abbreviations.add(fold(form));
            register(
                    fold(form),
                    Stream.of(bySpelling.containsKey(fold(full)) ? new String[] {full} : full.split(" ", -1))
                            .map(spelling -> bySpelling.getOrDefault(
                                    fold(spelling), List.of(unlisted(spelling, fold(spelling)))))
                            .flatMap(List::stream)
                            .map(word -> word.withDoubt(word.doubtful() || glossary.isDoubtful(form)))
                            .toList());
        }
    }

    /** A table of English parts may meet a log that says "ganti" and "kiri". */
    private void addForeign(Glossary glossary) {
        for (Glossary.Entry entry : glossary.entries()) {
            boolean useful =
                    entry.kind() == Kind.ACTION || entry.kind() == Kind.SYMPTOM || entry.kind() == Kind.POSITION;
            int letters = entry.spelling().length();
            boolean distinct =
                    entry.kind() == Kind.FLUID ? letters >= SHORTEST_HALF : useful && letters >= SHORTEST_FOREIGN;
            if (distinct && !glossary.isLocal(entry.spelling())) {
                foreign.putIfAbsent(fold(entry.spelling()), word(glossary, entry));
            }
        }
    }

    private void register(String folded, List<Word> words) {
        // Short words of grammar have too many innocent neighbours: dust is no rust.
        boolean distinct =
                folded.length() > SHORTEST_ENDING || last(words).kind().names() || isOwn(last(words));
        if (bySpelling.putIfAbsent(folded, words) == null
                && distinct
                && (folded.length() > LONGEST_ABBREVIATION || !abbreviations.contains(folded))) {
            typos.add(folded);
        }
    }

    private Map<String, Word> stems(Glossary glossary) {
        return Objects.requireNonNull(byStem.get(glossary));
    }

    private static Word last(List<Word> words) {
        return words.get(words.size() - 1);
    }

    private static @Nullable List<Word> theOnly(Stream<List<Word>> readings) {
        Map<List<String>, List<Word>> byKeys = new HashMap<>();
        readings.forEach(
                words -> byKeys.putIfAbsent(words.stream().map(Word::key).toList(), words));
        return byKeys.size() == 1 ? new ArrayList<>(byKeys.values()).get(0) : null;
    }
}
