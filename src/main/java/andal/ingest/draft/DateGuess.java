package andal.ingest.draft;

import andal.ingest.cell.DateText;
import andal.ingest.cell.Stamp;
import andal.ingest.cell.TimeText;
import andal.ingest.header.Shape;
import andal.ingest.profile.ColumnProfile;
import andal.ingest.table.Row;
import andal.ingest.vocabulary.Hint;
import andal.plant.InputSettings.DateOrder;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the start and the end among columns that hold dates and times, under headers in any language. */
final class DateGuess {
    private static final double MOSTLY = 0.9;
    /** Downtimes in hours and minutes rarely reach this, and times of day often do. */
    private static final int MORNING = 6;

    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    private static final Pattern MONTH = Pattern.compile("0?[1-9]|1[0-2]");
    private static final Pattern DAY = Pattern.compile("0?[1-9]|[12]\\d|3[01]");

    private final List<ColumnProfile> unread;
    private final List<Row> sample;

    DateGuess(List<ColumnProfile> unread, List<Row> sample) {
        this.unread = unread;
        this.sample = sample;
    }

    /** Of columns that are alike by their headers, the earlier date is the start. Numbers count only for want of dates. */
    Optional<ColumnProfile> start() {
        List<ColumnProfile> dates = dated().toList();
        return (dates.isEmpty()
                        ? unread.stream().filter(column -> column.isNumericDate() && !column.hints(Hint.KEY))
                        : dates.stream())
                .max(Comparator.comparingInt(DateGuess::meritAsStart)
                        .thenComparing(column -> dates.stream()
                                .filter(other -> follows(other, column.index()))
                                .count())
                        .thenComparing(ColumnProfile::index, Comparator.reverseOrder()));
    }

    /** Where the header names only a target, the day of the order or the end: a column that speaks of the actual start. */
    Optional<ColumnProfile> betterStartThan(ColumnProfile named) {
        return dated().filter(column ->
                        Stream.of(Hint.TARGET, Hint.PAPERWORK, Hint.END).anyMatch(named::hints))
                .filter(column -> meritAsStart(column) >= 1 && !column.hints(Hint.PAPERWORK))
                .max(Comparator.comparingInt(DateGuess::meritAsStart));
    }

    /** Never a target, whether its header says so or it lies a fixed time after every start. Else the soonest. */
    Optional<ColumnProfile> end(ColumnProfile start) {
        return (start.isNumericDate() ? unread.stream().filter(ColumnProfile::isNumericDate) : dated())
                .filter(column -> column.index() != start.index()
                        && (column.hints(Hint.ACTUAL) || !column.hints(Hint.TARGET))
                        && !column.hints(Hint.OTHER)
                        && follows(column, start.index())
                        && (column.hints(Hint.END)
                                || (!column.hints(Hint.PAPERWORK) && !isDeadline(column, start.index()))))
                .max(Comparator.comparing((ColumnProfile column) -> column.hints(Hint.ACTUAL))
                        .thenComparing(column -> column.hints(Hint.END) || !column.hints(Hint.START))
                        .thenComparing(column -> -median(gaps(column.index(), start.index()))));
    }

    /** Three neighbours that hold a year, first or last, and numbers that months and days can have. */
    List<ColumnProfile> inThreeColumns() {
        for (int i = 0; i + 3 <= unread.size(); i++) {
            List<ColumnProfile> three = unread.subList(i, i + 3);
            if (three.get(2).index() == three.get(0).index() + 2
                    && (holds(three.get(0), YEAR) || holds(three.get(2), YEAR))
                    && three.stream().filter(column -> holds(column, DAY)).count() == 2
                    && three.stream().anyMatch(column -> holds(column, MONTH))) {
                return three;
            }
        }
        return List.of();
    }

    private static boolean holds(ColumnProfile column, Pattern form) {
        return column.share(form.asMatchPredicate()) >= MOSTLY;
    }

    /** The time of day that stands right of a column. */
    Optional<ColumnProfile> timeAfter(ColumnProfile left) {
        return unread.stream()
                .filter(column ->
                        column.index() == left.index() + 1 && left.shape() != Shape.DATE_AND_TIME && isClock(column))
                .findFirst();
    }

    /** From and to, which may stand far from their date. */
    Optional<ColumnProfile> firstOfTwoTimes() {
        return unread.stream()
                .filter(column -> isClock(column) && timeAfter(column).isPresent())
                .findFirst();
    }

    private static boolean isClock(ColumnProfile column) {
        return column.shape() == Shape.TIME && !column.hints(Hint.DOWNTIME) && column.share(DateGuess::isDaytime) > 0.4;
    }

    private Stream<ColumnProfile> dated() {
        return unread.stream().filter(column -> column.shape().isDated());
    }

    private static int meritAsStart(ColumnProfile column) {
        return (column.hints(Hint.ACTUAL) ? 3 : 0)
                + (column.hints(Hint.START) ? 2 : 0)
                - (column.hints(Hint.PAPERWORK) ? 1 : 0)
                - (column.isNearlyFull() ? 0 : 2)
                - (column.hints(Hint.END) ? 5 : 0)
                - (column.hints(Hint.TARGET) ? 6 : 0)
                - (column.hints(Hint.OTHER) || (column.distinct() == 1 && column.filled() > 2) ? 8 : 0);
    }

    private boolean follows(ColumnProfile column, int start) {
        long[] gaps = gaps(column.index(), start);
        return column.index() != start
                && Arrays.stream(gaps).anyMatch(gap -> gap > 0)
                && Arrays.stream(gaps).filter(gap -> gap >= 0).count() >= MOSTLY * gaps.length;
    }

    private boolean isDeadline(ColumnProfile column, int start) {
        long[] gaps = gaps(column.index(), start);
        return Arrays.stream(gaps).distinct().count() <= 3
                && Arrays.stream(gaps).allMatch(gap -> gap > 0 && gap % 86_400 == 0);
    }

    /** In seconds. It is not yet known whether day or month comes first, so the nearer reading stands. */
    private long[] gaps(int later, int earlier) {
        List<Long> gaps = new ArrayList<>();
        for (Row row : sample) {
            Stream.of(DateOrder.DMY, DateOrder.MDY)
                    .map(order -> gap(seconds(row.cell(later), order), seconds(row.cell(earlier), order)))
                    .filter(Objects::nonNull)
                    .min(Comparator.comparingLong(Math::abs))
                    .ifPresent(gaps::add);
        }
        return gaps.stream().mapToLong(Long::longValue).sorted().toArray();
    }

    private static @Nullable Long gap(@Nullable Long later, @Nullable Long earlier) {
        return later == null || earlier == null ? null : later - earlier;
    }

    private static @Nullable Long seconds(String cell, DateOrder order) {
        DateText text = DateText.parse(cell);
        Stamp stamp = text == null ? null : text.read(order);
        return stamp == null
                ? null
                : stamp.on(Objects.requireNonNull(stamp.date()), ZoneOffset.UTC).toEpochSecond();
    }

    private static long median(long[] sorted) {
        return sorted[sorted.length / 2];
    }

    private static boolean isDaytime(String cell) {
        Stamp time = TimeText.parse(cell);
        return time != null && Objects.requireNonNull(time.timeOfDay()).toHours() >= MORNING;
    }
}
