package andal.ingest;

import andal.ingest.RowPairs.Content;
import andal.ingest.cell.Quote;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Names;
import andal.plant.Phrasebook;
import andal.plant.Severity;
import andal.plant.SourceRow;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Counts a stop once that two rows describe.
 *
 * <p>Within a file, a row is a duplicate only if it says nothing that another does not. Between files, a row with the same
 * id, or the same machine, component, type and start, is a repeat or a correction. Different ids are never one stop.
 */
final class Duplicates {
    /** Of two rows the one that knows the end is kept, then the later file's, as a correction. */
    private static final Comparator<Filed> PREFERENCE = Comparator.comparing(
                    (Filed row) -> row.event().end() == null)
            .thenComparing(Filed::file, Comparator.reverseOrder())
            .thenComparing(Filed::event, Event.ORDER);

    private static final Comparator<Series> SERIES_ORDER = Comparator.comparing(
                    Series::machine, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(Series::component, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(Series::type);

    /** Among more rows of one instant only exact copies are looked for, which keeps the work linear. */
    private static final int MOST_COMPARED = 200;

    private final Phrasebook words;
    private final List<Finding> findings;
    private final Map<List<String>, Boolean> restarted = new HashMap<>();
    private final Map<String, Set<EventType>> typesHeld = new HashMap<>();
    private final Map<String, Instant> lastRows = new HashMap<>();
    /** For each file, the later ones that repeat some of its rows. */
    private final Map<String, Set<String>> repeatedIn = new HashMap<>();

    private Map<String, List<Event>> byFile = Map.of();
    private final List<Filed> all;
    private final Set<Filed> dropped = Collections.newSetFromMap(new IdentityHashMap<>());

    /**
     * An event and where it came from.
     *
     * @param file the index of its version; later files have higher ones
     * @param name which all versions and sheets of one file share
     */
    record Filed(Event event, int file, String name) {
        Filed with(Event other) {
            return new Filed(other, file, name);
        }
    }

    private record Series(
            @Nullable String machine, @Nullable String component, EventType type) {
        static Series of(Event event) {
            return new Series(event.machine(), event.component(), event.type());
        }

        // Written out, since the generated pair is slow under the quick compiler and every row comes here.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Series series
                    && type == series.type
                    && Objects.equals(component, series.component)
                    && Objects.equals(machine, series.machine);
        }

        @Override
        public int hashCode() {
            return (Objects.hashCode(machine) * 8191 + Objects.hashCode(component)) * 31 + type.hashCode();
        }
    }

    Duplicates(List<Filed> all, Phrasebook words, List<Finding> findings) {
        this.all = all;
        this.words = words;
        this.findings = findings;
    }

    /** By machine, component, type, and then by content. Each series is nearly in order already, so that is cheap. */
    static List<Filed> ordered(List<Filed> rows) {
        Map<Series, List<Filed>> bySeries = new HashMap<>();
        rows.forEach(row -> bySeries.computeIfAbsent(Series.of(row.event()), series -> new ArrayList<>())
                .add(row));
        bySeries.values().parallelStream().forEach(series -> series.sort(Duplicates::byContent));
        List<Filed> ordered = new ArrayList<>(rows.size());
        bySeries.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(SERIES_ORDER))
                .forEachOrdered(series -> ordered.addAll(series.getValue()));
        return ordered;
    }

    private static int byContent(Filed one, Filed other) {
        int order = one.event().start().compareTo(other.event().start());
        return order == 0 ? Event.ORDER.compare(one.event(), other.event()) : order;
    }

    /** Returns the rest, {@link #ordered}. */
    List<Filed> remove() {
        List<Filed> rows = ordered(all);
        int from = 0;
        for (int i = 1; i <= rows.size(); i++) {
            if (i == rows.size()
                    || !coincide(rows.get(from).event(), rows.get(i).event())) {
                if (i - from > 1 && rows.get(from).event().type() != EventType.IGNORE) {
                    dropRepeats(new ArrayList<>(rows.subList(from, i)));
                }
                from = i;
            }
        }
        dropCorrected();
        Restatements.among(all, repeatedIn, dropped::contains).stream()
                .filter(pair ->
                        holds(pair.later().name(), pair.earlier().event().type()))
                .forEach(pair -> drop(pair.earlier(), pair.later()));
        return dropped.isEmpty() ? rows : rows.stream().filter(this::keeps).toList();
    }

    boolean keeps(Filed row) {
        return dropped.isEmpty() || !dropped.contains(row);
    }

