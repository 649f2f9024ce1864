package andal.ingest.parts;

import andal.ingest.parts.LogTexts.Text;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Drafted rules, run over a log just as a report would run them. */
final class Trial {
    /** Where fewer rows give a position, each position's lives would miss most of their ends. */
    private static final double LEAST_SHARE_WITH_POSITION = 0.4;
    /** A part with one position only is the same part without it, unless it always has it. */
    private static final double LEAST_SHARE_WITH_ONLY_POSITION = 0.9;

    private static final Comparator<Text> MOST_TYPICAL = Comparator.<Text>comparingInt(text -> -text.rows())
            .thenComparingInt(text -> Math.abs(text.text().length() - 30))
            .thenComparing(Text::text);

    private final List<Rule> rules;
    private final int leastRowsForPositions;
    private final IdentityHashMap<Rule, Use> uses = new IdentityHashMap<>();
    /** The rows of each part, by the positions that they give. */
    private final Map<String, Map<Map<Axis, String>, Integer>> positions = new HashMap<>();

    private final Set<String> unplaced = new HashSet<>();

    private record Use(int rows, Text example) {
        Use and(Use other) {
            return new Use(
                    rows + other.rows, MOST_TYPICAL.compare(example, other.example) <= 0 ? example : other.example);
        }
    }

    Trial(List<Rule> rules, List<Text> texts, int leastRowsForPositions) {
        this.rules = rules;
        this.leastRowsForPositions = leastRowsForPositions;
        rules.stream()
                .filter(rule -> rule.axes().isEmpty())
                .forEach(rule ->
                        unplaced.add(Objects.requireNonNull(rule.meaning().component())));
        Matcher matcher = new Matcher(rules);
        for (Text text : texts) {
            Matcher.Outcome outcome = matcher.match(text.machine(), text.text());
            Phrase.Found part = outcome.part();
            if (part != null) {
                note(part.rule(), text);
                positions
                        .computeIfAbsent(
                                Objects.requireNonNull(part.rule().meaning().component()), any -> new HashMap<>())
                        .merge(matcher.positionsIn(outcome.sentence(), part), text.rows(), Integer::sum);
            }
            note(outcome.mode() == null ? null : outcome.mode().rule(), text);
            note(outcome.work().rule(), text);
        }
    }

    List<Rule> rules() {
        return rules;
    }

    int rowsOf(Rule rule) {
        Use use = uses.get(rule);
        return use == null ? 0 : use.rows();
    }

    String exampleOf(Rule rule) {
        return Objects.requireNonNull(uses.get(rule)).example().text();
    }

    int parts() {
        return positions.size();
    }

    /** Each position of a part counts. */
    long components() {
        return positions.keySet().stream()
                .mapToLong(part -> components(part, axesOf(part)))
                .sum();
    }

    private long components(String part, Set<Axis> axes) {
        PartName name = new PartName(part, part);
        return Objects.requireNonNull(positions.get(part)).keySet().stream()
                .map(given -> name.at(given, axes))
                .distinct()
                .count();
    }

    int coveredRows() {
        return positions.values().stream()
                .flatMap(rows -> rows.values().stream())
                .mapToInt(rows -> rows)
                .sum();
    }

    /** The positions that the log gives often enough to follow each one; all where it has given none yet. */
    Set<Axis> axesOf(String part) {
        if (unplaced.contains(part)) {
            return Set.of();
        }
        Map<Map<Axis, String>, Integer> seen = Objects.requireNonNull(positions.get(part));
        if (seen.keySet().equals(Set.of(Map.of()))) {
            return Rule.ALL_AXES;
        }
        Set<Axis> axes = EnumSet.noneOf(Axis.class);
        for (Axis axis : Axis.values()) {
            Tally along = new Tally();
            seen.forEach((given, rows) -> along.add(given.getOrDefault(axis, ""), rows));
            int placed = along.total() - along.of("");
            boolean several = along.counts().size() > (along.of("") > 0 ? 2 : 1);
            double leastShare = several ? LEAST_SHARE_WITH_POSITION : LEAST_SHARE_WITH_ONLY_POSITION;
            if (along.total() >= leastRowsForPositions && placed >= along.total() * leastShare) {
                axes.add(axis);
            }
        }
        return axes;
    }

    private void note(@Nullable Rule rule, Text text) {
        if (rule != null) {
            uses.merge(rule, new Use(text.rows(), text), Use::and);
        }
    }
}
