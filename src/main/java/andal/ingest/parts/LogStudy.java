package andal.ingest.parts;

import andal.ingest.parts.LogTexts.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a log shows of its own language: its words, their typos, and which of them name things. */
final class LogStudy {
    /** A spelling is taken for a typo of a neighbour that is this many times as common. */
    private static final int TYPO_ODDS = 6;

    private static final int LEAST_EVIDENCE = 2;
    /** A word that mostly stands before another thing, as "main" does, only tells things apart. */
    private static final double LEAST_SHARE_AS_HEAD = 0.05;

    private static final int LONGEST_NAME = 3;
    private static final int LONGEST_TAG = 3;

    private final WordReader reader;
    private final List<Studied> sentences = new ArrayList<>();
    private final Map<String, List<Slot>> machines = new HashMap<>();
    private final Tally uses = new Tally();
    private final Tally asHead = new Tally();
    private final Tally asObject = new Tally();
    private final Tally beyondRoutine = new Tally();
    private final Tally numbered = new Tally();
    private final Tally asSystem = new Tally();

    record Studied(Text text, Sentence sentence, List<Slot> machine) {}

    LogStudy(List<Text> texts) {
        reader = new WordReader(lexiconOf(texts));
        for (Text text : texts) {
            Studied studied = read(text);
            sentences.add(studied);
            count(studied.sentence(), text.rows());
        }
    }

    Studied read(Text text) {
        List<Slot> machine = machines.computeIfAbsent(text.machine(), reader::read);
        return new Studied(text, new Sentence(reader.read(text.text()), machine, reader.lexicon()), machine);
    }

    List<Studied> sentences() {
        return sentences;
    }

    /** The words that name a text's part: the part itself, then those that tell it apart. Empty where there is none. */
    List<Slot> nameIn(Studied studied) {
        List<Slot> ranked = studied.sentence().slots().stream()
                .filter(slot -> slot.kind.names() && slot.kind != Kind.VAGUE && !isTag(slot))
                .sorted(Comparator.comparingInt(slot -> slot.rank))
                .toList();
        for (Slot head : ranked) {
            if (isThing(head) && !isWholeMachine(head, studied)) {
                return nameAround(head, ranked, studied);
            }
        }
        return ranked.stream()
                .filter(slot -> asSystem.of(slot.word.key()) >= LEAST_EVIDENCE)
                .limit(1)
                .toList();
    }

    /** Whether it looks like a symptom that no glossary lists, as "creeping" does after a part. */
    boolean isSymptom(Slot slot, Sentence sentence) {
        if (slot.kind != Kind.VERBAL || slot.word.glossary() != null || isThing(slot)) {
            return false;
        }
        int at = sentence.slots().indexOf(slot);
        return at > 0
                && isThing(sentence.slots().get(at - 1))
                && (at + 1 == sentence.slots().size()
                        || !sentence.slots().get(at + 1).kind.names());
    }

    private List<Slot> nameAround(Slot head, List<Slot> ranked, Studied studied) {
        Sentence sentence = studied.sentence();
        List<Slot> name = new ArrayList<>(List.of(head));
        addNeighbours(name, sentence, -1);
        if (sentence.grammar().headFirst()) {
            addNeighbours(name, sentence, 1);
        }
        if (name.size() == 1) {
            ranked.stream()
                    .filter(slot -> slot.group != head.group
                            && isThing(slot)
                            && !slot.word.key().equals(head.word.key()))
                    .filter(slot -> slot.kind != Kind.MINOR && (slot.kind != Kind.PART || sentence.groupOf(slot).place))
                    .filter(slot -> !isWholeMachine(slot, studied))
                    .findFirst()
                    .ifPresent(name::add);
        }
        return name;
    }

    /** Even where the part comes first, a compound or a borrowed "limit switch" has its qualifier before it. */
    private void addNeighbours(List<Slot> name, Sentence sentence, int step) {
        Slot head = name.get(0);
        Sentence.Group group = sentence.groupOf(head);
        List<Slot> slots = sentence.slots();
        for (int i = slots.indexOf(head) + step;
                i >= group.from && i < group.to && name.size() < LONGEST_NAME;
                i += step) {
            Slot slot = slots.get(i);
            boolean repeats = name.stream().anyMatch(named -> named.word.key().equals(slot.word.key()));
            if (!repeats && qualifies(slot, head, step < 0, sentence.grammar())) {
                name.add(slot);
            }
        }
    }

    private boolean qualifies(Slot slot, Slot head, boolean before, Glossary grammar) {
        if (!slot.kind.names() || slot.kind == Kind.VAGUE || isTag(slot)) {
            return false;
        }
        if (!grammar.headFirst() || slot.token == head.token) {
            return true;
        }
        // "Oli gearbox" is the gearbox's oil, and no kind of gearbox.
        return before ? slot.kind != Kind.FLUID || slot.word.glossary() != grammar : slot.kind != Kind.VERBAL;
    }

