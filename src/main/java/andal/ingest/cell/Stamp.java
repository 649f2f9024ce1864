package andal.ingest.cell;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** A date, a time of day, or both, as far as a cell gives them. */
public record Stamp(
        @Nullable LocalDate date,
        @Nullable Duration timeOfDay,
        @Nullable ZoneOffset offset) {
    public static final Stamp EMPTY = new Stamp(null, null, null);

    private static final int SECONDS_IN_DAY = 86_400;

    public Stamp dateAlone() {
        return new Stamp(date, null, null);
    }

    /** The later cell's parts win, except that a date alone leaves the time as it is. */
    public Stamp completedBy(Stamp later) {
        return new Stamp(
                later.date == null ? date : later.date,
                later.timeOfDay == null ? timeOfDay : later.timeOfDay,
                later.offset == null ? offset : later.offset);
    }

    /** On the given day; 24:00 is the following midnight. */
    public ZonedDateTime on(LocalDate day, ZoneId zone) {
        Duration time = timeOfDay == null ? Duration.ZERO : timeOfDay;
        LocalDateTime local = time.getSeconds() >= 0 && time.getSeconds() < SECONDS_IN_DAY
                ? withinTheDay(day, (int) time.getSeconds(), time.getNano())
                : day.atStartOfDay().plus(time);
        return local.atZone(offset == null ? zone : offset);
    }

    /** Adding a duration divides long numbers, which the quick compiler leaves to a call. */
    private static LocalDateTime withinTheDay(LocalDate day, int seconds, int nanos) {
        return day.atTime(seconds / 3600, seconds / 60 % 60, seconds % 60, nanos);
    }
}
