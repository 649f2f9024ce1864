package andal.ingest;

import andal.plant.AgeRow;
import andal.plant.ComponentId;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.LifetimeRow;
import andal.plant.Phrasebook;
import andal.plant.SourceRow;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks over the plant's names for likely typos, and for components whose lives may be in two tables. */
record NameReview(Phrasebook words, List<Finding> findings) {
    /** How often a name occurs, and where first. */
    private static final class Use {
        private final SourceRow first;
        private int count;

        Use(SourceRow first) {
            this.first = first;
        }
    }

    void review(List<Event> events, List<LifetimeRow> lifetimes, List<AgeRow> ages) {
        Map<String, Use> machines = new HashMap<>();
        Map<String, Map<String, Use>> components = new HashMap<>();
        for (int from = 0, to; from < events.size(); from = to) {
            Event event = events.get(from);
            to = endOfSeries(events, from);
            if (event.machine() != null && event.type() != EventType.IGNORE) {
                count(machines, event.machine(), event.source(), to - from);
                if (event.component() != null) {
                    count(
                            components.computeIfAbsent(event.machine(), name -> new HashMap<>()),
                            event.component(),
                            event.source(),
                            to - from);
                }
            }
        }
        Set<ComponentId> split = new HashSet<>();
        Stream.concat(
                        lifetimes.stream().map(row -> Map.entry(row.id(), row.source())),
                        ages.stream().map(row -> Map.entry(row.id(), row.source())))
                .forEach(row -> {
                    ComponentId id = row.getKey();
                    count(machines, id.machine(), row.getValue(), 1);
                    SourceRow first = count(
                            components.computeIfAbsent(id.machine(), name -> new HashMap<>()),
                            id.component(),
                            row.getValue(),
                            1);
                    if (!first.file().equals(row.getValue().file()) && split.add(id)) {
                        findings.add(Finding.at(
                                FindingCode.SPLIT_TABLE,
                                row.getValue(),
                                words.say("split-table", id.component(), words.machine(id.machine()), first.file())));
                    }
                });
        reportTypos(machines);
        components.values().forEach(this::reportTypos);
    }

    /** The events come by machine, component and type, so the end is found in steps that double and then halve. */
    private static int endOfSeries(List<Event> events, int from) {
        IntPredicate belongs = i -> i < events.size() && Duplicates.inOneSeries(events.get(from), events.get(i));
        int step = 1;
        while (belongs.test(from + step)) {
            step *= 2;
        }
        int last = from;
        for (step /= 2; step > 0; step /= 2) {
            last += belongs.test(last + step) ? step : 0;
        }
        return last + 1;
    }

    private static SourceRow count(Map<String, Use> uses, String name, SourceRow source, int rows) {
        Use use = uses.get(name);
        if (use == null) {
            use = new Use(source);
            uses.put(name, use);
        }
        use.count += rows;
        return use.first;
    }

    private void reportTypos(Map<String, Use> uses) {
        for (SimilarNames.Pair pair : SimilarNames.among(
                uses.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, use -> use.getValue().count)))) {
            findings.add(Finding.at(
                    FindingCode.SIMILAR_NAME,
                    Objects.requireNonNull(uses.get(pair.rare())).first,
                    words.say("similar-name", pair.rare(), pair.common())));
        }
    }
}
