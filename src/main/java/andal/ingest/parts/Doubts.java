package andal.ingest.parts;

import java.util.List;

/** Settles from its neighbours what a word is in one text: "grease bearing" is work, and "grease line broken" a part. */
final class Doubts {
    private static final String SHAPES = "htuvy";

    private final List<Slot> slots;
    private final Glossary grammar;

    Doubts(List<Slot> slots, Glossary grammar) {
        this.slots = slots;
        this.grammar = grammar;
    }

    void settle(List<Slot> machine) {
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            if (slot.kind == Kind.NUMBER || slot.kind == Kind.CODE) {
                settleNumber(i, machine);
            }
        }
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).kind == Kind.DEGREE) {
                settleReading(i);
            }
        }
        settleVerbs();
        settleNegationsAndSystems();
    }

    /** "High pressure hose burst" names a hose, while "high pressure at pump" and "oil pressure low" tell of a reading. */
    private void settleReading(int degree) {
        int quantity = kindAt(degree + 1) == Kind.QUANTITY ? degree + 1 : degree - 1;
        while (quantity < degree && kindAt(quantity) != Kind.QUANTITY && kindAt(quantity) != Kind.PAUSE) {
            quantity--;
        }
        boolean inName = (grammar.headFirst() && quantity < degree)
                ? quantity == degree - 1 && (kindAt(quantity - 1).canHead() || kindAt(quantity - 1) == Kind.LINK)
                : kindAt(Math.max(degree, quantity) + 1).names() || kindAt(degree - 1) == Kind.LINK;
        if (kindAt(quantity) == Kind.QUANTITY && !(inName && clauseTellsOfWork(degree))) {
            slots.get(degree).kind = Kind.SYMPTOM;
            slots.get(quantity).kind = Kind.SYMPTOM;
        }
    }

    private void settleVerbs() {
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            slot.kind = switch (slot.kind) {
                case ACTION -> verbOrNot(i);
                case SYMPTOM -> slot.word.doubtful() && qualifies(i) ? Kind.QUALIFIER : Kind.SYMPTOM;
                case UNKNOWN -> followsNegation(i) ? Kind.FILLER : Kind.UNKNOWN;
                case VERBAL -> participleOrNot(i);
                case CODE, UNIT -> isShapeLetter(i) ? Kind.QUALIFIER : slot.kind;
                case PLACE -> joinsName(i) ? Kind.LINK : Kind.PLACE;
                default -> slot.kind;
            };
        }
    }

    private void settleNegationsAndSystems() {
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).kind == Kind.VAGUE) {
                promoteBeside(i);
            } else if (slots.get(i).kind == Kind.NEGATION) {
                slots.get(i).kind = deniesWork(i) || deniesSymptom(i) ? Kind.FILLER : Kind.SYMPTOM;
            }
        }
    }

    private void settleNumber(int at, List<Slot> machine) {
        Slot number = slots.get(at);
        if (at == 0 || !Character.isDigit(number.typed.charAt(0))) {
            return;
        }
        Slot before = slots.get(at - 1);
        if (before.word.doubtful() && (before.kind == Kind.NEGATION || before.kind == Kind.PLACE)) {
            before.kind = Kind.NUMBER_MARK;
        }
        Slot named = before.kind == Kind.NUMBER_MARK && at > 1 ? slots.get(at - 2) : before;
        if (has(machine, number) && (has(machine, named) || has(machine, before))) {
            number.kind = Kind.CODE;
            named.kind = named.kind.names() ? Kind.CODE : named.kind;
        } else if (isTag(before, number)) {
            number.kind = Kind.CODE;
            before.kind = Kind.CODE;
        }
    }

    /** As in "WO4711", "CV-101" and the type "LH514". */
    private static boolean isTag(Slot letters, Slot number) {
        if (letters.kind == Kind.POSITION) {
            return number.glued && number.kind == Kind.CODE;
        }
        return letters.kind == Kind.UNKNOWN
                && letters.typed.length() <= 3
                && (number.glued || number.kind == Kind.CODE);
    }

    /** As in "V belt" and "U bolt". */
    private boolean isShapeLetter(int at) {
        String letter = slots.get(at).word.key();
        boolean measures = at > 0 && Character.isDigit(slots.get(at - 1).typed.charAt(0));
        return letter.length() == 1
                && SHAPES.contains(letter)
                && !measures
                && kindAt(at + 1).isKnownPart();
    }

    /** As in "pompe à eau". */
    private boolean joinsName(int at) {
        return slots.get(at).typed.length() == 1
                && kindAt(at - 1).canHead()
                && kindAt(at + 1).names();
    }

    /** In "válvula de llenado" it is a noun. */
    private Kind participleOrNot(int at) {
        if (followsNegation(at)) {
            return Kind.FILLER;
        }
        return grammar.headFirst() && kindAt(at - 1) == Kind.LINK ? Kind.QUALIFIER : Kind.VERBAL;
    }

    private Kind verbOrNot(int at) {
        Slot slot = slots.get(at);
        if (followsNegation(at)) {
            return slot.word.doubtful() ? Kind.FLUID : Kind.FILLER;
        }
        if (renewsOrRepairs(at)) {
            return isConditional(at) ? Kind.FILLER : Kind.ACTION;
        }
        Kind before = kindAt(at - 1);
        if (slot.word.doubtful()) {
            return isNoun(at) ? Kind.FLUID : Kind.ACTION;
        }
        // "Replace check valve" and "found during inspection" tell of no such work.
        if (before == Kind.ACTION && qualifies(at) && renewsOrRepairs(at - 1)) {
            return Kind.QUALIFIER;
        }
        return before == Kind.PLACE && !slots.get(at - 1).word.doubtful() ? Kind.FILLER : Kind.ACTION;
    }

    private boolean isConditional(int at) {
        int next = at + 1;
        while (kindAt(next) != Kind.PAUSE && kindAt(next) != Kind.CONDITION) {
            next++;
        }
        return kindAt(next) == Kind.CONDITION;
    }

    private boolean isNoun(int at) {
        boolean inName = kindAt(at - 1).names() && kindAt(at + 1).names();
        boolean other = kindAt(at - 1) == Kind.PLACE || kindAt(at - 1) == Kind.LINK || kindAt(at + 1) == Kind.VAGUE;
        return inName || other || clauseTellsOfWork(at) || endsAnotherVerbsObject(at);
    }

    /** As in "check belt tension". */
    private boolean endsAnotherVerbsObject(int at) {
        int before = at - 1;
        while (kindAt(before).names()) {
            before--;
        }
        return before < at - 1 && kindAt(before) == Kind.ACTION && kindAt(at + 1) == Kind.PAUSE;
    }

    /** Whether another word of the clause already says what was wrong or what was done. */
    private boolean clauseTellsOfWork(int at) {
        for (int step = -1; step <= 1; step += 2) {
            for (int i = at + step; kindAt(i) != Kind.PAUSE; i += step) {
                if (kindAt(i) == Kind.SYMPTOM || kindAt(i) == Kind.NEGATION || renewsOrRepairs(i)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean renewsOrRepairs(int at) {
        return kindAt(at) == Kind.ACTION
                && slots.get(at).word.sense() instanceof Word.Does does
                && does.action().compareTo(Action.REPAIR) <= 0;
    }

    private boolean qualifies(int at) {
        return (grammar.headFirst() && !grammar.compounds())
                ? kindAt(at - 1) == Kind.LINK && kindAt(at - 2).names()
                : kindAt(at + 1).canHead();
    }

    private boolean followsNegation(int at) {
        int before = at - 1;
        while (kindAt(before) == Kind.FILLER && slots.get(before).word.kind() == Kind.FILLER) {
            before--;
        }
        return kindAt(before) == Kind.NEGATION;
    }

    private boolean deniesWork(int at) {
        int next = at + 1;
        while (kindAt(next) == Kind.FILLER && slots.get(next).word.kind() == Kind.FILLER) {
            next++;
        }
        return kindAt(next) == Kind.FILLER && slots.get(next).word.kind() == Kind.ACTION;
    }

    /** "No leak" is no fault, while "not working" is one. */
    private boolean deniesSymptom(int at) {
        if (kindAt(at + 1) != Kind.SYMPTOM) {
            return false;
        }
        slots.get(at + 1).kind = Kind.FILLER;
        return true;
    }

    private void promoteBeside(int at) {
        int step =
                grammar.headFirst() && slots.get(at).token != (at == 0 ? Slot.NONE : slots.get(at - 1).token) ? 1 : -1;
        int beside = kindAt(at + step) == Kind.LINK ? at + 2 * step : at + step;
        Kind kind = kindAt(beside);
        if (kind.names() && kind != Kind.VAGUE && (kind == Kind.VERBAL || !kind.canHead())) {
            slots.get(beside).kind = Kind.ASSEMBLY;
        }
    }

    private Kind kindAt(int index) {
        return index < 0 || index >= slots.size() ? Kind.PAUSE : slots.get(index).kind;
    }

    private static boolean has(List<Slot> machine, Slot slot) {
        for (Slot each : machine) {
            if (each.word.key().equals(slot.word.key())) {
                return true;
            }
        }
        return false;
    }
}
