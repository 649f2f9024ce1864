package andal.lifedata;

import andal.plant.Life;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Lives in ascending order. Among equal times, failures come before suspensions. */
public final class Sample {
    private static final double SAME_TIME = 1e-9;

    private final double[] times;
    private final boolean[] failed;
    private final int failures;

    private Sample(double[] times, boolean[] failed, int failures) {
        this.times = times;
        this.failed = failed;
        this.failures = failures;
    }

    /** Leaves out lives of no length, which no continuous distribution can explain. */
    public static Sample of(List<Life> lives) {
        return of(durations(lives, true), durations(lives, false));
    }

    public static Sample of(double[] failureTimes, double[] suspensionTimes) {
        double[] failures = failureTimes.clone();
        double[] suspensions = suspensionTimes.clone();
        Arrays.sort(failures);
        Arrays.sort(suspensions);
        double[] times = new double[failures.length + suspensions.length];
        boolean[] failed = new boolean[times.length];
        int nextFailure = 0;
        int nextSuspension = 0;
        for (int i = 0; i < times.length; i++) {
            failed[i] = nextSuspension == suspensions.length
                    || (nextFailure < failures.length && failures[nextFailure] <= suspensions[nextSuspension]);
            times[i] = failed[i] ? failures[nextFailure++] : suspensions[nextSuspension++];
        }
        return new Sample(times, failed, failures.length);
    }

    public static Sample complete(double... failureTimes) {
        return of(failureTimes, new double[0]);
    }

    private static double[] durations(List<Life> lives, boolean failed) {
        return lives.stream()
                .filter(life -> life.failed() == failed && life.duration() > 0)
                .mapToDouble(Life::duration)
                .toArray();
    }

    public int size() {
        return times.length;
    }

    public int failures() {
        return failures;
    }

    public double time(int index) {
        return times[index];
    }

    public boolean failed(int index) {
        return failed[index];
    }

    public boolean isComplete() {
        return failures == times.length;
    }

    public double totalTime() {
        double total = 0;
        for (double time : times) {
            total += time;
        }
        return total;
    }

    public double[] failureTimes() {
        return isComplete() ? times.clone() : timesWhere(i -> failed[i], 0);
    }

    /** The shortest life that ended in a failure; there must be one. */
    public double firstFailure() {
        int index = 0;
        while (!failed[index]) {
            index++;
        }
        return times[index];
    }

    /** Whether some life outlasts a failure. Otherwise a spread of zero makes the likelihood infinite. */
    public boolean showsSpread() {
        return failures > 0 && times[times.length - 1] - firstFailure() > SAME_TIME * Math.abs(firstFailure());
    }

    Sample failuresOnly() {
        return isComplete() ? this : complete(failureTimes());
    }

    /** What remains of each life after a threshold. */
    Sample beyond(double threshold) {
        return of(
                timesWhere(i -> failed[i] && times[i] > threshold, threshold),
                timesWhere(i -> !failed[i] && times[i] > threshold, threshold));
    }

    private double[] timesWhere(IntPredicate wanted, double origin) {
        double[] chosen = new double[times.length];
        int count = 0;
        for (int i = 0; i < times.length; i++) {
            if (wanted.test(i)) {
                chosen[count++] = times[i] - origin;
            }
        }
        return Arrays.copyOf(chosen, count);
    }
}
