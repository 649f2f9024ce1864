package andal.ingest;

import andal.ingest.cell.Quote;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Phrasebook;
import andal.plant.Severity;
import andal.plant.SourceRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counts once the rows with the same id, or the same machine, component, type and start. */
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

    private final Phrasebook words;
    private final List<Finding> findings;

    /** An event and the index of the file it came from; later files have higher ones. */
    record Filed(Event event, int file) {}

    private record Series(
            @Nullable String machine, @Nullable String component, EventType type) {
        static Series of(Event event) {
            return new Series(event.machine(), event.component(), event.type());
        }
    }

    Duplicates(Phrasebook words, List<Finding> findings) {
        this.words = words;
        this.findings = findings;
    }

    /** Returns the rest by machine, component, type and start. Each series is nearly in order already, so that is cheap. */
    List<Filed> remove(List<Filed> all) {
        Map<Series, List<Filed>> bySeries = new HashMap<>();
        withDistinctIds(all)
                .forEach(row -> bySeries.computeIfAbsent(Series.of(row.event()), series -> new ArrayList<>())
                        .add(row));
        List<Filed> distinct = new ArrayList<>(all.size());
        bySeries.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(SERIES_ORDER))
                .forEachOrdered(series -> {
                    series.getValue().sort(Duplicates::byStart);
                    Event before = null;
                    for (Filed row : series.getValue()) {
                        Event event = row.event();
                        if (before != null
                                && before.start().equals(event.start())
                                && event.type() != EventType.IGNORE) {
                            report(event, before);
                        } else {
                            before = event;
                            distinct.add(row);
                        }
                    }
                });
        return distinct;
    }

    private static int byStart(Filed one, Filed other) {
        int order = one.event().start().compareTo(other.event().start());
        return order == 0 ? PREFERENCE.compare(one, other) : order;
    }

    private List<Filed> withDistinctIds(List<Filed> all) {
        Map<String, Filed> byId = new HashMap<>();
        all.stream()
                .filter(Duplicates::hasId)
                .forEach(row -> byId.merge(
                        Objects.requireNonNull(row.event().id()),
                        row,
                        (one, other) -> PREFERENCE.compare(other, one) < 0 ? other : one));
        if (byId.isEmpty()) {
            return all;
        }
        List<Filed> distinct = new ArrayList<>(all.size());
        for (Filed row : all) {
            Filed kept =
                    hasId(row) ? Objects.requireNonNull(byId.get(row.event().id())) : row;
            if (kept.equals(row)) {
                distinct.add(row);
            } else {
                report(row.event(), kept.event());
            }
        }
        return distinct;
    }

    private static boolean hasId(Filed row) {
        return row.event().id() != null && row.event().type() != EventType.IGNORE;
    }

    /** An id shared by rows that differ may be no id at all, so that is a warning. */
    private void report(Event dropped, Event kept) {
        boolean same =
                Series.of(dropped).equals(Series.of(kept)) && dropped.start().equals(kept.start());
        SourceRow other = kept.source();
        findings.add(new Finding(
                FindingCode.DUPLICATE,
                same ? Severity.INFO : Severity.WARNING,
                dropped.source().file(),
                dropped.source().row(),
                words.say(
                        same ? "duplicate" : "duplicate.id",
                        other.file(),
                        other.row(),
                        Quote.of(String.valueOf(dropped.id())))));
    }
}
