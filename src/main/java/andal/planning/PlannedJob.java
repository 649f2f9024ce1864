package andal.planning;

import andal.plant.Keyed;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A recurring job and when it next falls due.
 *
 * @param interval in operating time; for a grouped replacement, the rounded one
 * @param due null for a component without dates, as are the chances
 * @param dates its days in the coming three months; an overdue job takes the first of them
 */
public record PlannedJob(
        String machine,
        String component,
        Kind task,
        double interval,
        @Nullable LocalDate due,
        boolean overdue,
        @Nullable Double chanceOfFailureBeforeDue,
        @Nullable Double chanceOfFailureNextMonth,
        List<LocalDate> dates) {
    /** What is done. */
    public enum Kind implements Keyed {
        REPLACE,
        INSPECT,
        FAILURE_FINDING
    }

    /** For a component whose record has no dates. */
    public static PlannedJob undated(String machine, String component, Kind task, double interval) {
        return new PlannedJob(machine, component, task, interval, null, false, null, null, List.of());
    }
}
