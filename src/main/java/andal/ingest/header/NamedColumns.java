package andal.ingest.header;

import andal.ingest.cell.DateText;
import andal.ingest.cell.TimeText;
import andal.ingest.table.Row;
import andal.ingest.vocabulary.Hint;
import andal.ingest.vocabulary.Vocabulary;
import andal.ingest.vocabulary.Vocabulary.Meaning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** The columns whose headers the vocabulary knows, unless the rows below them say otherwise. */
final class NamedColumns {
    private static final Set<String> MOMENTS =
            Set.of("start", "start-date", "date", "reported", "target", "end", "end-date", "closed");
    private static final Set<String> FLAGS = Set.of("planned-flag", "failure-flag", "cancelled", "done");
    private static final int MOST_WORDS_IN_MODE = 5;

    private final List<Heading> headings;
    private final List<Row> sample;
    private final boolean typesExplained;
    private final Map<Integer, Shape> shapes = new HashMap<>();
    /** By the vocabulary's name, the surest first. */
    private final Map<String, List<Integer>> named = new HashMap<>();

    /** Where the job explains type codes, a vague header of types needs no known value below it. */
    NamedColumns(List<Heading> headings, List<Row> sample, IntPredicate taken, boolean typesExplained) {
        this.typesExplained = typesExplained;
        this.headings = headings;
        this.sample = sample;
        Map<Integer, Integer> ranks = new HashMap<>();
        for (int i = 0; i < headings.size(); i++) {
            Meaning meaning = taken.test(i) ? null : headings.get(i).column();
            if (meaning != null) {
                ranks.put(i, meaning.rank());
                named.computeIfAbsent(
                                byValues(meaning.name().equals("completed") ? "closed" : meaning.name(), i),
                                name -> new ArrayList<>())
                        .add(i);
            }
        }
        named.values().forEach(indexes -> indexes.sort(Comparator.comparing(index -> ranks.getOrDefault(index, 0))));
    }

    List<Heading> headings() {
        return headings;
    }

    List<Integer> all(String name) {
        return named.getOrDefault(name, List.of());
    }

    /** The surest column of the first of these names that the header has. */
    List<Integer> first(String... names) {
        return Arrays.stream(names)
                .map(named::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(indexes -> List.of(indexes.get(0)))
                .orElse(List.of());
    }

    /** Keeps these columns from being taken for names. */
    void forget(List<Integer> indexes) {
        named.computeIfPresent("asset", (name, own) -> {
            own.removeAll(indexes);
            return own.isEmpty() ? null : own;
        });
    }

    Shape shape(int index) {
        return shapes.computeIfAbsent(index, column -> Shape.of(cells(column)));
    }

    /** Whether most cells have at most four characters, as 31.0 has. */
    boolean isShort(int index) {
        List<String> cells = cells(index);
        return 2 * cells.stream().filter(cell -> cell.length() <= 4).count() >= cells.size();
    }

    private List<String> cells(int index) {
        return sample.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private String downtimeByValues(int index, List<String> cells) {
        if (shape(index).isDated()) {
            return "start";
        }
        return cells.stream().distinct().count() > 1 && cells.stream().allMatch(NamedColumns::namesAState)
                ? "not-downtime"
                : "downtime";
    }

    /** As in a column called Downtime that holds yes and no. */
    private static boolean namesAState(String cell) {
        return cell.chars().noneMatch(Character::isDigit)
                && (Vocabulary.ANSWERS.meaning(cell) != null
                        || !Vocabulary.TYPES.meaningsIn(cell).isEmpty());
    }

    private boolean isTimeDownBeforeTimeUp(String name, int index) {
        Meaning next = index + 1 < headings.size() ? headings.get(index + 1).column() : null;
        return name.equals("downtime") && next != null && next.name().equals("end-time");
    }

    private boolean bearOut(String name, int index, List<String> cells) {
        if (MOMENTS.contains(name)) {
            return isMostly(
                    cells,
                    cell -> DateText.parse(cell) != null
                            || TimeText.parse(cell) != null
                            || shape(index).isDated());
        }
        return switch (name) {
            case "type" ->
                typesExplained
                        || cells.stream()
                                .anyMatch(cell ->
                                        !Vocabulary.TYPES.meaningsIn(cell).isEmpty()
                                                || Vocabulary.USUAL_CODES.meaning(cell) != null);
            case "status" ->
                isMostly(
                        cells,
                        cell -> !Vocabulary.ORDER_STATES.meaningsIn(cell).isEmpty()
                                || Vocabulary.STATUSES.meaning(cell) != null);
            case "id" -> 2 * cells.stream().distinct().count() >= cells.size();
            case "downtime" -> shape(index) != Shape.TIME;
            case "currency" -> shape(index) == Shape.TEXT;
            default -> shape(index) == Shape.TEXT || shape(index) == Shape.NUMBER;
        };
    }

    private static boolean isMostly(List<String> cells, Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    private String byValues(String name, int index) {
        List<String> cells = cells(index);
        if (!cells.isEmpty() && Hint.VAGUE.is(headings.get(index).whole()) && !bearOut(name, index, cells)) {
            return isTimeDownBeforeTimeUp(name, index) ? "start-time" : "not-" + name;
        }
        if (FLAGS.contains(name)) {
            return isMostly(cells, cell -> Vocabulary.ANSWERS.meaning(cell) != null) ? name : "not-" + name;
        }
        if (MOMENTS.contains(name)) {
            return momentByValues(name, shape(index));
        }
        return switch (name) {
            case "downtime" -> downtimeByValues(index, cells);
            case "repair_hours" -> shape(index).isDated() || shape(index) == Shape.FLAG ? "not-" + name : name;
            case "mode" -> isProse(cells) ? "problem" : name;
            default -> name;
        };
    }

    /** Completed may hold a date, or yes and no. */
    private static String momentByValues(String name, Shape shape) {
        if (shape == Shape.FLAG && name.equals("closed")) {
            return "done";
        }
        return shape == Shape.TEXT || shape == Shape.FLAG ? "not-" + name : name;
    }

    private static boolean isProse(List<String> cells) {
        long words = cells.stream()
                .mapToLong(cell -> cell.chars().filter(c -> c == ' ').count() + 1)
                .sum();
        return words > (long) MOST_WORDS_IN_MODE * cells.size();
    }
}
