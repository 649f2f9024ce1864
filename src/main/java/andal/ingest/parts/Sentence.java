package andal.ingest.parts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The little grammar that a work order has: which words make one name, which of them is the part itself, and which name
 * a verb is about. In "replace blown hose on lift cylinder" the hose ranks first.
 */
final class Sentence {
    /** A name's standing counts for more than a word's place in the name. */
    private static final int RANKS_IN_A_GROUP = 1 << 10;

    private static final int RANKS_IN_A_STANDING = 1 << 20;
    private static final int NO_HEAD = 32 * RANKS_IN_A_STANDING;

    private final List<Slot> slots;
    private final Lexicon lexicon;
    private final Glossary grammar;
    private final List<Group> groups = new ArrayList<>(4);

    /** The words of one name, from {@code from} up to but not including {@code to}. */
    static final class Group {
        final int from;
        int to;
        /** It follows a word like "on". */
        final boolean place;
        /** A verb or a symptom stands beside it. */
        boolean framed;

        boolean replaced;
        /** Null for a position or a number that stands alone. */
        @Nullable
        Slot head;

        private Group(int from, boolean place) {
            this.from = from;
            this.place = place;
        }
    }

    /** The machine's words let "Pump 2" in a text about that machine be told from a second pump on another. */
    Sentence(List<Slot> slots, List<Slot> machine, Lexicon lexicon) {
        this.slots = slots;
        this.lexicon = lexicon;
        this.grammar = grammar(slots, lexicon.mainLanguage());
        new Doubts(slots, grammar).settle(machine);
        findGroups();
        groups.forEach(this::rankWords);
        for (int i = 0; i < slots.size(); i++) {
            frame(i);
        }
        groups.forEach(this::rankGroup);
        groups.forEach(this::referBack);
    }

    List<Slot> slots() {
        return slots;
    }

    Glossary grammar() {
        return grammar;
    }

    Group groupOf(Slot slot) {
        return groups.get(slot.group);
    }

    /** The name that the verb from {@code first} to {@code last} is about. */
    @Nullable
    Group objectOf(int first, int last) {
        Group after = nearest(last, 1);
        Group before = nearest(first, -1);
        return after != null && (before == null || isKnownThing(after) || !isKnownThing(before)) ? after : before;
    }

    boolean isKnownThing(Group group) {
        Slot head = group.head;
        return head != null
                && (head.kind.isKnownPart()
                        || head.kind == Kind.FLUID
                        || (head.kind == Kind.UNKNOWN && lexicon.isOwn(head.word)));
    }

    /** An Indonesian verb shows Indonesian word order, even among English nouns. */
    private static Glossary grammar(List<Slot> slots, Glossary main) {
        for (int i = 0; !main.headFirst() && i < slots.size(); i++) {
            Glossary glossary = slots.get(i).word.glossary();
            if (glossary != null && glossary.headFirst() && !slots.get(i).kind.isTransparent()) {
                return glossary;
            }
        }
        return main;
    }

