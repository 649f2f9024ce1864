package andal.plant;

import java.time.Duration;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The job's {@code observation} section.
 *
 * @param end the last day observed, for a closed study
 * @param start the day from which the log is complete; null leaves it to the log
 * @param mergeGap a component's rows that lie no further apart are one stop; null where the job does not say
 */
public record ObservationSettings(
        @Nullable LocalDate end,
        Clock clock,
        double hoursPerWeek,
        @Nullable LocalDate start,
        @Nullable Duration mergeGap) {
    public static final double HOURS_IN_WEEK = 168;

    /** Under the running clock, any stop of a machine stops its other components' clocks. */
    public enum Clock implements Keyed {
        CALENDAR,
        RUNNING
    }

    public ObservationSettings(@Nullable LocalDate end, Clock clock, double hoursPerWeek) {
        this(end, clock, hoursPerWeek, null, null);
    }

    /** The share of the calendar in which the plant runs. */
    public double runningShare() {
        return hoursPerWeek / HOURS_IN_WEEK;
    }
}
