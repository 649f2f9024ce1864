package andal.analysis.history;

import andal.plant.Event;
import andal.plant.JobSettings;
import andal.plant.LifeUnit;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/** A machine's clock: calendar time, less the stops, scaled for shift work. */
final class OperatingClock implements Gauge {
    private static final double MILLIS_IN_HOUR = 3_600_000;

    private final long[] starts;
    private final long[] ends;
    private final long[] stoppedBefore;
    private final double share;
    private final LifeUnit unit;

    /** A time in which the clock stands still. */
    record Pause(Instant start, Instant end) {
        static Pause of(Event row) {
            return new Pause(row.start(), row.endOrStart());
        }
    }

    /** The stops may overlap and come in any order. Sorting their starts and ends apart keeps the time that they cover. */
    OperatingClock(List<Pause> stops, JobSettings job) {
        long[] from = new long[stops.size()];
        long[] to = new long[stops.size()];
        for (int i = 0; i < from.length; i++) {
            from[i] = stops.get(i).start().toEpochMilli();
            to[i] = stops.get(i).end().toEpochMilli();
        }
        Arrays.sort(from);
        Arrays.sort(to);
        int count = 0;
        for (int i = 0; i < from.length; i++) {
            if (count == 0 || from[i] > to[count - 1]) {
                from[count++] = from[i];
            }
            to[count - 1] = to[i];
        }
        this.starts = Arrays.copyOf(from, count);
        this.ends = Arrays.copyOf(to, count);
        this.stoppedBefore = new long[count];
        for (int i = 1; i < count; i++) {
            stoppedBefore[i] = stoppedBefore[i - 1] + ends[i - 1] - starts[i - 1];
        }
        this.share = job.observation().runningShare();
        this.unit = job.timeUnit().clock();
    }

    @Override
    public double between(Instant from, Instant to) {
        return unit.fromHours(runningHours(from, to) * share);
    }

    /** Calendar hours outside the stops. */
    double runningHours(Instant from, Instant to) {
        return Math.max(0, reading(to) - reading(from)) / MILLIS_IN_HOUR;
    }

    @Override
    public Instant resumes(Stop stop) {
        return stop.end();
    }

    double calendarTime(Instant from, Instant to) {
        return unit.fromHours(Duration.between(from, to).toMillis() / MILLIS_IN_HOUR);
    }

    @Override
    public double share() {
        return share;
    }

    private long reading(Instant instant) {
        long millis = instant.toEpochMilli();
        int found = Arrays.binarySearch(starts, millis);
        int last = found >= 0 ? found : -found - 2;
        return last < 0 ? millis : millis - stoppedBefore[last] - (Math.min(millis, ends[last]) - starts[last]);
    }
}
