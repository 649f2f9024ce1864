package andal.analysis.history;

import java.time.Instant;

/** Measures a machine's use in the job's unit. */
sealed interface Gauge permits OperatingClock, Odometer {
    /** Zero if the instants are not in order. */
    double between(Instant from, Instant to);

    /** The instant from which the life after this stop is measured. */
    Instant resumes(Stop stop);

    /** The use in one unit of calendar time, which for distance or cycles is an hour; zero if unknown. */
    double share();
}
