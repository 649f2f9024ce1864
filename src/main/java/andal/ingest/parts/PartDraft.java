package andal.ingest.parts;

import andal.ingest.parts.LogTexts.Text;
import andal.plant.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** A first table of rules, from a log's own frequent phrases. */
public final class PartDraft {
    public static final List<String> COLUMNS =
            List.of("phrase", "component", "mode", "action", "positions", "machine", "rows", "example");

    /** About as many as one sitting can review. Each position counts, and so does "other". */
    private static final int MOST_COMPONENTS = 200;
    /** A part needs this many rows, or more where that leaves too many parts. */
    private static final int LEAST_ROWS = 2;
    /** A part with this many is worth a line in any log. */
    private static final int ENOUGH_ROWS = 30;
    /** With this many it keeps its positions, however scarce components are. */
    private static final int ENOUGH_FOR_POSITIONS = 20;

    private static final int LEAST_ROWS_OF_NEW_SYMPTOM = 3;
    private static final int LONGEST_EXAMPLE = 100;

    private final List<List<String>> lines;
    private final int parts;
    private final int coveredRows;

    private PartDraft(Trial trial, Acronyms acronyms) {
        lines = trial.rules().stream()
                .filter(rule -> trial.rowsOf(rule) > 0)
                .sorted(Comparator.<Rule>comparingInt(rule -> -trial.rowsOf(rule))
                        .thenComparing(Rule::phrase)
                        .thenComparing(Rule::machine))
                .map(rule -> line(rule, trial, acronyms))
                .toList();
        parts = trial.parts();
        coveredRows = trial.coveredRows();
    }

