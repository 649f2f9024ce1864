package andal.ingest.parts;

import andal.ingest.parts.Phrase.Found;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a text says was done to its part.
 *
 * @param rule null where a glossary's word decided, or nothing did
 */
record Work(@Nullable Action action, @Nullable Rule rule) {
    private static final Work UNSTATED = new Work(null, null);

    /** {@code found} has the most specific phrases first, and each word serves only one of them. */
    static Work of(Sentence sentence, List<Found> found, @Nullable Found part) {
        if (part != null && part.rule().meaning().action() != null) {
            return new Work(part.rule().meaning().action(), part.rule());
        }
        BitSet named = part == null ? new BitSet() : part.slots();
        BitSet used = new BitSet();
        Work strongest = UNSTATED;
        for (Found each : found) {
            Action action = each.rule().meaning().action();
            if (action != null && each.rule().meaning().component() == null && isFree(sentence, each, named, used)) {
                used.or(each.slots());
                Action done = each.size() > 1 ? action : doneToPart(action, sentence, each.first(), part);
                strongest = strongest.or(new Work(done, each.rule()));
            }
        }
        used.or(named);
        for (int i = used.nextClearBit(0); i < sentence.slots().size(); i = used.nextClearBit(i + 1)) {
            Slot slot = sentence.slots().get(i);
            if (slot.kind == Kind.ACTION && slot.word.sense() instanceof Word.Does does) {
                strongest = strongest.or(new Work(doneToPart(does.action(), sentence, i, part), null));
            }
        }
        return strongest;
    }

    /** A check that finds a fault says nothing of the remedy, and no cleaning brings back a part that broke. */
    boolean leavesPartInService(Sentence sentence, boolean hasMode) {
        if (action != Action.SERVICE && action != Action.INSPECT) {
            return false;
        }
        boolean fault = hasMode;
        for (Slot slot : sentence.slots()) {
            if (slot.kind == Kind.SYMPTOM && slot.word.sense() instanceof Word.Shows shows && shows.fatal()) {
                return false;
            }
            fault |= slot.kind == Kind.SYMPTOM;
        }
        return action == Action.SERVICE || !fault;
    }

    private Work or(Work other) {
        return action == null || (other.action != null && other.action.compareTo(action) < 0) ? other : this;
    }

    /** In "change oil filter" the oil belongs to the filter, so "change oil" does not apply. */
    private static boolean isFree(Sentence sentence, Found phrase, BitSet named, BitSet used) {
        if (phrase.slots().intersects(used) || phrase.isWithin(named)) {
            return false;
        }
        for (int i = phrase.first(); i >= 0; i = phrase.slots().nextSetBit(i + 1)) {
            Slot slot = sentence.slots().get(i);
            Slot head = slot.kind == Kind.FLUID ? sentence.groupOf(slot).head : null;
            if (head != null
                    && named.get(sentence.slots().indexOf(head))
                    && head.token > slot.token == !sentence.grammar().headFirst()) {
                return false;
            }
        }
        return true;
    }

    /** To change a gearbox's oil, or its seal, does not renew the gearbox. */
    private static Action doneToPart(Action action, Sentence sentence, int verb, @Nullable Found part) {
        Sentence.Group object = action == Action.REPLACE ? sentence.objectOf(verb, verb) : null;
        Slot head = object == null ? null : object.head;
        if (object == null || head == null || (part != null && isPart(head, part))) {
            return action;
        }
        if (head.kind == Kind.FLUID) {
            return isLeaking(sentence, object) ? action : Action.SERVICE;
        }
        if (part == null) {
            return action;
        }
        // A rule for "belt" still renews in "replace belt drive".
        int firstNamed = part.slots().nextSetBit(object.from);
        boolean holdsPart = firstNamed >= 0 && firstNamed < object.to;
        boolean another = holdsPart ? head.kind == Kind.MINOR || head.kind == Kind.PART : sentence.isKnownThing(object);
        return another ? Action.REPAIR : action;
    }

    private static boolean isPart(Slot head, Found part) {
        return part.phrase().keys().contains(head.word.key())
                || part.phrase().componentKeys().contains(head.word.key());
    }

    /** As in "replace pump oil leak". */
    private static boolean isLeaking(Sentence sentence, Sentence.Group fluid) {
        return fluid.to < sentence.slots().size() && sentence.slots().get(fluid.to).kind == Kind.SYMPTOM;
    }
}