    private void findGroups() {
        Group open = null;
        boolean place = false;
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            boolean turns = slot.kind == Kind.LINK && !grammar.headFirst() && open != null;
            if (!turns && (slot.kind.names() || slot.kind.isTransparent())) {
                if (open == null) {
                    open = new Group(i, place);
                    groups.add(open);
                }
                open.to = i + 1;
                slot.group = groups.size() - 1;
            } else {
                place = turns || slot.kind == Kind.PLACE || (place && open == null && slot.kind == Kind.SYMPTOM);
                open = null;
            }
        }
    }

    private void rankWords(Group group) {
        int rank = 0;
        for (int step = 0; step < group.to - group.from; step++) {
            Slot slot = slots.get(
                    grammar.headFirst() ? lastOfCompoundFirst(group, group.from + step) : group.to - 1 - step);
            if (slot.kind.names()) {
                slot.rank = ++rank;
                group.head = group.head == null || isBorrowedQualifier(group.head, slot) ? slot : group.head;
            }
        }
        Slot head = group.head;
        for (int i = group.from;
                head != null && head.kind != Kind.PART && i < group.to && slots.get(i).kind != Kind.LINK;
                i++) {
            if (slots.get(i).kind == Kind.PART && isMeantInsteadOf(head, i, group)) {
                slots.get(i).rank = 0;
                group.head = slots.get(i);
                return;
            }
        }
    }

    /** German and Dutch fitters write both "Lager Motor" and "Motor Lager", and English ones "hose LH engine" and "belts compressor". */
    private boolean isMeantInsteadOf(Slot head, int part, Group group) {
        Slot next = part + 1 < group.to ? slots.get(part + 1) : null;
        if (grammar.compounds()) {
            return head.kind == Kind.ASSEMBLY && (next == null || next.token != slots.get(part).token);
        }
        if (grammar.headFirst() || next == null) {
            return false;
        }
        return (next.kind == Kind.POSITION && !next.word.doubtful())
                || (isPlural(slots.get(part)) && !(isPlural(head) && next.kind.names()));
    }

    private boolean isPlural(Slot slot) {
        return !slot.typed.equals(slot.word.spelling())
                && grammar.singulars(slot.typed).contains(slot.word.spelling());
    }

    /** "Ganti oil filter" keeps the English order, and changes no oil. */
    private boolean isBorrowedQualifier(Slot first, Slot next) {
        return grammar.headFirst()
                && !first.kind.canHead()
                && !first.word.doubtful()
                && first.word.glossary() == Glossary.ENGLISH
                && next.kind == Kind.PART;
    }

    /** Within a compound the part comes last in every language. */
    private int lastOfCompoundFirst(Group group, int index) {
        int token = slots.get(index).token;
        int first = index;
        int last = index;
        while (first > group.from && slots.get(first - 1).token == token) {
            first--;
        }
        while (last < group.to - 1 && slots.get(last + 1).token == token) {
            last++;
        }
        return first + last - index;
    }

    private void frame(int index) {
        Slot slot = slots.get(index);
        Group subject = slot.kind == Kind.SYMPTOM ? nearest(index, -1) : null;
        if (subject != null) {
            subject.framed = true;
        }
        if (slot.kind == Kind.ACTION || slot.kind == Kind.SYMPTOM) {
            Group object = objectOf(index, index);
            if (object != null) {
                object.framed = true;
                object.replaced |= slot.kind == Kind.ACTION
                        && slot.word.sense() instanceof Word.Does does
                        && does.action() == Action.REPLACE;
            }
        }
    }

    private @Nullable Group nearest(int from, int step) {
        for (int i = from + step; i >= 0 && i < slots.size(); i += step) {
            Slot slot = slots.get(i);
            if (slot.kind == Kind.PAUSE || (slot.kind == Kind.PLACE && step > 0)) {
                return null;
            }
            if (slot.kind.names() && !groupOf(slot).place) {
                return groupOf(slot);
            }
        }
        return null;
    }

    /** What was replaced comes first and whereabouts last. Otherwise a small part beats the assembly that it is in. */
    private static int standing(Group group) {
        Slot head = group.head;
        if (group.replaced || head == null) {
            return 0;
        }
        // A "line" with no qualifier is more often the production line.
        boolean doubtful = head.word.doubtful() && group.to - group.from == 1;
        return 1
                + (group.place ? 8 : 0)
                + (doubtful ? 4 : 0)
                + (group.framed ? 0 : 2)
                + (head.kind == Kind.PART ? 0 : 1);
    }

    /** In "no. 3 intake gasket leaking, replaced gasket" the bare word means the part that was named in full. */
    private void referBack(Group bare) {
        Slot again = bare.head;
        if (again == null || !isBare(bare)) {
            return;
        }
        for (int i = 0; i < again.group; i++) {
            Slot first = groups.get(i).head;
            if (first != null && first.word.key().equals(again.word.key()) && first.rank > again.rank) {
                first.rank = again.rank - 1;
                return;
            }
        }
    }

    private boolean isBare(Group group) {
        int words = 0;
        for (int i = group.from; i < group.to; i++) {
            Kind kind = slots.get(i).kind;
            words += kind == Kind.ARTICLE || kind == Kind.PADDING || kind == Kind.LINK ? 0 : 1;
        }
        return words == 1;
    }

    private void rankGroup(Group group) {
        int standing = standing(group);
        for (int i = group.from; i < group.to; i++) {
            Slot slot = slots.get(i);
            if (slot.kind.names()) {
                slot.rank += standing * RANKS_IN_A_STANDING
                        + slot.group * RANKS_IN_A_GROUP
                        + (slot.kind.canHead() ? 0 : NO_HEAD);
            }
        }
    }
}
