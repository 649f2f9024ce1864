package andal.ingest;

import andal.plant.Event;
import andal.plant.EventType;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds each row of an earlier list in a later one, as it was or corrected. The surest kinds of match come first. */
final class RowPairs {
    /** Ids as numbers are ordered: 9 before 10. */
    private static final Comparator<String> ID_ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    /** Rows that share a key are tried against each other only this far, which keeps the work linear. */
    private static final int CANDIDATES = 50;

    private final List<Pair> pairs = new ArrayList<>();
    private List<Event> earlier;
    private List<Event> later;
    private boolean idsAreCounters;

    /** How a later row relates to an earlier one. */
    enum Match {
        /** Equal in all that was read. */
        REPEAT,
        /** The same stop, by its id or its instant. */
        CORRECTION,
        /** The same stop if the later list is a new copy of the earlier, and otherwise perhaps another. */
        LIKENESS
    }

    record Pair(Event earlier, Event later, Match match) {}

    /** All that a row says but its id. */
    record Content(
            @Nullable String machine,
            @Nullable String component,
            EventType type,
            Instant start,
            @Nullable Instant end,
            @Nullable Double downtimeHours,
            @Nullable Double repairHours,
            @Nullable Double cost,
            @Nullable Double meter,
            @Nullable String description,
            @Nullable String mode) {

        static Content of(Event row) {
            return new Content(
                    row.machine(),
                    row.component(),
                    row.type(),
                    row.start(),
                    row.end(),
                    row.downtimeHours(),
                    row.repairHours(),
                    row.cost(),
                    row.meter(),
                    row.description(),
                    row.mode());
        }
    }

    RowPairs(List<Event> earlierRows, List<Event> laterRows) {
        earlier = earlierRows;
        later = laterRows;
        pair(row -> key(Content.of(row), row.id()), (one, other) -> true, Match.REPEAT);
        earlier.sort(Event.ORDER);
        later.sort(Event.ORDER);
        int repeats = pairs.size();
        pair(Content::of, (one, other) -> !one.dateOnly() || idsAgree(one, other), Match.CORRECTION);
        pair(Content::of, (one, other) -> true, Match.LIKENESS);
        List<Pair> alike = pairs.subList(repeats, pairs.size());
        long renumbered = alike.stream()
                .filter(pair -> !idsAgree(pair.earlier(), pair.later()))
                .count();
        idsAreCounters = (renumbered > 1 && Objects.equals(firstId(earlierRows), firstId(laterRows)))
                || restarts(earlierRows, laterRows);
        alike.replaceAll(pair ->
                idsAgree(pair.earlier(), pair.later()) ? new Pair(pair.earlier(), pair.later(), Match.REPEAT) : pair);
        pairByIds();
        pairByTime();
    }

    private void pairByIds() {
        if (!idsAreCounters) {
            pair(
                    row -> row.id() == null ? null : key(row.id(), row.machine(), row.start()),
                    (one, other) -> true,
                    Match.CORRECTION);
            // One line of an order may leave a rolling export as another enters it.
            Map<String, Integer> lines = new HashMap<>();
            pairs.forEach(pair -> countId(lines, pair.earlier()));
            earlier.forEach(row -> countId(lines, row));
            pair(
                    Event::id,
                    (one, other) -> lines.getOrDefault(one.id(), 0) == 1
                            && (Objects.equals(one.machine(), other.machine())
                                    || one.start().equals(other.start())),
                    Match.CORRECTION);
        }
    }

    private static void countId(Map<String, Integer> lines, Event row) {
        if (row.id() != null) {
            lines.merge(row.id(), 1, Integer::sum);
        }
    }

