package andal.analysis.history;

import java.time.Instant;
import java.util.List;

/**
 * The span over which a dated component was observed, and all its stops.
 *
 * <p>A stop may lie before {@code from}, where the log is not complete yet, or after a retirement. It counts in totals,
 * but a rate must leave it out.
 *
 * @param from the opening of its machine's log, or its installation
 * @param to where the data end, or its retirement; exclusive
 * @param length the operating time between the two, in the job's unit
 * @param retired whether it is out of service by the end of the period, and so has no future
 * @param stops in order of time
 */
public record Timeline(Instant from, Instant to, double length, boolean retired, List<LoggedStop> stops) {

    /** Whether the stop began within the span. */
    public boolean covers(LoggedStop stop) {
        return !stop.start().isBefore(from) && stop.start().isBefore(to);
    }
}
