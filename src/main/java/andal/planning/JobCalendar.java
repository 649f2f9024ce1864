package andal.planning;

import andal.plant.LifeUnit;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;

/** Turns operating time into days of the calendar, from the end of observation on. */
public record JobCalendar(Instant observationEnd, ZoneId zone, LifeUnit unit) {
    public static final int MONTHS_AHEAD = 3;
    private static final double SECONDS_IN_HOUR = 3600;
    /** About 300 years, which keeps a date's year to four digits. */
    private static final double MOST_SECONDS = 1e10;

    /** The instant at which so much operating time will have passed; negative for the past. */
    public Instant after(Instant from, double operatingTime, double operatingShare) {
        return from.plusSeconds(Math.round(Math.max(
                -MOST_SECONDS,
                Math.min(MOST_SECONDS, unit.toHours(operatingTime) / operatingShare * SECONDS_IN_HOUR))));
    }

    public LocalDate day(Instant instant) {
        return LocalDate.ofInstant(instant, zone);
    }

    /** The days in the coming three months on which a job falls, at most one entry a day. */
    public List<LocalDate> occurrences(Instant due, double interval, double operatingShare) {
        Instant first = due.isBefore(observationEnd) ? observationEnd : due;
        LocalDate horizon = day(observationEnd).plusMonths(MONTHS_AHEAD);
        double step = Math.max(interval, unit.fromHours(12) * operatingShare);
        return IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> day(after(first, i * step, operatingShare)))
                .takeWhile(horizon::isAfter)
                .distinct()
                .toList();
    }
}
