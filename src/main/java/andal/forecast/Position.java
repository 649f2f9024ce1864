package andal.forecast;

import java.util.Arrays;

/** Where a part stands in its life and in its schedule when a forecast is made. */
final class Position {
    /** A job that the plant has let slip is expected within this share of its interval. */
    private static final double SLIP = 0.2;

    final double[] ends;
    private final Schedule schedule;
    private final double rate;
    private final double age;
    private final double sincePlannedJob;
    private final double inLog;

    /** A part that has had no event is at least as old as its time in the log. */
    Position(PartLog part, double time, Schedule schedule, double rate, double[] ends) {
        this.schedule = schedule;
        this.rate = rate;
        this.ends = ends;
        double sinceEvent = part.ageAt(time);
        age = Double.isNaN(sinceEvent) ? time - part.from : sinceEvent;
        sincePlannedJob = part.sincePlannedJobAt(time);
        inLog = time - part.from;
    }

    /** False where a plan's jobs have long been missing from the log, so that the time since a failure is not an age. */
    boolean agesAreLogged() {
        return !Double.isNaN(sincePlannedJob) || inLog < 3 * schedule.interval();
    }

    boolean jobsRecur() {
        return schedule.recurs();
    }

    Course course(Survival life) {
        double due = due(schedule);
        return new Course(
                life, schedule, new Course.State(age, due > 0 ? due : SLIP * schedule.interval(), rate), ends);
    }

    Course courseUnder(Schedule other, Survival life) {
        return new Course(life, other, new Course.State(age, Math.max(0, due(other)), rate), ends);
    }

    /** The planned jobs of a part whose failures are taken to come at random. */
    double[] jobs() {
        if (schedule.recurs()) {
            return course(Survival.atRandom(rate)).jobs;
        }
        return spread(schedule.irregularRate());
    }

    /** A daily rate's count in each month. */
    double[] spread(double daily) {
        double[] counts = new double[ends.length];
        for (int i = 0; i < ends.length; i++) {
            counts[i] = daily * (ends[i] - (i == 0 ? 0 : ends[i - 1]));
        }
        return counts;
    }

    double rateAfter(double[] failures) {
        return Arrays.stream(failures).sum() / ends[ends.length - 1];
    }

    private double due(Schedule plan) {
        return plan.interval() - (plan.byCalendar() && !Double.isNaN(sincePlannedJob) ? sincePlannedJob : age);
    }
}