    private static boolean coincide(Event one, Event other) {
        return one.start().equals(other.start()) && inOneSeries(one, other);
    }

    static boolean inOneSeries(Event one, Event other) {
        return Series.of(one).equals(Series.of(other));
    }

    /** A row stands for at most one row of each other file, so two stops of a day stay two in overlapping files. */
    private void dropRepeats(List<Filed> together) {
        together.sort(PREFERENCE);
        Map<List<@Nullable Object>, Filed> copies = new HashMap<>();
        Map<List<@Nullable Object>, Map<Integer, Integer>> variants = new HashMap<>();
        IdentityHashMap<Filed, Set<String>> standsFor = new IdentityHashMap<>();
        List<Filed> unlike = new ArrayList<>();
        for (Filed row : together) {
            Content content = Content.of(row.event());
            // Cells that no column reads tell a file's own rows apart, but another file may have other columns.
            Map<Integer, Integer> own = variants.computeIfAbsent(
                    Arrays.asList(content, row.event().id(), row.file()), any -> new HashMap<>());
            own.putIfAbsent(row.event().otherCells(), own.size());
            Filed copy = copies.putIfAbsent(
                    Arrays.asList(content, row.event().id(), own.get(row.event().otherCells())), row);
            standsFor
                    .computeIfAbsent(copy == null ? row : copy, any -> new HashSet<>())
                    .add(row.name());
            if (copy == null) {
                unlike.add(row);
            } else {
                drop(row, copy);
            }
        }
        List<Filed> kept = new ArrayList<>();
        for (Filed row : unlike.size() <= MOST_COMPARED ? unlike : List.<Filed>of()) {
            Set<String> files = Objects.requireNonNull(standsFor.get(row));
            Filed other = kept.stream()
                    .filter(one -> idsAgree(row, one)
                            && (Collections.disjoint(files, Objects.requireNonNull(standsFor.get(one)))
                                    ? couldBeOneStop(row.event(), one.event())
                                    : addsNothing(row.event(), one.event())))
                    .findFirst()
                    .orElse(null);
            if (other == null) {
                kept.add(row);
            } else {
                Objects.requireNonNull(standsFor.get(other)).addAll(files);
                drop(row, other);
            }
        }
    }

    private boolean idsAgree(Filed one, Filed other) {
        String id = one.event().id();
        return id == null
                || other.event().id() == null
                || id.equals(other.event().id())
                || restarts(one, other);
    }

    /** Files that each number their rows from 1 have no ids worth the name. */
    private boolean restarts(Filed one, Filed other) {
        return !one.name().equals(other.name())
                && restarted.computeIfAbsent(
                        List.of(one.name(), other.name()),
                        names -> RowPairs.restarts(rowsOf(names.get(0)), rowsOf(names.get(1))));
    }

    private List<Event> rowsOf(String file) {
        if (byFile.isEmpty()) {
            byFile = all.stream()
                    .collect(Collectors.groupingBy(Filed::name, Collectors.mapping(Filed::event, Collectors.toList())));
        }
        return byFile.getOrDefault(file, List.of());
    }

    private static boolean addsNothing(Event row, Event other) {
        return sameFigures(row, other)
                && row.otherCells() == other.otherCells()
                && within(row.description(), other.description())
                && within(row.mode(), other.mode());
    }

    private static boolean sameFigures(Event row, Event other) {
        return within(row.end(), other.end())
                && within(row.downtimeHours(), other.downtimeHours())
                && within(row.repairHours(), other.repairHours())
                && within(row.cost(), other.cost())
                && within(row.meter(), other.meter());
    }

    private static boolean within(@Nullable Object value, @Nullable Object other) {
        return value == null || value.equals(other);
    }

    /** A day has room for two stops, so without a time or an id their texts must not tell them apart. */
    private static boolean couldBeOneStop(Event one, Event other) {
        if (!one.dateOnly() || one.description() == null || other.description() == null) {
            return true;
        }
        String text = Names.key(one.description());
        String otherText = Names.key(other.description());
        return (one.id() != null && one.id().equals(other.id()))
                || text.startsWith(otherText)
                || otherText.startsWith(text);
    }

