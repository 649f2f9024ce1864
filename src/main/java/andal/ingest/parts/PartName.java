package andal.ingest.parts;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A component as the table names it.
 *
 * @param likeName without the position that a name such as "Left bearing" or "Nozzle 3" has in it
 */
record PartName(String name, String likeName) {
    static PartName of(String name, WordReader reader) {
        List<String> pieces = List.of(name.split(" ", -1));
        String like = Stream.iterate(0, i -> i < pieces.size(), i -> i + 1)
                .filter(i -> !isPosition(pieces, i, reader))
                .map(pieces::get)
                .collect(Collectors.joining(" "))
                .replaceAll("[\\s,(-]+$", "");
        if (like.isEmpty() || like.equals(name)) {
            return new PartName(name, name);
        }
        return new PartName(name, Character.isUpperCase(name.charAt(0)) ? capitalised(like) : like);
    }

    static String capitalised(String name) {
        return Character.toString(Character.toTitleCase(name.codePointAt(0)))
                + name.substring(name.offsetByCodePoints(0, 1));
    }

    /** A name that has a position in it gets no second one. */
    String at(Map<Axis, String> positions, Set<Axis> axes) {
        if (positions.isEmpty() || !name.equals(likeName)) {
            return name;
        }
        StringJoiner placed = new StringJoiner(" ", name + " (", ")").setEmptyValue(name);
        positions.forEach((axis, position) -> {
            if (axes.contains(axis)) {
                placed.add(position);
            }
        });
        return placed.toString();
    }

    /** Two pieces may make one position, as "left hand" and "drive end" do. */
    private static boolean isPosition(List<String> pieces, int at, WordReader reader) {
        for (int from = Math.max(0, at - 2); from <= at; from++) {
            for (int to = at + 1; to <= Math.min(pieces.size(), from + 3); to++) {
                List<Slot> slots = reader.read(String.join(" ", pieces.subList(from, to)));
                boolean last = to == pieces.size();
                if (!slots.isEmpty() && slots.stream().allMatch(slot -> isPosition(slot, last))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A "Top box" may be the only box, so a doubtful word counts only at the end. */
    private static boolean isPosition(Slot slot, boolean last) {
        boolean mark = slot.kind == Kind.NUMBER_MARK || (slot.kind == Kind.NEGATION && slot.word.doubtful());
        return slot.kind == Kind.POSITION
                ? last || !slot.word.doubtful()
                : last
                        && (slot.kind == Kind.NUMBER
                                || (mark && slot.typed.length() <= 2)
                                || slot.typed.matches("[a-d]"));
    }
}