    private boolean isThing(Slot slot) {
        String key = slot.word.key();
        return switch (slot.kind) {
            case PART, ASSEMBLY, MINOR -> true;
            case UNKNOWN ->
                !isTag(slot)
                        && beyondRoutine.of(key) > 0
                        && asHead.of(key) >= Math.max(LEAST_EVIDENCE, LEAST_SHARE_AS_HEAD * uses.of(key));
            case VERBAL -> asObject.of(key) >= Math.max(LEAST_EVIDENCE, LEAST_SHARE_AS_HEAD * uses.of(key));
            default -> false;
        };
    }

    /** Letters that nearly always have a number after them, as in "WO 12". */
    private boolean isTag(Slot slot) {
        String key = slot.word.key();
        return slot.kind == Kind.UNKNOWN && slot.typed.length() <= LONGEST_TAG && 2 * numbered.of(key) > uses.of(key);
    }

    private static boolean isWholeMachine(Slot slot, Studied studied) {
        return slot.kind != Kind.PART
                && !studied.sentence().groupOf(slot).replaced
                && studied.machine().stream().anyMatch(word -> word.word.key().equals(slot.word.key()));
    }

    private void count(Sentence sentence, int rows) {
        List<Slot> slots = sentence.slots();
        int unlessRoutine = isRoutine(sentence) ? 0 : rows;
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            String key = slot.word.key();
            uses.add(key, rows);
            beyondRoutine.add(key, unlessRoutine);
            if (i + 1 < slots.size() && Character.isDigit(slots.get(i + 1).typed.charAt(0))) {
                numbered.add(key, rows);
            }
            if (slot.kind == Kind.ASSEMBLY && slot.word.kind() != Kind.ASSEMBLY) {
                asSystem.add(key, rows);
            }
            if (slot.kind.canHead() && isHead(slot, sentence)) {
                Sentence.Group group = sentence.groupOf(slot);
                asHead.add(key, group.framed || group.place || slots.size() == group.to - group.from ? rows : 0);
                asObject.add(key, group.replaced && slot.kind == Kind.VERBAL ? rows : 0);
            }
        }
    }

    /** What is only ever serviced or inspected has no lives, and is as often a contractor or a round as a part. */
    private static boolean isRoutine(Sentence sentence) {
        Action action = Work.of(sentence, List.of(), null).action();
        return (action == Action.SERVICE || action == Action.INSPECT)
                && sentence.slots().stream().noneMatch(slot -> slot.kind == Kind.SYMPTOM);
    }

    /** Passing over verbs, as in "nozzle dribbling". */
    private static boolean isHead(Slot slot, Sentence sentence) {
        Sentence.Group group = sentence.groupOf(slot);
        return sentence.slots().subList(group.from, group.to).stream()
                .noneMatch(other -> other.rank < slot.rank && other.kind != Kind.VERBAL);
    }

    /** Two swapped letters, as in "guage", seldom make another word, though a crew may do it often. */
    private static int odds(String folded, String neighbour) {
        return Typos.isSwap(folded, neighbour) ? 2 : TYPO_ODDS;
    }

    private static Lexicon lexiconOf(List<Text> texts) {
        Tally spellings = new Tally();
        Tally spaced = new Tally();
        for (Text text : texts) {
            String previous = "";
            for (Token token : Token.split(text.text())) {
                if (!token.isNumeric()) {
                    spellings.add(token.text(), text.rows());
                    spaced.add(previous + token.text(), previous.isEmpty() ? 0 : text.rows());
                }
                previous = token.isNumeric() ? "" : token.text();
            }
        }
        List<Glossary> languages = Glossary.spokenIn(spellings.counts());
        Lexicon lexicon = new Lexicon(languages);
        Tally folded = new Tally();
        spellings.counts().forEach((spelling, rows) -> folded.add(lexicon.fold(spelling), rows));
        Typos typos = new Typos();
        folded.counts().forEach((spelling, rows) -> typos.add(rows >= TYPO_ODDS ? spelling : ""));
        lexicon.learnAll(spellings.counts().keySet().stream()
                .filter(spelling -> {
                    int rows = folded.of(lexicon.fold(spelling));
                    Set<String> neighbours = typos.meantBy(lexicon.fold(spelling));
                    return rows >= LEAST_EVIDENCE
                            && (spaced.of(spelling) <= rows
                                    || lexicon.mainLanguage().compounds())
                            && neighbours.stream()
                                    .allMatch(neighbour ->
                                            folded.of(neighbour) < odds(lexicon.fold(spelling), neighbour) * rows);
                })
                .toList());
        return lexicon;
    }
}
