package andal.analysis.history;

import andal.plant.Event;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.Phrasebook;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.function.BinaryOperator;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where the log really ends, so that data which have not arrived are not taken for time without failures. */
record DataEnd(JobSettings job, YearMonth period, Phrasebook words, Collection<Finding> findings) {
    /** A log shows that it stops within a month only if it has rows on this many days. */
    private static final int DAYS_OF_A_DENSE_LOG = 30;
    /** And only by a silence that should have held this many days with rows, which is a chance under 0.1%. */
    private static final int DAYS_MISSED = 7;
    /** A silence that should have held fewer rows has a chance of over 5%. */
    private static final double FEW_ROWS = 3;

    /** The first instant that is not covered. The log has at least one row. */
    Instant of(LogOutline log, @Nullable Instant vouched) {
        Instant end = job.observationEnd(period);
        LocalDate closed = job.observation().end();
        if (log.used() == 0 || (closed != null && !closed.isAfter(period.atEndOfMonth()))) {
            return end;
        }
        NavigableSet<LocalDate> days =
                log.rowsByDay().headMap(day(log.lastReported()), true).navigableKeySet();
        LocalDate lastDay = Stream.concat(
                        log.standstills().stream().map(Event::endOrStart),
                        Stream.ofNullable(vouched).map(until -> until.minusSeconds(1)))
                .map(this::day)
                .reduce(days.last(), BinaryOperator.maxBy(Comparator.naturalOrder()));
        if (!lastDay.isBefore(period.atEndOfMonth())) {
            return end;
        }
        YearMonth lastMonth = YearMonth.from(lastDay);
        boolean cutShort = stopsWithinItsMonth(days, lastDay);
        double rowsAMonth =
                log.rowsByDay().values().stream().mapToInt(Integer::intValue).sum()
                        / (YearMonth.from(days.first()).until(lastMonth, ChronoUnit.MONTHS) + 1.0);
        double missed = rowsAMonth * lastMonth.until(period, ChronoUnit.MONTHS);
        // In a sparse log silence is the usual thing.
        if (!cutShort && (missed < 1 || (missed < FEW_ROWS && wasAsSilentBefore(days, lastDay)))) {
            return end;
        }
        LocalDate covered = cutShort ? lastDay : lastMonth.atEndOfMonth();
        findings.add(Finding.general(
                FindingCode.MISSING_MONTH,
                words.say(
                        lastMonth.equals(period) ? "no-data.rest" : "no-data",
                        period,
                        covered,
                        period.atEndOfMonth())));
        return covered.plusDays(1).atStartOfDay(job.timeZone()).toInstant();
    }

    /** Whether an earlier gap was as long, in days or in whole months without rows. */
    private boolean wasAsSilentBefore(NavigableSet<LocalDate> days, LocalDate lastDay) {
        return longestGap(days, ChronoUnit.DAYS::between) > lastDay.until(period.atEndOfMonth(), ChronoUnit.DAYS)
                || longestGap(days, DataEnd::monthsApart) > monthsApart(lastDay, period.atEndOfMonth());
    }

    private static long monthsApart(LocalDate from, LocalDate to) {
        return YearMonth.from(from).until(YearMonth.from(to), ChronoUnit.MONTHS);
    }

    private static long longestGap(NavigableSet<LocalDate> days, ToLongBiFunction<LocalDate, LocalDate> length) {
        long longest = 0;
        LocalDate before = days.first();
        for (LocalDate day : days) {
            longest = Math.max(longest, length.applyAsLong(before, day));
            before = day;
        }
        return longest;
    }

    /** Weekends and holidays are allowed for by the longest gap that the log has had before. */
    private static boolean stopsWithinItsMonth(NavigableSet<LocalDate> days, LocalDate lastDay) {
        long longest = longestGap(days, ChronoUnit.DAYS::between);
        int silence = lastDay.lengthOfMonth() - lastDay.getDayOfMonth();
        double shareWithRows = days.size() / (days.first().until(days.last(), ChronoUnit.DAYS) + 1.0);
        return days.size() >= DAYS_OF_A_DENSE_LOG && silence > longest && silence * shareWithRows > DAYS_MISSED;
    }

    private LocalDate day(Instant instant) {
        return LocalDate.ofInstant(instant, job.timeZone());
    }
}
