package andal.forecast;

import java.util.Arrays;

/** One part's failures and planned renewals. */
public final class PartLog {
    final int kind;
    final double from;
    final double named;
    final double until;
    final double[] times;
    final boolean[] failed;

    /**
     * Keeps the arrays, which are in the order of time.
     *
     * @param kind a number from zero that like parts share
     * @param from when the log could first have named the part
     * @param named when it first did; no forecast made before that knows the part
     * @param until when it was taken out of service; infinite if it was not
     */
    public PartLog(int kind, double from, double named, double until, double[] times, boolean[] failed) {
        this.kind = kind;
        this.from = from;
        this.named = named;
        this.until = until;
        this.times = times;
        this.failed = failed;
    }

    boolean inServiceAt(double time) {
        return named < time && time <= until;
    }

    int eventsBefore(double time) {
        int found = Arrays.binarySearch(times, time);
        int count = found < 0 ? -found - 1 : found;
        while (count > 0 && times[count - 1] == time) {
            count--;
        }
        return count;
    }

    /** The time since the last event; NaN without one. */
    double ageAt(double time) {
        int events = eventsBefore(time);
        return events == 0 ? Double.NaN : time - times[events - 1];
    }

    /** The time since the last planned renewal; NaN without one. */
    double sincePlannedJobAt(double time) {
        for (int i = eventsBefore(time) - 1; i >= 0; i--) {
            if (!failed[i]) {
                return time - times[i];
            }
        }
        return Double.NaN;
    }
}
