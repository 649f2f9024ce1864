package andal.ingest.parts;

import andal.ingest.parts.Phrase.Found;
import andal.plant.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the rules that a text falls under. The order of the rules never matters. */
final class Matcher {
    private static final Comparator<Found> MOST_SPECIFIC = Comparator.<Found>comparingInt(found -> -found.size())
            .thenComparing(found -> !found.together())
            .thenComparing(found -> found.phrase().machineKey().isEmpty())
            .thenComparingInt(Found::first)
            .thenComparing(found -> found.rule().phrase());
    private static final Comparator<Found> LIKELIEST_PART =
            Comparator.comparingInt(Found::rank).thenComparing(MOST_SPECIFIC);

    private final WordReader reader;
    private final List<Phrase> phrases;
    /** By the machine's key, which is empty for all machines, and then by the first word's key. */
    private final Map<String, Map<String, List<Phrase>>> index = new HashMap<>();

    private final Map<String, Machine> machines = new ConcurrentHashMap<>();

    private record Machine(List<Slot> words, Map<String, List<Phrase>> phrases) {}

    /** A text and the rules that won it. */
    record Outcome(
            Sentence sentence,
            @Nullable Found part,
            @Nullable Found mode,
            Work work) {}

    Matcher(List<Rule> rules) {
        Map<String, Integer> spellings = new HashMap<>();
        for (Rule rule : rules) {
            Token.split(rule.phrase()).stream()
                    .filter(token -> !token.isNumeric())
                    .forEach(token -> spellings.merge(token.text(), 1, Integer::sum));
        }
        Lexicon lexicon = new Lexicon(Glossary.spokenIn(spellings));
        lexicon.learnAll(spellings.keySet());
        WordReader ofRules = new WordReader(lexicon);
        phrases = rules.stream().map(rule -> Phrase.of(rule, ofRules)).toList();
        phrases.stream()
                .map(Phrase::words)
                .filter(words -> words.size() == 2
                        && words.stream()
                                .allMatch(word ->
                                        word.kind().names() && word.spelling().length() > 2))
                .forEach(lexicon::learnRunTogether);
        reader = new WordReader(lexicon);
        for (Phrase phrase : phrases) {
            if (!phrase.words().isEmpty()) {
                index.computeIfAbsent(phrase.machineKey(), any -> new HashMap<>())
                        .computeIfAbsent(phrase.words().get(0).key(), any -> new ArrayList<>())
                        .add(phrase);
            }
        }
    }

    List<Phrase> phrases() {
        return phrases;
    }

    WordReader reader() {
        return reader;
    }

    Outcome match(String machineName, String text) {
        Machine machine = machines.computeIfAbsent(
                machineName,
                name -> new Machine(
                        reader.read(name), name.isBlank() ? Map.of() : index.getOrDefault(Names.key(name), Map.of())));
        Sentence sentence = new Sentence(reader.read(text), machine.words(), reader.lexicon());
        List<Found> found = new ArrayList<>();
        find(sentence, index.getOrDefault("", Map.of()), found);
        find(sentence, machine.phrases(), found);
        found.sort(MOST_SPECIFIC);
        Found part = part(found);
        BitSet named = part == null ? new BitSet() : part.slots();
        return new Outcome(sentence, part, mode(found, part, named), Work.of(sentence, found, part));
    }

    Map<Axis, String> positionsIn(Sentence sentence, Found part) {
        return Positions.of(sentence, part.slots(), reader.lexicon().mainLanguage());
    }

    private static void find(Sentence sentence, Map<String, List<Phrase>> byFirstWord, List<Found> found) {
        for (int i = 0; i < sentence.slots().size(); i++) {
            for (Phrase phrase :
                    byFirstWord.getOrDefault(sentence.slots().get(i).word.key(), List.of())) {
                Found here = phrase.findAt(sentence, i);
                if (here != null) {
                    found.add(here);
                }
            }
        }
    }

    /** A phrase beats those that it contains. Between others the grammar decides: a "hydraulic pump hose" is a hose. */
    private static @Nullable Found part(List<Found> found) {
        Found best = null;
        for (Found each : found) {
            if (each.rule().meaning().component() != null && (best == null || LIKELIEST_PART.compare(each, best) < 0)) {
                best = each;
            }
        }
        return best;
    }

    private static @Nullable Found mode(List<Found> found, @Nullable Found part, BitSet named) {
        if (part != null && part.rule().meaning().mode() != null) {
            return part;
        }
        for (Found each : found) {
            Rule.Meaning meaning = each.rule().meaning();
            if (meaning.mode() != null && meaning.component() == null && !each.isWithin(named)) {
                return each;
            }
        }
        return null;
    }
}
