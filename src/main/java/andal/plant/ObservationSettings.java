package andal.plant;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The job's {@code observation} section.
 *
 * @param end the last day observed, for a closed study
 */
public record ObservationSettings(@Nullable LocalDate end, Clock clock, double hoursPerWeek) {
    /** Under the running clock, any stop of a machine stops its other components' clocks. */
    public enum Clock implements Keyed {
        CALENDAR,
        RUNNING
    }
}
