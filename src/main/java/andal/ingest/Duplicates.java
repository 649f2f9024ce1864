package andal.ingest;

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
    private final Phrasebook words;
    private final List<Finding> findings;

    /** An event and the index of the file it came from; later files have higher ones. */
    record Filed(Event event, int file) {}

    private record Key(@Nullable String machine, @Nullable String component, EventType type) {}

    Duplicates(Phrasebook words, List<Finding> findings) {
        this.words = words;
        this.findings = findings;
    }

    /** Returns the rest in order of time. Of two rows the one that knows the end is kept, then the later file's, as a correction. */
    List<Filed> remove(List<Filed> all) {
        Comparator<Filed> preference = Comparator.comparing(
                        (Filed row) -> row.event().end() == null)
                .thenComparing(Filed::file, Comparator.reverseOrder())
                .thenComparing(Filed::event, Event.ORDER);
        Map<String, Filed> byId = new HashMap<>();
        all.stream()
                .filter(Duplicates::hasId)
                .forEach(row -> byId.merge(
                        Objects.requireNonNull(row.event().id()),
                        row,
                        (one, other) -> preference.compare(other, one) < 0 ? other : one));
        List<Filed> ordered = new ArrayList<>(all.size());
        for (Filed row : all) {
            Filed kept =
                    hasId(row) ? Objects.requireNonNull(byId.get(row.event().id())) : row;
            if (kept.event().source().equals(row.event().source()) && kept.file() == row.file()) {
                ordered.add(row);
            } else {
                report(row.event(), kept.event());
            }
        }
        ordered.sort(Comparator.comparing((Filed row) -> row.event().start()).thenComparing(preference));
        List<Filed> distinct = new ArrayList<>(ordered.size());
        Map<Key, Event> latest = new HashMap<>();
        for (Filed row : ordered) {
            Event event = row.event();
            Event before = latest.get(key(event));
            if (before != null && before.start().equals(event.start()) && event.type() != EventType.IGNORE) {
                report(event, before);
            } else {
                latest.put(key(event), event);
                distinct.add(row);
            }
        }
        return distinct;
    }

    private static boolean hasId(Filed row) {
        return row.event().id() != null && row.event().type() != EventType.IGNORE;
    }

    private static Key key(Event event) {
        return new Key(event.machine(), event.component(), event.type());
    }

    /** An id shared by rows that differ may be no id at all, so that is a warning. */
    private void report(Event dropped, Event kept) {
        boolean same = key(dropped).equals(key(kept)) && dropped.start().equals(kept.start());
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
                        RowValues.quote(String.valueOf(dropped.id())))));
    }
}
