package andal.ingest.parts;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The words of a text that could name a part, for a log that has no table of rules. */
public final class PartWords {
    private static final Map<List<Glossary>, WordReader> READERS = new ConcurrentHashMap<>();

    private PartWords() {}

    /** Keys that all spellings of a word share, the likeliest part first. Actions, symptoms and positions are left out. */
    public static List<String> in(String text) {
        Map<String, Integer> spellings = new HashMap<>();
        Token.split(text).forEach(token -> spellings.put(token.text(), 1));
        List<Glossary> main = List.of(Glossary.spokenIn(spellings).get(0), Glossary.ENGLISH);
        WordReader reader = READERS.computeIfAbsent(
                main,
                languages ->
                        new WordReader(new Lexicon(languages.stream().distinct().toList())));
        Sentence sentence = new Sentence(reader.read(text), List.of(), reader.lexicon());
        // A word in no glossary is as often a person or a place, unless something failed or was done to it.
        return sentence.slots().stream()
                .filter(slot -> slot.kind.isKnownPart()
                        || (slot.kind == Kind.UNKNOWN
                                && sentence.groupOf(slot).framed
                                && !sentence.groupOf(slot).place))
                .sorted(Comparator.comparingInt(slot -> slot.rank))
                .map(slot -> slot.word.key())
                .distinct()
                .toList();
    }
}