    /** An order that has one row in each of several files, with another date, name or type in the later one. */
    private void dropCorrected() {
        Map<String, Filed> first = new HashMap<>();
        Map<String, List<Filed>> shared = new TreeMap<>();
        for (Filed row : all) {
            String id = hasId(row) && keeps(row) ? row.event().id() : null;
            Filed other = id == null ? null : first.putIfAbsent(id, row);
            if (other != null) {
                shared.computeIfAbsent(id, any -> new ArrayList<>(List.of(other)))
                        .add(row);
            }
        }
        shared.keySet().forEach(first::remove);
        dropCancelled(first);
        Map<String, List<Filed>> sharing = new TreeMap<>();
        for (List<Filed> order : shared.values()) {
            order.sort(PREFERENCE);
            Filed newest = order.get(0);
            boolean oneEach = order.stream().map(Filed::name).distinct().count() == order.size();
            for (Filed row : order.subList(1, order.size())) {
                if (oneEach && isCorrectedBy(row, newest)) {
                    drop(row, newest);
                } else if (row.file() == newest.file() && sheet(row).equals(sheet(newest))) {
                    sharing.computeIfAbsent(sheet(row), name -> new ArrayList<>())
                            .add(row);
                }
            }
        }
        sharing.values().forEach(this::reportSharedIds);
    }

    private void dropCancelled(Map<String, Filed> byId) {
        for (Filed row : byId.isEmpty() ? List.<Filed>of() : all) {
            Filed done = row.event().type() == EventType.IGNORE
                    ? byId.get(row.event().id())
                    : null;
            if (done != null && !dropped.contains(done) && isCancelledBy(done, row)) {
                drop(done, row);
            }
        }
    }

    /** Only by a later export of the same log, and not by a stale list of open orders. */
    private boolean isCancelledBy(Filed row, Filed later) {
        return later.name().compareTo(row.name()) > 0
                && row.event().start().equals(later.event().start())
                && Objects.equals(row.event().machine(), later.event().machine())
                && holds(later.name(), row.event().type())
                && !lastRow(later.name()).isBefore(lastRow(row.name()));
    }

    private Instant lastRow(String file) {
        return lastRows.computeIfAbsent(
                file, name -> Event.lastStart(rowsOf(name)).orElseThrow());
    }

    /** A list of replacements, which holds no failures, corrects none; and files of different types number apart. */
    private boolean isCorrectedBy(Filed row, Filed newer) {
        Event one = row.event();
        Event other = newer.event();
        boolean sameStart = one.start().equals(other.start());
        boolean retyped = one.type() != other.type();
        return (sameStart || (!retyped && Objects.equals(one.machine(), other.machine())))
                && (!retyped || holds(newer.name(), one.type()))
                && !restarts(row, newer);
    }

    private boolean holds(String file, EventType type) {
        return typesHeld
                .computeIfAbsent(
                        file, name -> rowsOf(name).stream().map(Event::type).collect(Collectors.toSet()))
                .contains(type);
    }

    private void reportSharedIds(Collection<Filed> rows) {
        Event first = rows.stream()
                .map(Filed::event)
                .min(Comparator.comparingInt(row -> row.source().row()))
                .orElseThrow();
        findings.add(Finding.at(
                FindingCode.SHARED_ID,
                first.source(),
                words.say("shared-id", words.count(rows.size()), Quote.of(String.valueOf(first.id())))));
    }

    private static String sheet(Filed row) {
        return row.event().source().file();
    }

    private static boolean hasId(Filed row) {
        return row.event().id() != null && row.event().type() != EventType.IGNORE;
    }

    /** A row that is dropped with figures or a date of its own is worth a look, so that is a warning. */
    private void drop(Filed row, Filed kept) {
        dropped.add(row);
        Event event = row.event();
        boolean sameStop = coincide(event, kept.event());
        boolean same = sameStop && sameFigures(event, kept.event());
        if (same && kept.name().compareTo(row.name()) > 0) {
            repeatedIn.computeIfAbsent(row.name(), name -> new HashSet<>()).add(kept.name());
        }
        SourceRow other = kept.event().source();
        findings.add(new Finding(
                FindingCode.DUPLICATE,
                same ? Severity.INFO : Severity.WARNING,
                event.source().file(),
                event.source().row(),
                words.say(
                        same ? "duplicate" : reason(event, kept.event()),
                        other.file(),
                        other.row(),
                        Quote.of(String.valueOf(event.id())))));
    }

    private static String reason(Event row, Event kept) {
        if (kept.type() == EventType.IGNORE) {
            return "duplicate.withdrawn";
        }
        return row.start().equals(kept.start()) && Objects.equals(row.machine(), kept.machine())
                ? "duplicate.corrected"
                : "duplicate.id";
    }
}