    public static PartDraft of(LogTexts texts) {
        List<Text> studied = texts.studied();
        LogStudy study = new LogStudy(studied);
        NameTree names = new NameTree();
        study.sentences().forEach(sentence -> names.add(study.nameIn(sentence), sentence));
        List<Rule> verbs = new ArrayList<>(verbRules(study));
        verbs.addAll(readingRules(study));
        int low = LEAST_ROWS;
        int high = ENOUGH_ROWS;
        while (low < high) {
            // Most logs need no search.
            int middle = low == LEAST_ROWS ? low : (low + high) / 2;
            if (trial(names, verbs, middle, studied).components() < MOST_COMPONENTS) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return new PartDraft(trial(names, verbs, low, texts.all()), new Acronyms(studied));
    }

    /** The cells under {@link #COLUMNS}, commonest first. */
    public List<List<String>> lines() {
        return lines;
    }

    /** Not counting positions. */
    public int parts() {
        return parts;
    }

    /** The rows that go to a part. */
    public int coveredRows() {
        return coveredRows;
    }

    /** Where components are scarce, a rare part's positions give way as rare parts do. */
    private static Trial trial(NameTree names, List<Rule> verbs, int leastRows, List<Text> texts) {
        return new Trial(
                rules(names, verbs, leastRows),
                texts,
                leastRows == LEAST_ROWS ? 0 : Math.min(2 * leastRows, ENOUGH_FOR_POSITIONS));
    }

    private static List<Rule> rules(NameTree names, List<Rule> verbs, int leastRows) {
        List<Rule> rules = new ArrayList<>(verbs);
        for (NameTree.Line line : names.lines(leastRows)) {
            rules.add(new Rule(
                    0,
                    line.phrase(),
                    Rule.Meaning.ofComponent(line.part()),
                    line.machine(),
                    line.mixed() ? Set.of() : Rule.ALL_AXES));
        }
        Set<List<Object>> seen = new HashSet<>();
        return new Matcher(rules)
                .phrases().stream()
                        .filter(phrase -> seen.add(List.of(phrase.keys(), phrase.machineKey(), column(phrase.rule()))))
                        .map(Phrase::rule)
                        .toList();
    }

    private static String column(Rule rule) {
        if (rule.meaning().component() != null) {
            return "component";
        }
        return rule.meaning().mode() != null ? "mode" : "action";
    }

    /** A line for each action and symptom that the log uses. */
    private static List<Rule> verbRules(LogStudy study) {
        Map<String, Tally> spellings = new TreeMap<>();
        Map<String, Word.Sense> senses = new HashMap<>();
        for (LogStudy.Studied studied : study.sentences()) {
            for (Slot slot : studied.sentence().slots()) {
                boolean listed = (slot.kind == Kind.ACTION || slot.kind == Kind.SYMPTOM)
                        && !(slot.word.sense() instanceof Word.Plain);
                if (listed || study.isSymptom(slot, studied.sentence())) {
                    spellings
                            .computeIfAbsent(slot.word.key(), any -> new Tally())
                            .add(
                                    listed ? slot.word.spelling() : slot.typed,
                                    studied.text().rows());
                    senses.merge(
                            slot.word.key(),
                            slot.word.sense(),
                            (one, other) -> one instanceof Word.Plain ? other : one);
                }
            }
        }
        List<Rule> rules = new ArrayList<>();
        spellings.forEach((key, tally) -> {
            String phrase = tally.commonest();
            Word.Sense sense = senses.get(key);
            if (sense instanceof Word.Does does) {
                rules.add(new Rule(0, phrase, Rule.Meaning.ofAction(does.action()), "", Rule.ALL_AXES));
            } else if (sense instanceof Word.Shows shows) {
                rules.add(new Rule(0, phrase, Rule.Meaning.ofMode(shows.mode()), "", Rule.ALL_AXES));
            } else if (tally.total() >= LEAST_ROWS_OF_NEW_SYMPTOM) {
                rules.add(new Rule(0, phrase, Rule.Meaning.ofMode(PartName.capitalised(phrase)), "", Rule.ALL_AXES));
            }
        });
        return rules;
    }

    /** A mode for each frequent reading, such as "low pressure". */
    private static List<Rule> readingRules(LogStudy study) {
        Map<String, Tally> wordings = new TreeMap<>();
        for (LogStudy.Studied studied : study.sentences()) {
            List<Word> words = studied.sentence().slots().stream()
                    .filter(slot -> slot.kind == Kind.SYMPTOM)
                    .map(slot -> slot.word)
                    .filter(word -> word.kind() == Kind.DEGREE || word.kind() == Kind.QUANTITY)
                    .toList();
            if (words.size() == 2) {
                wordings.computeIfAbsent(
                                words.stream().map(Word::key).sorted().toList().toString(), any -> new Tally())
                        .add(
                                words.get(0).spelling() + " " + words.get(1).spelling(),
                                studied.text().rows());
            }
        }
        return wordings.values().stream()
                .filter(tally -> tally.total() >= LEAST_ROWS_OF_NEW_SYMPTOM)
                .map(Tally::commonest)
                .map(phrase ->
                        new Rule(0, phrase, Rule.Meaning.ofMode(PartName.capitalised(phrase)), "", Rule.ALL_AXES))
                .toList();
    }

    private static List<String> line(Rule rule, Trial trial, Acronyms acronyms) {
        Rule.Meaning meaning = rule.meaning();
        Set<Axis> axes = meaning.component() == null ? Rule.ALL_AXES : trial.axesOf(meaning.component());
        String example = Names.tidy(trial.exampleOf(rule));
        return List.of(
                rule.phrase(),
                acronyms.restoreIn(Objects.toString(meaning.component(), "")),
                Objects.toString(meaning.mode(), ""),
                meaning.action() == null ? "" : meaning.action().key(),
                axes.equals(Rule.ALL_AXES) ? "" : RuleTable.labels(axes),
                rule.machine(),
                Integer.toString(trial.rowsOf(rule)),
                example.codePointCount(0, example.length()) > LONGEST_EXAMPLE
                        ? example.substring(0, example.offsetByCodePoints(0, LONGEST_EXAMPLE))
                        : example);
    }
}
