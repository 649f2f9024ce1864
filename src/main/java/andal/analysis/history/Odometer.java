package andal.analysis.history;

import andal.plant.Event;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A meter of distance or cycles over time: straight between its readings, and at the machine's pace beyond them.
 *
 * <p>A reading out of line with both its neighbours is a slip, and is left out. A drop that lasts is a new meter, and is
 * bridged at the pace.
 */
final class Odometer implements Gauge {
    private static final double MILLIS_IN_HOUR = 3_600_000;
    private static final double HOURS_IN_YEAR = 8760;
    /** Long enough to span the seasons, and short enough to follow a machine that has changed its duty. */
    private static final long RECENT_MILLIS = Duration.ofDays(730).toMillis();

    private final List<Event> faults = new ArrayList<>();
    private final long[] times;
    private final double[] totals;
    private final double usualPerHour;
    private final double perHour;

    /** A yearly use that the job states wins over the readings for the time after the last one. */
    Odometer(List<Event> rows, @Nullable Double statedPerYear) {
        List<Event> readings = withoutSlips(lastOfEachInstant(rows));
        times = readings.stream().mapToLong(row -> row.start().toEpochMilli()).toArray();
        double[] values = readings.stream().mapToDouble(Odometer::reading).toArray();
        double stated = statedPerYear == null ? 0 : statedPerYear / HOURS_IN_YEAR;
        double measured = pace(values, Long.MAX_VALUE);
        double recent = pace(values, RECENT_MILLIS);
        usualPerHour = measured > 0 ? measured : stated;
        perHour = stated > 0 ? stated : recent > 0 ? recent : measured;
        totals = values.clone();
        double bridged = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] < values[i - 1]) {
                faults.add(readings.get(i));
                bridged += values[i - 1] - values[i] + usualPerHour * (times[i] - times[i - 1]) / MILLIS_IN_HOUR;
            }
            totals[i] += bridged;
        }
    }

    private static List<Event> lastOfEachInstant(List<Event> rows) {
        List<Event> readings = new ArrayList<>();
        for (Event row : rows.stream()
                .filter(any -> any.meter() != null)
                .sorted(Comparator.comparing(Event::start).thenComparingDouble(any -> -reading(any)))
                .toList()) {
            Event last = readings.isEmpty() ? null : readings.get(readings.size() - 1);
            // Exports write 0 where nobody read the meter.
            if (last == null || (!last.start().equals(row.start()) && reading(row) > 0)) {
                readings.add(row);
            }
        }
        return readings;
    }

    private List<Event> withoutSlips(List<Event> readings) {
        List<Event> sound = new ArrayList<>();
        for (int i = 0; i < readings.size(); i++) {
            Event row = readings.get(i);
            Event before = sound.isEmpty() ? null : sound.get(sound.size() - 1);
            Event next = i + 1 < readings.size() ? readings.get(i + 1) : null;
            Event later = i + 2 < readings.size() ? readings.get(i + 2) : null;
            (before != null && next != null && isSlip(before, row, next, later) ? faults : sound).add(row);
        }
        return sound;
    }

    private static boolean isSlip(Event before, Event row, Event next, @Nullable Event later) {
        if (reading(before) > reading(next) || (reading(before) <= reading(row) && reading(row) <= reading(next))) {
            return false;
        }
        // Where either of two readings could be the wrong one, it is the one further from the line.
        boolean eitherFits = later != null && reading(row) > reading(next) && reading(row) <= reading(later);
        return later == null || !eitherFits || offLine(before, row, later) >= offLine(before, next, later);
    }

    private static double offLine(Event from, Event row, Event to) {
        double along = (double) Duration.between(from.start(), row.start()).toMillis()
                / Duration.between(from.start(), to.start()).toMillis();
        return Math.abs(reading(from) + along * (reading(to) - reading(from)) - reading(row));
    }

    private static double reading(Event row) {
        return Objects.requireNonNull(row.meter());
    }

    private double pace(double[] values, long window) {
        double use = 0;
        long millis = 0;
        for (int i = values.length - 1; i > 0 && millis < window; i--) {
            if (values[i] >= values[i - 1]) {
                use += values[i] - values[i - 1];
                millis += times[i] - times[i - 1];
            }
        }
        return millis == 0 ? 0 : use / millis * MILLIS_IN_HOUR;
    }

    /** The rows whose readings were left out or began anew. */
    List<Event> faults() {
        return faults;
    }

    @Nullable
    Double perYear() {
        return perHour > 0 ? perHour * HOURS_IN_YEAR : null;
    }

    @Override
    public double between(Instant from, Instant to) {
        return Math.max(0, total(to.toEpochMilli()) - total(from.toEpochMilli()));
    }

    /** The reading at a stop's start still holds at its end. */
    @Override
    public Instant resumes(Stop stop) {
        return stop.start();
    }

    @Override
    public double share() {
        return perHour;
    }

    private double total(long millis) {
        if (times.length == 0) {
            return perHour * millis / MILLIS_IN_HOUR;
        }
        int found = Arrays.binarySearch(times, millis);
        int next = -found - 1;
        if (found >= 0) {
            return totals[found];
        } else if (next == 0) {
            return Math.max(0, totals[0] - usualPerHour * (times[0] - millis) / MILLIS_IN_HOUR);
        } else if (next == times.length) {
            return totals[next - 1] + perHour * (millis - times[next - 1]) / MILLIS_IN_HOUR;
        }
        double along = (double) (millis - times[next - 1]) / (times[next] - times[next - 1]);
        return totals[next - 1] + along * (totals[next] - totals[next - 1]);
    }
}
