package andal.analysis.review;

import java.util.Arrays;

/** Stretches of time that may overlap. */
final class Spans {
    private double[] starts = new double[8];
    private double[] ends = new double[8];
    private int count;

    void add(double start, double end) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        starts[count] = start;
        ends[count++] = Math.max(start, end);
    }

    Spans with(Spans other) {
        for (int i = 0; i < other.count; i++) {
            add(other.starts[i], other.ends[i]);
        }
        return this;
    }

    /** How much of the time between each two bounds lies in any span. Sorting starts and ends apart keeps that union. */
    double[] covered(double[] bounds) {
        Arrays.sort(starts, 0, count);
        Arrays.sort(ends, 0, count);
        double[] covered = new double[bounds.length - 1];
        double reached = bounds[0];
        int period = 0;
        for (int i = 0; i < count; i++) {
            reached = Math.max(reached, starts[i]);
            while (period < covered.length && reached < ends[i]) {
                double until = Math.min(ends[i], bounds[period + 1]);
                if (until > reached) {
                    covered[period] += until - reached;
                    reached = until;
                }
                period += reached >= bounds[period + 1] ? 1 : 0;
            }
        }
        return covered;
    }
}
