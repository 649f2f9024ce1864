package andal.ingest.parts;

import andal.plant.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A rule's words, ready to be looked for.
 *
 * @param componentKeys those of the words in its component's name
 */
record Phrase(Rule rule, List<Word> words, String machineKey, Set<String> componentKeys) {

    /**
     * Where a phrase stands in a text.
     *
     * @param together its words are side by side and in order
     * @param rank that of its likeliest word
     */
    record Found(Phrase phrase, BitSet slots, boolean together, int rank) {
        Rule rule() {
            return phrase.rule();
        }

        int size() {
            return phrase.words().size();
        }

        int first() {
            return slots.nextSetBit(0);
        }

        boolean isWithin(BitSet others) {
            for (int i = first(); i >= 0; i = slots.nextSetBit(i + 1)) {
                if (!others.get(i)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** The last word always counts, or "bomba A" would lose its letter. */
    static Phrase of(Rule rule, WordReader reader) {
        List<Slot> slots = reader.read(rule.phrase());
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            if (!slots.get(i).kind.isGrammar() || i == slots.size() - 1) {
                words.add(slots.get(i).word);
            }
        }
        Set<String> componentKeys = reader.read(Objects.toString(rule.meaning().component(), "")).stream()
                .map(slot -> slot.word.key())
                .collect(Collectors.toSet());
        return new Phrase(rule, words, Names.key(rule.machine()), componentKeys);
    }

    List<String> keys() {
        return words.stream().map(Word::key).toList();
    }

    /** Looks for the phrase with its first word at {@code start}. */
    @Nullable
    Found findAt(Sentence sentence, int start) {
        List<Slot> slots = sentence.slots();
        if (words.size() == 1 && !fits(words.get(0), slots.get(start))) {
            return null;
        }
        BitSet taken = together(slots, start);
        boolean together = taken != null;
        taken = together ? taken : scattered(sentence, start);
        if (taken == null) {
            return null;
        }
        int rank = Integer.MAX_VALUE;
        for (int i = taken.nextSetBit(0); i >= 0; i = taken.nextSetBit(i + 1)) {
            // A high pressure hose does not suffer from high pressure.
            if (slots.get(i).kind == Kind.DEGREE && rule.meaning().component() == null) {
                return null;
            }
            rank = Math.min(rank, slots.get(i).rank);
        }
        return new Found(this, taken, together, rank);
    }

    private @Nullable BitSet together(List<Slot> slots, int start) {
        int at = start;
        for (int i = 1; i < words.size() && at >= 0; i++) {
            at = next(slots, at, words.get(i));
        }
        if (at < 0) {
            return null;
        }
        BitSet taken = new BitSet();
        taken.set(start);
        at = start;
        for (int i = 1; i < words.size(); i++) {
            at = next(slots, at, words.get(i));
            taken.set(at);
        }
        return taken;
    }

    private static int next(List<Slot> slots, int after, Word word) {
        for (int i = after + 1; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            if (slot.word.key().equals(word.key())) {
                return i;
            }
            if (!slot.kind.isTransparent() && (!slot.kind.isGrammar() || slot.kind == Kind.PAUSE)) {
                return -1;
            }
        }
        return -1;
    }

    private @Nullable BitSet scattered(Sentence sentence, int start) {
        List<Slot> slots = sentence.slots();
        BitSet taken = null;
        for (int i = 1; i < words.size(); i++) {
            int nearest = -1;
            for (int at = 0; at < slots.size(); at++) {
                boolean free = at != start && (taken == null || !taken.get(at));
                if (free
                        && fitsApart(words.get(i), sentence, at)
                        && (nearest < 0 || Math.abs(at - start) < Math.abs(nearest - start))) {
                    nearest = at;
                }
            }
            if (nearest < 0) {
                return null;
            }
            taken = taken == null ? new BitSet() : taken;
            taken.set(nearest);
        }
        if (taken == null || !fitsApart(words.get(0), sentence, start)) {
            return null;
        }
        taken.set(start);
        return taken;
    }

    /** "Oil leak at cooler" names no oil cooler, "greased pump" no grease pump, and "2 pumps" not pump 2. */
    private boolean fitsApart(Word word, Sentence sentence, int at) {
        Slot slot = sentence.slots().get(at);
        if (!slot.word.key().equals(word.key()) || !fits(word, slot)) {
            return false;
        }
        if (word.kind() == Kind.NUMBER || word.kind() == Kind.CODE) {
            return at > 0 && (sentence.slots().get(at - 1).kind == Kind.NUMBER_MARK || slot.kind == Kind.CODE);
        }
        if (rule.meaning().component() == null || !slot.kind.names() || slot.kind.canHead()) {
            return true;
        }
        Sentence.Group group = sentence.groupOf(slot);
        return group.to - group.from > 1;
    }

    /** A block is not blocked, and what a text denies it does not say. */
    private boolean fits(Word word, Slot slot) {
        if (slot.kind == Kind.FILLER
                && word.kind() != Kind.FILLER
                && rule.meaning().component() == null) {
            return false;
        }
        boolean verb = word.kind() == Kind.ACTION || word.kind() == Kind.SYMPTOM;
        boolean verbHere = slot.kind == Kind.ACTION || slot.kind == Kind.SYMPTOM;
        if (rule.meaning().component() != null && (!verb || word.doubtful())) {
            return !verbHere || word.kind() == Kind.NEGATION;
        }
        return !verb || verbHere || rule.meaning().component() != null || (word.doubtful() && words.size() > 1);
    }
}
