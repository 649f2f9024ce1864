package andal.lifedata;

import andal.plant.Life;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lives in ascending order. Among equal times, failures come before suspensions.
 *
 * <p>A life that was first seen at some age is truncated there. No formula needs to know which entry belongs to which
 * life, so the entries are kept as an ascending list of their own.
 */
public final class Sample {
    private static final double SAME_TIME = 1e-9;
    private static final double[] NONE = {};

    private final double[] times;
    private final boolean[] failed;
    private final int failures;
    private final double[] entries;
    private volatile double @Nullable [] logTimes;

    private Sample(double[] times, boolean[] failed, int failures, double[] entries) {
        this.times = times;
        this.failed = failed;
        this.failures = failures;
        this.entries = entries;
    }

    /** Leaves out lives of no length, which no continuous distribution can explain. */
    public static Sample of(List<Life> lives) {
        return of(lives, Life::failed);
    }

    /** With only some lives' ends counting as failures, and all others as suspensions. */
    public static Sample of(List<Life> lives, Predicate<Life> isFailure) {
        double[] failures = new double[lives.size()];
        double[] suspensions = new double[lives.size()];
        double[] entries = new double[lives.size()];
        int failureCount = 0;
        int suspensionCount = 0;
        int entryCount = 0;
        for (Life life : lives) {
            if (life.exposure() <= 0) {
                continue;
            }
            if (isFailure.test(life)) {
                failures[failureCount++] = life.duration();
            } else {
                suspensions[suspensionCount++] = life.duration();
            }
            if (life.entry() > 0) {
                entries[entryCount++] = life.entry();
            }
        }
        return merged(
                sorted(failures, failureCount), sorted(suspensions, suspensionCount), sorted(entries, entryCount));
    }

    public static Sample of(double[] failureTimes, double[] suspensionTimes) {
        return merged(sorted(failureTimes, failureTimes.length), sorted(suspensionTimes, suspensionTimes.length), NONE);
    }

    public static Sample complete(double... failureTimes) {
        return of(failureTimes, NONE);
    }

    private static double[] sorted(double[] values, int count) {
        double[] copy = Arrays.copyOf(values, count);
        Arrays.sort(copy);
        return copy;
    }

    private static Sample merged(double[] failures, double[] suspensions, double[] entries) {
        double[] times = new double[failures.length + suspensions.length];
        boolean[] failed = new boolean[times.length];
        int nextFailure = 0;
        int nextSuspension = 0;
        for (int i = 0; i < times.length; i++) {
            failed[i] = nextSuspension == suspensions.length
                    || (nextFailure < failures.length && failures[nextFailure] <= suspensions[nextSuspension]);
            times[i] = failed[i] ? failures[nextFailure++] : suspensions[nextSuspension++];
        }
        return new Sample(times, failed, failures.length, entries);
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

    /** Not to be changed, nor is the next. */
    double[] times() {
        return times;
    }

    double[] logTimes() {
        double[] logs = logTimes;
        if (logs == null) {
            logs = new double[times.length];
            for (int i = 0; i < logs.length; i++) {
                logs[i] = Math.log(times[i]);
            }
            logTimes = logs;
        }
        return logs;
    }

    public boolean failed(int index) {
        return failed[index];
    }

    /** The number of lives that were first seen at an age above zero. */
    public int lateEntries() {
        return entries.length;
    }

    double entry(int index) {
        return entries[index];
    }

    /** The lives under observation when this one ends, itself included. */
    public int atRisk(int index) {
        int low = 0;
        int high = entries.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (entries[middle] < times[index]) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return times.length - index - (entries.length - low);
    }

    /** Whether some life is observed at every age from new to the longest, as a curve without a model needs. */
    public boolean coversEveryAge() {
        for (int i = 0; i < times.length - 1; i++) {
            if (atRisk(i) < 2) {
                return false;
            }
        }
        return entries.length < times.length;
    }

    /** Whether every life was seen from new to its failure. */
    public boolean isComplete() {
        return failures == times.length && entries.length == 0;
    }

    /** The time under observation. */
    public double totalTime() {
        double total = 0;
        for (double time : times) {
            total += time;
        }
        for (double entry : entries) {
            total -= entry;
        }
        return total;
    }

    public double[] failureTimes() {
        return failures == times.length ? times.clone() : timesWhere(i -> failed[i], 0);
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
        return failures > 0 && outlastsAFailure(times[times.length - 1]);
    }

    /** Whether the failures alone do. */
    boolean failuresShowSpread() {
        int last = times.length - 1;
        while (last >= 0 && !failed[last]) {
            last--;
        }
        return last >= 0 && outlastsAFailure(times[last]);
    }

    private boolean outlastsAFailure(double time) {
        return time - firstFailure() > SAME_TIME * Math.abs(firstFailure());
    }

    Sample failuresOnly() {
        return isComplete() ? this : complete(failureTimes());
    }

    /** The same suspensions and entries, with other failures. */
    Sample withFailuresAt(double[] failureTimes) {
        return merged(sorted(failureTimes, failureTimes.length), timesWhere(i -> !failed[i], 0), entries);
    }

    /** The youngest age at which any life is observed. */
    double firstAge() {
        return entries.length == times.length && entries.length > 0 ? entries[0] : 0;
    }

    /** As if the youngest life had been seen from new, where none was. */
    Sample anchoredAtZero() {
        return firstAge() > 0
                ? new Sample(times, failed, failures, Arrays.copyOfRange(entries, 1, entries.length))
                : this;
    }

    /** What remains of each life after a threshold. */
    Sample beyond(double threshold) {
        return merged(
                timesWhere(i -> failed[i] && times[i] > threshold, threshold),
                timesWhere(i -> !failed[i] && times[i] > threshold, threshold),
                entries.length == 0
                        ? NONE
                        : Arrays.stream(entries)
                                .filter(entry -> entry > threshold)
                                .map(entry -> entry - threshold)
                                .toArray());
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
