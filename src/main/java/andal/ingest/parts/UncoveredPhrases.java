package andal.ingest.parts;

import andal.ingest.parts.LogTexts.Text;
import andal.plant.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The frequent phrases of the rows that no rule gives a component. */
public final class UncoveredPhrases {
    private static final int LEAST_ROWS = 2;
    private static final int LONGEST_PHRASE = 3;

    private UncoveredPhrases() {}

    public record Phrase(String phrase, int rows, String example) {}

    /** Commonest first. Each row counts towards one phrase. */
    public static List<Phrase> of(PartRules rules, LogTexts texts, int most) {
        List<Text> uncovered = texts.all().stream()
                .filter(text ->
                        rules.matcher().match(text.machine(), text.text()).part() == null)
                .toList();
        LogTexts rest = new LogTexts();
        uncovered.forEach(text -> rest.add(text.machine(), text.text(), text.rows()));
        LogStudy study = new LogStudy(rest.studied());
        Map<String, Gap> gaps = new TreeMap<>();
        for (Text text : uncovered) {
            LogStudy.Studied studied = study.read(text);
            List<Slot> name = study.nameIn(studied);
            List<Slot> words = name.isEmpty() ? tellingWords(studied.sentence()) : name;
            if (!words.isEmpty()) {
                String spelling = name.isEmpty()
                        ? String.join(
                                " ",
                                words.stream()
                                        .map(slot -> slot.typed)
                                        .distinct()
                                        .toList())
                        : new Spelling(studied.sentence())
                                .asWritten(name)
                                .orElse(name.get(0).word.spelling());
                String key = name.isEmpty()
                        ? words.stream().map(slot -> slot.word.key()).toList().toString()
                        : name.get(0).word.key();
                gaps.computeIfAbsent(key, any -> new Gap())
                        .add(
                                spelling,
                                name.isEmpty() ? spelling : name.get(0).word.spelling(),
                                text);
            }
        }
        return gaps.values().stream()
                .map(Gap::phrase)
                .filter(phrase -> phrase.rows() >= LEAST_ROWS)
                .sorted(Comparator.<Phrase>comparingInt(phrase -> -phrase.rows())
                        .thenComparing(Phrase::phrase))
                .limit(most)
                .toList();
    }

    /** For a text like "oil leak", which names no thing. One with only a symptom gives no rule anything to find. */
    private static List<Slot> tellingWords(Sentence sentence) {
        if (sentence.slots().stream().noneMatch(slot -> slot.kind.canHead() || slot.kind == Kind.FLUID)) {
            return List.of();
        }
        return sentence.slots().stream()
                .filter(slot -> slot.kind.names()
                        || slot.kind == Kind.SYMPTOM
                        || (slot.kind == Kind.FILLER && slot.word.kind().names()))
                .limit(LONGEST_PHRASE)
                .toList();
    }

    /** The rows that share a part's own word. */
    private static final class Gap {
        private final Tally names = new Tally();
        private final Tally heads = new Tally();
        private final Tally examples = new Tally();

        void add(String name, String head, Text text) {
            names.add(name, text.rows());
            heads.add(head, text.rows());
            examples.add(text.text(), text.rows());
        }

        /** The longer name only where all these rows have it, so that the count is true of the phrase. */
        Phrase phrase() {
            String phrase = names.counts().size() == 1 ? names.commonest() : heads.commonest();
            return new Phrase(phrase, names.total(), Names.tidy(examples.commonest()));
        }
    }
}
