package andal.analysis.existing;

import andal.analysis.history.LoggedStop;
import andal.analysis.history.Timeline;
import andal.plant.EventType;
import andal.plant.JobSettings;
import andal.plant.ObservationSettings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A component's latest planned renewals, as the stretches between them. Stretch i ends in job i. The first begins before
 * the record does, and the last is still running.
 */
final class JobRecord {
    /** Older jobs say nothing more about the plan in force. */
    static final int MOST_JOBS = 24;

    private static final double MILLIS_IN_HOUR = 3_600_000;
    private static final double SAME_PACE = 0.02;

    private final List<LoggedStop> allJobs = new ArrayList<>();
    private final List<Double> ages = new ArrayList<>();
    private final int passedOver;
    private final double[] hours;
    private final double[] use;
    private final double[][] lives;
    private final double[] useBefore;
    private final double pace;

    /** Reads only what began before the cut-off. */
    JobRecord(JobSettings job, Timeline timeline, Instant cutOff) {
        Instant end = cutOff.isBefore(timeline.to()) ? cutOff : timeline.to();
        List<LoggedStop> seen = timeline.stops().stream()
                .filter(stop -> timeline.covers(stop) && stop.start().isBefore(end))
                .toList();
        List<LoggedStop> renewals = seen.stream().filter(LoggedStop::renewed).toList();
        double renewed = 0;
        for (LoggedStop stop : renewals) {
            if (stop.type() == EventType.PREVENTIVE) {
                allJobs.add(stop);
                ages.add(stop.at() - renewed);
            }
            renewed = stop.at();
        }
        LoggedStop last = seen.isEmpty() ? null : seen.get(seen.size() - 1);
        double span = hoursBetween(timeline.from(), end);
        double known = last == null ? 0 : hoursBetween(timeline.from(), last.start());
        // At a cut-off, the pace so far stands in for the readings that came later.
        double length = end.equals(timeline.to())
                ? timeline.length()
                : (last == null || known <= 0) ? 0 : last.at() * span / known;
        this.pace = span > 0 ? length / span : 0;
        this.passedOver = Math.max(0, allJobs.size() - MOST_JOBS);
        int jobs = jobs();
        this.hours = new double[jobs + 1];
        this.use = new double[jobs + 1];
        this.lives = new double[jobs + 1][];
        // Only this clock counts the hours of a stop, which are no part of the next life.
        boolean agesWhileStopped =
                job.timeUnit().isTime() && job.observation().clock() == ObservationSettings.Clock.CALENDAR;
        divide(timeline.from(), renewals, end, length, agesWhileStopped);
        this.useBefore = new double[jobs + 2];
        for (int i = 0; i <= jobs; i++) {
            useBefore[i + 1] = useBefore[i] + use[i];
        }
    }

    private void divide(Instant opening, List<LoggedStop> renewals, Instant end, double length, boolean withoutStops) {
        int first = passedOver == 0 ? 0 : renewals.indexOf(allJobs.get(passedOver - 1)) + 1;
        LoggedStop before = first == 0 ? null : renewals.get(first - 1);
        double[] gathered = new double[renewals.size() - first + 1];
        int count = 0;
        int stretch = 0;
        for (int i = first; i <= renewals.size(); i++) {
            LoggedStop stop = i < renewals.size() ? renewals.get(i) : null;
            Instant at = stop == null ? end : stop.start();
            double gap = hoursBetween(before == null ? opening : before.start(), at);
            double used = Math.max(0, (stop == null ? length : stop.at()) - (before == null ? 0 : before.at()));
            hours[stretch] += gap;
            use[stretch] += used;
            gathered[count++] =
                    before != null && withoutStops && gap > 0 ? used * hoursBetween(before.end(), at) / gap : used;
            if (stop == null || stop.type() == EventType.PREVENTIVE) {
                lives[stretch++] = Arrays.copyOf(gathered, count);
                count = 0;
            }
            before = stop;
        }
    }

    private static double hoursBetween(Instant from, Instant to) {
        return Math.max(0, to.toEpochMilli() - from.toEpochMilli()) / MILLIS_IN_HOUR;
    }

    int jobs() {
        return allJobs.size() - passedOver;
    }

    /** Whether the first stretch begins at the opening of the log, when the last job and the part's age were unknown. */
    boolean opensBlind() {
        return passedOver == 0;
    }

    /** The parts of a stretch over each of which the clock runs from zero. All but the last end without a job. */
    double[] spells(Clock clock, int stretch) {
        return switch (clock) {
            case CALENDAR -> new double[] {hours[stretch]};
            case USE -> new double[] {use[stretch]};
            case AGE -> lives[stretch];
        };
    }

    /** The spells of known length that ended in a job, the latest first. */
    double[] spellsBeforeJobs(Clock clock) {
        double[] spells = new double[jobs()];
        int count = 0;
        for (int stretch = jobs() - 1; stretch >= 0; stretch--) {
            double[] own = spells(clock, stretch);
            if (own[own.length - 1] > 0 && (stretch > 0 || own.length > 1 || !opensBlind())) {
                spells[count++] = own[own.length - 1];
            }
        }
        return Arrays.copyOf(spells, count);
    }

    double use(int stretch) {
        return use[stretch];
    }

    double useBefore(int stretch) {
        return useBefore[stretch];
    }

    /** The operating time in one unit of the clock. */
    double pace(Clock clock) {
        return clock == Clock.CALENDAR ? pace : 1;
    }

    /** False where operating time is only the calendar in another unit. */
    boolean paceVaries() {
        for (int i = 0; i < hours.length; i++) {
            if (Math.abs(use[i] - pace * hours[i]) > SAME_PACE * use[i]) {
                return true;
            }
        }
        return false;
    }

    /** Counting the jobs that were passed over, as negative numbers. */
    LoggedStop job(int index) {
        return allJobs.get(passedOver + index);
    }

    /** What the clock showed at any job but the very first, numbered as for {@link #job}. */
    double spellBefore(Clock clock, int index) {
        return switch (clock) {
            case CALENDAR -> hoursBetween(job(index - 1).start(), job(index).start());
            case USE -> job(index).at() - job(index - 1).at();
            case AGE -> ages.get(passedOver + index);
        };
    }

    int passedOver() {
        return passedOver;
    }
}
