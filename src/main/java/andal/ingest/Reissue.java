package andal.ingest;

import andal.ingest.RowPairs.Match;
import andal.ingest.RowPairs.Pair;
import andal.plant.Event;
import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What a new version of a file shows of the rows before it.
 *
 * <p>A row goes if the new version repeats or corrects it. A row that it merely lacks goes only if the version is plainly
 * a full copy of that time: it repeats most rows there, and some before the one that it lacks.
 */
final class Reissue {
    /** A month that is cut to under half, from at least this many rows, may have been cut by accident. */
    private static final int NOTICEABLE_MONTH = 4;
    /** A machine or a type that lacks all of at least this many rows may have been filtered out. */
    private static final int NOTICEABLE_GROUP = 3;

    private static final int MOST_DATES_MENDED = 3;

    private final ZoneId zone;
    private final ParsedFile version;
    private final Instant first;
    private final Instant last;
    private final Set<Event> gone = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Event> doubtful = new ArrayList<>();

    /**
     * The new version has at least one event.
     *
     * @param standing the earlier rows that it could concern, among them all that stand of the version before
     * @param spared those that a version between has lacked already, so that lacking them again shows nothing new
     */
    Reissue(List<Event> standing, Set<Event> spared, ParsedFile before, ParsedFile version, ZoneId zone) {
        this.zone = zone;
        this.version = version;
        this.first = Event.firstStart(version.events()).orElseThrow();
        this.last = Event.lastStart(version.events()).orElseThrow();
        Instant firstBefore = Event.firstStart(before.events()).orElse(first);
        Instant lastBefore = Event.lastStart(before.events()).orElse(last);
        RowPairs rows = new RowPairs(standing, version.events());
        long spanned = standing.stream()
                .filter(row -> isSpanned(row) && !spared.contains(row))
                .count();
        long paired =
                rows.pairs().stream().filter(pair -> isSpanned(pair.earlier())).count();
        boolean fromTheSameStart = first.equals(firstBefore);
        boolean repeats = rows.pairs().stream().anyMatch(pair -> pair.match() == Match.REPEAT);
        boolean copy = 2 * paired > spanned && (repeats || (fromTheSameStart && !last.isBefore(lastBefore)));
        if (copy && rows.missing().size() == rows.added().size() && rows.added().size() <= MOST_DATES_MENDED) {
            rows.pairMoved((old, moved) -> !spared.contains(old) && isMendedDate(old, moved, rows));
        }
        rows.pairs().stream()
                .filter(pair -> copy || pair.match() != Match.LIKENESS)
                .forEach(pair -> gone.add(pair.earlier()));
        if (copy) {
            withdraw(rows, fromTheSameStart, unreadable(before).or(spared::contains));
        }
        noteDoubts(standing, firstBefore, lastBefore);
    }

    /** A window that moves on leaves its first rows behind, and there is no doubt about those. */
    private void noteDoubts(List<Event> standing, Instant firstBefore, Instant lastBefore) {
        boolean movesOn = last.isAfter(lastBefore);
        standing.stream()
                .filter(row -> !gone.contains(row) && !(movesOn && !row.start().isAfter(first)))
                .filter(row -> isSpanned(row)
                        || (!row.start().isBefore(firstBefore) && !row.start().isAfter(lastBefore)))
                .forEach(doubtful::add);
    }

    /**
     * For a row outside the new version's span. A first row that is gone may have left a rolling window, unless it is the
     * only change, and is still the first or has only its year mended.
     */
    private boolean isMendedDate(Event old, Event moved, RowPairs rows) {
        if (old.start().isBefore(first)) {
            boolean yearMended = MonthDay.from(day(old)).equals(MonthDay.from(day(moved)))
                    && moved.start().isBefore(last);
            return rows.added().size() == 1 && (moved.start().equals(first) || yearMended);
        }
        return old.start().isAfter(last);
    }

    private void withdraw(RowPairs rows, boolean fromTheSameStart, Predicate<Event> excused) {
        List<Event> missing = rows.missing().stream().filter(this::isSpanned).toList();
        if (missing.isEmpty()) {
            return;
        }
        List<Instant> found = rows.pairs().stream()
                .map(Pair::earlier)
                .map(Event::start)
                .sorted()
                .toList();
        Predicate<Event> unsure = inACutMonth(missing, found)
                .or(filteredOut(missing, row -> Optional.ofNullable(row.machine())))
                .or(filteredOut(missing, Event::type))
                .or(excused);
        // The missing rows come in runs between those that were found.
        Map<Integer, List<Event>> runs = new HashMap<>();
        int before = 0;
        for (Event row : missing) {
            while (before < found.size() && !found.get(before).isAfter(row.start())) {
                before++;
            }
            runs.computeIfAbsent(before, count -> new ArrayList<>()).add(row);
        }
        runs.forEach((foundBefore, run) -> {
            if (foundBefore >= run.size() || fromTheSameStart) {
                run.stream()
                        .filter(unsure.negate())
                        .filter(row -> fromTheSameStart || row.start().isAfter(first))
                        .forEach(gone::add);
            }
        });
    }

    private Predicate<Event> inACutMonth(List<Event> missing, List<Instant> found) {
        Map<YearMonth, Long> lacking =
                missing.stream().collect(Collectors.groupingBy(row -> month(row.start()), Collectors.counting()));
        Map<YearMonth, Long> there = found.stream().collect(Collectors.groupingBy(this::month, Collectors.counting()));
        return row -> {
            long lost = lacking.getOrDefault(month(row.start()), 0L);
            long kept = there.getOrDefault(month(row.start()), 0L);
            return lost + kept >= NOTICEABLE_MONTH && lost > kept;
        };
    }

    private Predicate<Event> filteredOut(List<Event> missing, Function<Event, Object> group) {
        Set<Object> present = version.events().stream().map(group).collect(Collectors.toSet());
        Map<Object, Long> lacking = missing.stream().collect(Collectors.groupingBy(group, Collectors.counting()));
        return row ->
                !present.contains(group.apply(row)) && lacking.getOrDefault(group.apply(row), 0L) >= NOTICEABLE_GROUP;
    }

    /** A row that is still there but can no longer be read was not withdrawn. One without a date could be any. */
    private Predicate<Event> unreadable(ParsedFile before) {
        Set<LocalDate> days = new HashSet<>();
        rejections(version).forEach(near -> days.add(LocalDate.ofInstant(near, zone)));
        boolean undated = rejections(version).size() > rejections(before).size()
                && rejections(version).contains(first);
        return row -> undated || days.contains(day(row));
    }

    private static List<Instant> rejections(ParsedFile file) {
        return file.skipped().stream()
                .filter(row -> row.rejection() != null)
                .map(SkippedRow::near)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Whether the row was repeated, corrected or withdrawn. */
    boolean removes(Event row) {
        return gone.contains(row);
    }

    /** The rows that stay although the new version might have been meant to drop them. */
    List<Event> doubtful() {
        return doubtful;
    }

    private boolean isSpanned(Event row) {
        return !row.start().isBefore(first) && !row.start().isAfter(last);
    }

    private LocalDate day(Event row) {
        return LocalDate.ofInstant(row.start(), zone);
    }

    private YearMonth month(Instant instant) {
        return YearMonth.from(LocalDate.ofInstant(instant, zone));
    }
}
