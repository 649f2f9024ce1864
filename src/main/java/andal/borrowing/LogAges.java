package andal.borrowing;

import java.util.Arrays;

/** The logarithms of ages, with near neighbours counted at their mean, so that a long record costs little more than a short one. */
final class LogAges {
    final double[] logs;
    final double[] counts;

    /** Ages whose logarithms lie within the tolerance are taken together. */
    LogAges(double[] logAges, double tolerance) {
        double[] sorted = logAges.clone();
        Arrays.sort(sorted);
        double[] means = new double[sorted.length];
        double[] sizes = new double[sorted.length];
        int groups = 0;
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            double sum = 0;
            for (; to < sorted.length && sorted[to] - sorted[from] <= tolerance; to++) {
                sum += sorted[to];
            }
            sizes[groups] = to - from;
            means[groups++] = sum / (to - from);
        }
        this.logs = Arrays.copyOf(means, groups);
        this.counts = Arrays.copyOf(sizes, groups);
    }
}
