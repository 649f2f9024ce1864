package andal.analysis.history;

import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.Phrasebook;
import andal.plant.PlantRecords;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Finds where the log really ends, so that data which have not arrived are not taken for time without failures. */
record DataEnd(JobSettings job, YearMonth period, Phrasebook words, Collection<Finding> findings) {
    private static final int SECONDS_IN_DAY = 86_400;
    /** A log shows that it stops within a month only if it has rows on this many days. */
    private static final int DAYS_OF_A_DENSE_LOG = 30;
    /** And only by a silence that should have held this many days with rows, which is a chance under 0.1%. */
    private static final int DAYS_MISSED = 7;

    /** The first instant that is not covered. The records hold at least one event. */
    Instant of(PlantRecords records) {
        Instant end = job.observationEnd(period);
        LocalDate closed = job.observation().end();
        if (closed != null && !closed.isAfter(period.atEndOfMonth())) {
            return end;
        }
        Instant first = records.events().stream()
                .map(Event::start)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Instant last = records.events().stream()
                .map(DataEnd::reach)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Instant vouched = records.vouchedUntil();
        if (!last.isBefore(end) || (vouched != null && !vouched.isBefore(end))) {
            return end;
        }
        LocalDate lastDay = day(vouched != null && vouched.isAfter(last) ? vouched.minusSeconds(1) : last);
        YearMonth lastMonth = YearMonth.from(lastDay);
        boolean cutShort = stopsWithinItsMonth(records.events(), first, lastDay);
        double rowsAMonth =
                records.events().size() / (YearMonth.from(day(first)).until(lastMonth, ChronoUnit.MONTHS) + 1.0);
        // In a log that would have had less than one row by now, silence is the usual thing.
        if (!cutShort && rowsAMonth * lastMonth.until(period, ChronoUnit.MONTHS) < 1) {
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

    /** A long shutdown explains the silence during it. */
    private static Instant reach(Event event) {
        return event.type() == EventType.SHUTDOWN || event.type() == EventType.OVERHAUL
                ? event.endOrStart()
                : event.start();
    }

    /** Weekends and holidays are allowed for by the longest gap that the log has had before. */
    private static boolean stopsWithinItsMonth(List<Event> events, Instant first, LocalDate lastDay) {
        BitSet days = new BitSet();
        events.forEach(
                event -> days.set((int) ((event.start().getEpochSecond() - first.getEpochSecond()) / SECONDS_IN_DAY)));
        int longest = 0;
        for (int day = 0, next = days.nextSetBit(1); next > 0; day = next, next = days.nextSetBit(day + 1)) {
            longest = Math.max(longest, next - day);
        }
        int silence = lastDay.lengthOfMonth() - lastDay.getDayOfMonth();
        return days.cardinality() >= DAYS_OF_A_DENSE_LOG
                && silence > longest
                && (double) silence * days.cardinality() / days.length() > DAYS_MISSED;
    }

    private LocalDate day(Instant instant) {
        return LocalDate.ofInstant(instant, job.timeZone());
    }
}
