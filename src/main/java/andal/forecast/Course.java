package andal.forecast;

/**
 * The failures and planned jobs to expect of a part from its present age under a schedule. The renewal equation is solved on
 * a lattice of times, each renewal being shared between its two nearest points so that the mean length of a cycle is kept.
 */
final class Course {
    private static final double LONGEST_STEP = 7.7;
    private static final double SHORTEST_STEP = 1;
    /** Where more jobs than this are missed, the long lives matter more than the dates, and a calendar plan is run by age. */
    private static final double OFTEN_MISSED = 0.15;

    /** In each of the periods asked for. */
    final double[] failures;

    final double[] jobs;
    /** Of at least one failure in the first period. */
    final double chance;

    /**
     * Where a part stands.
     *
     * @param due the time to its next planned job; infinite without one
     * @param rate its failures a day, roughly; it only sets the lattice's step
     */
    record State(double age, double due, double rate) {}

    /** The periods follow each other, and end at the given times from now. */
    Course(Survival life, Schedule schedule, State state, double[] ends) {
        double step = Math.max(
                SHORTEST_STEP,
                Math.min(
                        LONGEST_STEP,
                        Math.min(schedule.interval() / 2, 0.2 / (state.rate + schedule.irregularRate()))));
        failures = new double[ends.length];
        jobs = new double[ends.length];
        if (schedule.byCalendar() && schedule.recurs() && schedule.missedShare() < OFTEN_MISSED) {
            byCalendar(life, schedule.interval() / (1 - schedule.missedShare()), state, ends, step);
        } else {
            Run run = new Run(life, schedule, state, ends[ends.length - 1], step);
            for (int i = 0; i < ends.length; i++) {
                failures[i] = run.at(run.failures, ends[i]);
                jobs[i] = run.at(run.jobs, ends[i]);
            }
        }
        for (int i = ends.length - 1; i > 0; i--) {
            failures[i] = Math.max(0, failures[i] - failures[i - 1]);
            jobs[i] = Math.max(0, jobs[i] - jobs[i - 1]);
        }
        double unfailed = (1 - schedule.missedShare()) * unfailed(life, schedule.interval(), state, ends[0])
                + (schedule.missedShare() == 0
                        ? 0
                        : schedule.missedShare() * life.beyond(state.age, new double[] {ends[0]})[0]);
        chance = Math.min(failures[0], 1 - unfailed);
    }

    private void byCalendar(Survival life, double interval, State state, double[] ends, double step) {
        double horizon = ends[ends.length - 1];
        State worn = new State(state.age, Double.POSITIVE_INFINITY, state.rate);
        Run first = new Run(life, Schedule.NONE, worn, Math.min(state.due, horizon), step);
        State fresh = new State(0, Double.POSITIVE_INFINITY, state.rate);
        Run later = new Run(life, Schedule.NONE, fresh, Math.min(interval, Math.max(0, horizon - state.due)), step);
        for (int i = 0; i < ends.length; i++) {
            failures[i] = first.at(first.failures, ends[i]);
            double beyond = ends[i] - state.due;
            if (beyond > 0) {
                double whole = Math.ceil(beyond / interval - 1e-9) - 1;
                jobs[i] = whole + 1;
                failures[i] += Math.max(0, whole) * later.at(later.failures, interval)
                        + later.at(later.failures, beyond - Math.max(0, whole) * interval);
            }
        }
    }

    /** While no failure comes, the jobs fall on the same days by age as by the calendar. */
    private static double unfailed(Survival life, double interval, State state, double time) {
        double chance = life.beyond(state.age, new double[] {Math.min(time, state.due)})[0];
        if (time <= state.due) {
            return chance;
        }
        double rest = time - state.due;
        double whole = Math.floor(rest / interval);
        double[] fresh =
                life.beyond(0, new double[] {Math.min(rest, interval), whole > 0 ? rest - whole * interval : rest});
        return chance * Math.pow(fresh[0], whole) * fresh[1];
    }

    /** The running totals of failures and jobs at the lattice's points, under age replacement. */
    private static final class Run {
        final double[] failures;
        final double[] jobs;
        private final double step;
        private final int steps;

        Run(Survival life, Schedule schedule, State state, double span, double longestStep) {
            steps = (int) Math.ceil(span / longestStep - 1e-9);
            step = steps == 0 ? 0 : span / steps;
            failures = new double[steps + 2];
            jobs = new double[steps + 2];
            if (steps == 0) {
                return;
            }
            Cycle first = new Cycle(life, state.age, state.due, schedule, step, steps);
            Cycle next = new Cycle(life, 0, schedule.interval(), schedule, step, steps);
            double[] renewals = new double[steps + 1];
            for (int j = 0; j <= steps; j++) {
                double renewed = first.ends[j];
                double failed = first.failures[j];
                double planned = first.jobs[j];
                for (int back = Math.min(j, next.length); back > 0; back--) {
                    double earlier = renewals[j - back];
                    renewed += earlier * next.ends[back];
                    failed += earlier * next.failures[back];
                    planned += earlier * next.jobs[back];
                }
                renewals[j] = renewed / (1 - next.ends[0]);
                failures[j] = (j == 0 ? 0 : failures[j - 1]) + failed;
                jobs[j] = (j == 0 ? 0 : jobs[j - 1]) + planned;
            }
        }

        double at(double[] totals, double time) {
            double position = steps == 0 ? 0 : Math.min(steps, time / step);
            int below = (int) position;
            return totals[below] + (position - below) * (totals[below + 1] - totals[below]);
        }
    }

    /** One life up to its planned job: the chance of each ending within each step, and of any ending at each point. */
    private static final class Cycle {
        final double[] failures;
        final double[] jobs;
        final double[] ends;
        final int length;

        /** After a missed job the next is taken to come at random, as long after on average as further misses make it. */
        Cycle(Survival life, double age, double due, Schedule schedule, double step, int steps) {
            failures = new double[steps + 1];
            jobs = new double[steps + 1];
            ends = new double[steps + 1];
            double missed = schedule.missedShare();
            double dueStep = Math.max(1, Math.ceil(due / step - 1e-9));
            length = missed > 0 ? steps : (int) Math.min(steps, dueStep);
            double[] times = new double[length];
            for (int j = 1; j <= length; j++) {
                times[j - 1] = j == dueStep ? due : j * step;
            }
            double[] lasts = life.beyond(age, times);
            double left = schedule.irregularRate() == 0 ? 1 : Math.exp(-schedule.irregularRate() * step);
            double unplanned = 1;
            double lasted = 1;
            for (int j = 1; j <= length; j++) {
                double reached = Math.min(1, times[j - 1] / step - (j - 1));
                failures[j] = (lasted - lasts[j - 1]) * unplanned * (1 + left) / 2;
                jobs[j] = unplanned * (1 - left) * (lasted + lasts[j - 1]) / 2;
                end(j, reached / 2, failures[j] + jobs[j]);
                lasted = lasts[j - 1];
                unplanned *= left;
                if (j == dueStep) {
                    jobs[j] += lasted * unplanned * (1 - missed);
                    end(j, reached, lasted * unplanned * (1 - missed));
                    unplanned *= missed;
                    left *= Math.exp(-(1 - missed) * step / schedule.interval());
                }
            }
        }

        private void end(int withinStep, double position, double chance) {
            ends[withinStep - 1] += chance * (1 - position);
            ends[withinStep] += chance * position;
        }
    }
}
