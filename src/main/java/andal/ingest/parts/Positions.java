package andal.ingest.parts;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reads which of several like parts a text means. Where it names two, as in "left and right", it tells none apart. */
final class Positions {
    private static final String LETTERS = "abcd";

    private final Sentence sentence;
    private final List<Slot> slots;
    private final BitSet phrase;

    private Positions(Sentence sentence, BitSet phrase) {
        this.sentence = sentence;
        this.slots = sentence.slots();
        this.phrase = phrase;
    }

    /** Such as "left" and "3", in the order of their axes. {@code phrase} marks the words that named the part. */
    static Map<Axis, String> of(Sentence sentence, BitSet phrase, Glossary language) {
        for (Slot slot : sentence.slots()) {
            if (slot.kind == Kind.POSITION || slot.kind == Kind.NUMBER || slot.typed.length() == 1) {
                return new Positions(sentence, phrase).read(language);
            }
        }
        return Map.of();
    }

    private Map<Axis, String> read(Glossary language) {
        Set<Position> positions = EnumSet.noneOf(Position.class);
        Set<String> numbers = new TreeSet<>();
        for (int i = phrase.nextClearBit(0); i < slots.size(); i = phrase.nextClearBit(i + 1)) {
            Slot slot = slots.get(i);
            if (slot.word.sense() instanceof Word.Sits sits
                    && slot.kind == Kind.POSITION
                    && belongs(i, sits.position())) {
                positions.add(sits.position());
            } else if (slot.kind == Kind.NUMBER && isPosition(i)) {
                numbers.add(tagBefore(i) + slot.word.key());
            } else if (isLetter(i)) {
                numbers.add(slot.typed.toUpperCase(Locale.ROOT));
            }
        }
        Map<Axis, String> byAxis = new EnumMap<>(Axis.class);
        for (Position position : positions) {
            if (isAlone(position, positions)) {
                byAxis.put(position.axis(), language.nameOf(position));
            }
        }
        if (numbers.size() == 1) {
            byAxis.put(Axis.NUMBER, numbers.iterator().next());
        }
        return byAxis;
    }

    private static boolean isAlone(Position position, Set<Position> all) {
        for (Position other : all) {
            if (other != position && other.axis() == position.axis()) {
                return false;
            }
        }
        return true;
    }

    /** The hose on the left engine is the left hose, but a leak on top of the tank is not the upper tank's. */
    private boolean belongs(int at, Position position) {
        Slot slot = slots.get(at);
        boolean sure = !slot.word.doubtful();
        if (position.axis() == Axis.SIDE && sure) {
            return true;
        }
        return namesThePart(slot) ? sure || kindAt(at + 1) != Kind.LINK : sure && standsAlone(slot);
    }

    /** Not a quantity ("2 hoses"), a size ("12 mm") or a date. */
    private boolean isPosition(int at) {
        Slot number = slots.get(at);
        if (kindAt(at - 1) == Kind.NUMBER_MARK || kindAt(at + 1) == Kind.ORDINAL) {
            return namesThePart(number) || standsAlone(number);
        }
        if (kindAt(at + 1) == Kind.UNIT
                || (at + 1 < slots.size() && slots.get(at + 1).glued)
                || "0".equals(number.word.key())) {
            return false;
        }
        if (kindAt(at - 1) == Kind.PAUSE && kindAt(at - 2) == Kind.NUMBER) {
            return isPosition(at - 2);
        }
        int before = kindAt(at - 1) == Kind.POSITION ? at - 2 : at - 1;
        return namesThePart(number)
                && (isTag(at) || kindAt(before).isKnownPart() || (before >= 0 && phrase.get(before)));
    }

    /** As in "pump P2". With two digits it is more often a size or a type. */
    private boolean isTag(int at) {
        return slots.get(at).glued
                && slots.get(at).typed.length() == 1
                && kindAt(at - 1) == Kind.CODE
                && slots.get(at - 1).typed.length() == 1;
    }

    /** Empty where the letter only repeats the part: "pump P2" is "pump 2". */
    private String tagBefore(int number) {
        String letter = isTag(number) ? slots.get(number - 1).typed : "";
        boolean initial =
                phrase.stream().anyMatch(i -> slots.get(i).word.spelling().startsWith(letter));
        return initial ? "" : letter.toUpperCase(Locale.ROOT);
    }

    /** As in "pump B". */
    private boolean isLetter(int at) {
        Slot slot = slots.get(at);
        boolean numbered = at + 1 < slots.size()
                && Character.isDigit(slots.get(at + 1).typed.charAt(0));
        return slot.typed.length() == 1
                && LETTERS.contains(slot.typed)
                && at > 0
                && phrase.get(at - 1)
                && !numbered
                && (slot.kind == Kind.CODE
                        || !(kindAt(at + 1).names() || kindAt(at + 1).isTransparent()));
    }

    private boolean namesThePart(Slot slot) {
        Sentence.Group group = sentence.groupOf(slot);
        int first = phrase.nextSetBit(group.from);
        return first >= 0 && first < group.to;
    }

    private boolean standsAlone(Slot slot) {
        Sentence.Group group = sentence.groupOf(slot);
        return group.head == null && kindAt(group.to) != Kind.LINK;
    }

    private Kind kindAt(int index) {
        return index < 0 || index >= slots.size() ? Kind.PAUSE : slots.get(index).kind;
    }
}
