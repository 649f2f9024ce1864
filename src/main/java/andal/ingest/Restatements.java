package andal.ingest;

import andal.ingest.Duplicates.Filed;
import andal.plant.Event;
import andal.plant.EventType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the rows without an id that a later, overlapping export has again with another type, or as no work done. */
final class Restatements {
    /** Among more rows that say the same, none can be told to be another's correction. */
    private static final int MOST_ALIKE = 50;

    record Restated(Filed earlier, Filed later) {}

    /** What a row says besides its type. An ignored row has no component. */
    private record Work(
            @Nullable String machine,
            Instant start,
            @Nullable Double hours,
            @Nullable Double cost,
            @Nullable String text) {
        static Work of(Event row) {
            return new Work(row.machine(), row.start(), row.downtimeHours(), row.cost(), row.description());
        }
    }

    private Restatements() {}

    /**
     * @param repeatedIn for each file, the later ones that repeat some of its rows, and so are exports of the same log
     * @param dropped the rows that another stands for already
     */
    static List<Restated> among(List<Filed> rows, Map<String, Set<String>> repeatedIn, Predicate<Filed> dropped) {
        List<Restated> found = new ArrayList<>();
        if (repeatedIn.isEmpty()) {
            return found;
        }
        Set<Instant> unrepeated = unrepeated(rows, repeatedIn, dropped);
        Map<Work, List<Filed>> alike = new HashMap<>();
        for (Filed row : rows) {
            if (row.event().id() == null && unrepeated.contains(row.event().start()) && isDistinctive(row.event())) {
                alike.computeIfAbsent(Work.of(row.event()), work -> new ArrayList<>(2))
                        .add(row);
            }
        }
        for (List<Filed> group : alike.values()) {
            if (group.size() > 1 && group.size() <= MOST_ALIKE) {
                pair(group, repeatedIn, dropped, found);
            }
        }
        found.sort(Comparator.comparing(pair -> pair.earlier().event(), Event.ORDER));
        return found;
    }

    /** The starts of the rows that a later export reaches back to and does not repeat, which are few. */
    private static Set<Instant> unrepeated(
            List<Filed> rows, Map<String, Set<String>> repeatedIn, Predicate<Filed> dropped) {
        Map<String, Instant> firstRows = rows.stream()
                .collect(Collectors.toMap(
                        Filed::name, row -> row.event().start(), BinaryOperator.minBy(Instant::compareTo)));
        Map<String, Instant> reachedFrom = new HashMap<>();
        repeatedIn.forEach((file, later) -> later.stream()
                .map(firstRows::get)
                .min(Comparator.naturalOrder())
                .ifPresent(from -> reachedFrom.put(file, from)));
        return rows.stream()
                .filter(row -> !row.event().start().isBefore(reachedFrom.getOrDefault(row.name(), Instant.MAX))
                        && !dropped.test(row))
                .map(row -> row.event().start())
                .collect(Collectors.toSet());
    }

    private static boolean isDistinctive(Event row) {
        return !row.dateOnly() || row.downtimeHours() != null || row.cost() != null || row.description() != null;
    }

    private static void pair(
            List<Filed> group, Map<String, Set<String>> repeatedIn, Predicate<Filed> dropped, List<Restated> found) {
        List<Filed> free = group.stream()
                .sorted(Comparator.comparing(Filed::event, Event.ORDER))
                .collect(Collectors.toCollection(ArrayList::new));
        for (Filed row : List.copyOf(free)) {
            if (row.event().type() == EventType.IGNORE || dropped.test(row)) {
                continue;
            }
            Set<String> laterFiles = repeatedIn.getOrDefault(row.name(), Set.of());
            free.stream()
                    .filter(later -> laterFiles.contains(later.name()) && restates(later, row, group))
                    .findFirst()
                    .ifPresent(later -> {
                        free.remove(later);
                        found.add(new Restated(row, later));
                    });
        }
    }

    /** Not if the earlier file has that other row too, for then they are two. */
    private static boolean restates(Filed later, Filed row, List<Filed> group) {
        Event now = later.event();
        return now.type() != row.event().type()
                && (now.component() == null
                        || now.component().equals(row.event().component()))
                && group.stream()
                        .noneMatch(own ->
                                own.name().equals(row.name()) && own.event().type() == now.type());
    }
}