    private void pairByTime() {
        pair(
                row -> key(row.machine(), row.component(), row.type(), row.start()),
                (one, other) -> !one.dateOnly() && idsAgree(one, other),
                Match.CORRECTION);
        pair(row -> key(row.machine(), row.start(), row.description()), this::idsAgree, Match.LIKENESS);
        pair(row -> key(row.machine(), row.start()), this::idsAgree, Match.LIKENESS);
        pair(
                row -> key(row.start(), row.type(), row.downtimeHours(), row.cost(), row.description()),
                this::idsAgree,
                Match.LIKENESS);
        pair(
                row -> key(
                        row.machine(),
                        row.component(),
                        row.type(),
                        Math.floorDiv(row.start().getEpochSecond(), 86_400)),
                this::idsAgree,
                Match.LIKENESS);
    }

    /** Pairs the rows that differ in nothing but their dates, as far as the test allows. */
    void pairMoved(BiPredicate<Event, Event> allowed) {
        pair(
                row -> key(
                        row.machine(), row.component(), row.type(), row.downtimeHours(), row.cost(), row.description()),
                allowed.and(this::idsAgree),
                Match.LIKENESS);
    }

    /** Whether both lists number their rows from the same first id, and mostly mean different stops by one id. */
    static boolean restarts(List<Event> one, List<Event> other) {
        String first = firstId(one);
        if (first == null || !first.equals(firstId(other))) {
            return false;
        }
        Map<String, Instant> starts = new HashMap<>();
        one.stream().filter(row -> row.id() != null).forEach(row -> starts.merge(row.id(), row.start(), RowPairs::min));
        Map<String, Instant> others = new HashMap<>();
        other.stream()
                .filter(row -> starts.containsKey(row.id()))
                .forEach(row -> others.merge(row.id(), row.start(), RowPairs::min));
        return 2
                        * others.entrySet().stream()
                                .filter(id -> !id.getValue().equals(starts.get(id.getKey())))
                                .count()
                > others.size();
    }

    private static @Nullable String firstId(List<Event> rows) {
        return rows.stream()
                .map(Event::id)
                .filter(Objects::nonNull)
                .min(ID_ORDER)
                .orElse(null);
    }

    private static Instant min(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    private boolean idsAgree(Event one, Event other) {
        return idsAreCounters
                || one.id() == null
                || other.id() == null
                || one.id().equals(other.id());
    }

    private static Object key(@Nullable Object... parts) {
        return Arrays.asList(parts);
    }

    private void pair(Function<Event, @Nullable Object> key, BiPredicate<Event, Event> fits, Match match) {
        Map<Object, Deque<Integer>> waiting = new HashMap<>();
        for (int i = 0; i < earlier.size() && !later.isEmpty(); i++) {
            Object own = key.apply(earlier.get(i));
            if (own != null) {
                waiting.computeIfAbsent(own, any -> new ArrayDeque<>(1)).add(i);
            }
        }
        boolean[] taken = new boolean[earlier.size()];
        List<Event> laterLeft = new ArrayList<>();
        for (Event row : later) {
            Deque<Integer> alike = waiting.isEmpty() ? null : waiting.get(key.apply(row));
            Integer found = alike == null ? null : take(alike, row, fits);
            if (found == null) {
                laterLeft.add(row);
            } else {
                taken[found] = true;
                pairs.add(new Pair(earlier.get(found), row, match));
            }
        }
        List<Event> earlierLeft = new ArrayList<>();
        for (int i = 0; i < taken.length; i++) {
            if (!taken[i]) {
                earlierLeft.add(earlier.get(i));
            }
        }
        earlier = earlierLeft;
        later = laterLeft;
    }

    private @Nullable Integer take(Deque<Integer> alike, Event row, BiPredicate<Event, Event> fits) {
        int tried = 0;
        for (Integer index : alike) {
            if (fits.test(earlier.get(index), row)) {
                alike.remove(index);
                return index;
            } else if (++tried == CANDIDATES) {
                break;
            }
        }
        return null;
    }

    List<Pair> pairs() {
        return pairs;
    }

    /** The earlier rows without a partner, in order of time. */
    List<Event> missing() {
        return earlier;
    }

    /** The later rows without a partner, in order of time. */
    List<Event> added() {
        return later;
    }
}
