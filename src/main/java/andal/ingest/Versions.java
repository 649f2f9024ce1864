package andal.ingest;

import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Phrasebook;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which rows of a file's versions are in force: all, but those that a later version replaces or withdraws. */
final class Versions {
    private static final Duration DAY = Duration.ofDays(1);

    private final ZoneId zone;
    private final Instant end;
    private final Phrasebook words;
    private final List<Finding> findings;
    private final List<SourceFile> superseded = new ArrayList<>();

    /** The rows of one version that the period's report covers. */
    record InForce(ReadFile file, List<Event> events, List<SkippedRow> skipped, boolean newest) {}

    /** What is left of a version as the later ones come. */
    private static final class Remains {
        private final ReadFile file;
        private final Instant first;
        private final Instant last;
        private List<Event> events;
        private List<SkippedRow> skipped;
        private List<Event> doubtful = List.of();

        Remains(ReadFile file) {
            this.file = file;
            events = file.parsed().events();
            skipped = file.parsed().skipped();
            first = Event.firstStart(events).orElse(Instant.MAX);
            last = Event.lastStart(events).orElse(Instant.MIN);
        }
    }

    Versions(ZoneId zone, Instant end, Phrasebook words, List<Finding> findings) {
        this.zone = zone;
        this.end = end;
        this.words = words;
        this.findings = findings;
    }

    /**
     * Takes one file's versions, oldest first, and returns those that bear on the period in the same order. Given only
     * these, it returns the same again, which lets an archive leave out the rest.
     */
    List<InForce> inForce(List<ReadFile> versions) {
        List<ReadFile> bearing =
                versions.stream().filter(this::bearsOnThePeriod).toList();
        List<Remains> folded = fold(bearing);
        while (folded.size() > 1 && isSpent(folded.get(0))) {
            int spent = (int) folded.subList(0, folded.size() - 1).stream()
                    .takeWhile(Versions::isSpent)
                    .count();
            bearing.subList(0, spent).forEach(version -> superseded.add(version.source()));
            bearing = bearing.subList(spent, bearing.size());
            folded = fold(bearing);
        }
        List<InForce> inForce = new ArrayList<>();
        for (Remains version : folded) {
            inForce.add(new InForce(
                    version.file,
                    version.events.stream()
                            .filter(row -> row.start().isBefore(end))
                            .toList(),
                    version.skipped.stream().filter(this::isInThePeriod).toList(),
                    inForce.size() == folded.size() - 1));
        }
        if (folded.size() > 1) {
            reportKeptRows(inForce, folded.get(folded.size() - 1));
        }
        return inForce;
    }

    /** The versions of which nothing is left, and which no later run needs to read. */
    List<SourceFile> superseded() {
        return superseded;
    }

    private boolean bearsOnThePeriod(ReadFile version) {
        ParsedFile parsed = version.parsed();
        return parsed.events().isEmpty()
                || !parsed.lifetimes().isEmpty()
                || !parsed.ages().isEmpty()
                || parsed.events().stream().anyMatch(row -> row.start().isBefore(end))
                || parsed.skipped().stream().anyMatch(row -> row.rejection() != null && isInThePeriod(row));
    }

    private boolean isInThePeriod(SkippedRow row) {
        return row.near() == null || row.near().isBefore(end);
    }

    private static boolean isSpent(Remains version) {
        return version.events.isEmpty() && version.skipped.stream().noneMatch(row -> row.rejection() != null);
    }

    private List<Remains> fold(List<ReadFile> versions) {
        List<Remains> folded = new ArrayList<>();
        Map<String, Remains> holders = new HashMap<>();
        Set<Event> spared = Collections.newSetFromMap(new IdentityHashMap<>());
        Remains before = null;
        for (ReadFile version : versions) {
            Remains next = new Remains(version);
            if (before != null && !next.events.isEmpty()) {
                reissue(folded, before, next, holders, spared);
            }
            for (Remains old : folded) {
                old.skipped = old.skipped.stream()
                        .filter(row -> spans(old, row.near()) && !spans(next, row.near()))
                        .toList();
            }
            folded.add(next);
            if (folded.size() < versions.size()) {
                next.events.stream().filter(row -> row.id() != null).forEach(row -> holders.put(row.id(), next));
            }
            before = next.events.isEmpty() ? before : next;
        }
        return folded;
    }

    /** Looks only at the versions that the new one can concern, since years of monthly exports share one name. */
    private void reissue(
            List<Remains> folded, Remains before, Remains next, Map<String, Remains> holders, Set<Event> spared) {
        Set<String> ids = new HashSet<>();
        Set<Remains> concerned = new HashSet<>(Set.of(before));
        for (Event row : next.events) {
            Remains holder = holders.get(row.id());
            if (holder != null) {
                ids.add(row.id());
                concerned.add(holder);
            }
        }
        Instant from = next.first.minus(DAY);
        Instant to = next.last.plus(DAY);
        List<Remains> near = folded.stream()
                .filter(old -> concerned.contains(old) || (old.first.isBefore(to) && old.last.isAfter(from)))
                .toList();
        List<Event> standing = new ArrayList<>();
        near.forEach(old -> old.events.stream()
                .filter(row -> old.equals(before)
                        || ids.contains(row.id())
                        || (row.start().isAfter(from) && row.start().isBefore(to)))
                .forEach(standing::add));
        Reissue reissue = new Reissue(standing, spared, before.file.parsed(), next.file.parsed(), zone);
        near.forEach(old -> old.events =
                old.events.stream().filter(row -> !reissue.removes(row)).toList());
        next.doubtful = reissue.doubtful();
        next.doubtful.stream()
                .filter(row -> !row.start().isBefore(next.first) && !row.start().isAfter(next.last))
                .forEach(spared::add);
    }

    /** A skipped row cannot be compared, so it goes with the next version of its month, or with its own if it lies outside. */
    private boolean spans(Remains version, @Nullable Instant day) {
        return day != null
                && !version.first.isAfter(version.last)
                && !month(version.first).isAfter(month(day))
                && !month(version.last).isBefore(month(day));
    }

    private void reportKeptRows(List<InForce> versions, Remains newest) {
        List<Event> doubtful = counted(newest.doubtful);
        List<Event> kept = doubtful.isEmpty()
                ? counted(versions.stream()
                        .filter(version -> !version.newest())
                        .flatMap(version -> version.events().stream())
                        .toList())
                : doubtful;
        if (!kept.isEmpty()) {
            FindingCode code = doubtful.isEmpty() ? FindingCode.KEPT_ROWS : FindingCode.SHRUNKEN_MONTH;
            findings.add(new Finding(
                    code,
                    code.severity(),
                    newest.file.name(),
                    null,
                    words.say(
                            code.key(),
                            words.count(kept.size()),
                            LocalDate.ofInstant(Event.firstStart(kept).orElseThrow(), zone),
                            LocalDate.ofInstant(Event.lastStart(kept).orElseThrow(), zone))));
        }
    }

    private List<Event> counted(List<Event> rows) {
        return rows.stream()
                .filter(row -> row.type() != EventType.IGNORE && row.start().isBefore(end))
                .toList();
    }

    private YearMonth month(Instant instant) {
        return YearMonth.from(LocalDate.ofInstant(instant, zone));
    }
}
