package andal.ingest.header;

import andal.ingest.table.Row;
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

/** The columns whose headers the vocabulary knows, unless the rows below them say otherwise. */
final class NamedColumns {
    private static final Set<String> MOMENTS =
            Set.of("start", "start-date", "date", "reported", "target", "end", "end-date", "closed");
    private static final Set<String> FLAGS = Set.of("planned-flag", "failure-flag", "cancelled");
    private static final int MOST_WORDS_IN_MODE = 5;

    private final List<Heading> headings;
    private final List<Row> sample;
    private final Map<Integer, Shape> shapes = new HashMap<>();
    /** By the vocabulary's name, the surest first. */
    private final Map<String, List<Integer>> named = new HashMap<>();

    NamedColumns(List<Heading> headings, List<Row> sample, IntPredicate taken) {
        this.headings = headings;
        this.sample = sample;
        Map<Integer, Integer> ranks = new HashMap<>();
        for (int i = 0; i < headings.size(); i++) {
            Meaning meaning = taken.test(i) ? null : headings.get(i).column();
            if (meaning != null) {
                ranks.put(i, meaning.rank());
                named.computeIfAbsent(byValues(meaning.name(), i), name -> new ArrayList<>())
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

    private String byValues(String name, int index) {
        List<String> cells = cells(index);
        if (FLAGS.contains(name)) {
            return 2
                                    * cells.stream()
                                            .filter(cell -> Vocabulary.ANSWERS.meaning(cell) != null)
                                            .count()
                            > cells.size()
                    ? name
                    : "not-" + name;
        }
        if (MOMENTS.contains(name) && (shape(index) == Shape.TEXT || shape(index) == Shape.FLAG)) {
            return "not-" + name;
        }
        if (name.equals("downtime") && shape(index).isDated()) {
            return "start";
        }
        if (name.equals("repair_hours") && (shape(index).isDated() || shape(index) == Shape.FLAG)) {
            return "not-" + name;
        }
        boolean prose = name.equals("mode")
                && cells.stream()
                                .mapToLong(cell ->
                                        cell.chars().filter(c -> c == ' ').count() + 1)
                                .sum()
                        > (long) MOST_WORDS_IN_MODE * cells.size();
        return prose ? "problem" : name;
    }
}
