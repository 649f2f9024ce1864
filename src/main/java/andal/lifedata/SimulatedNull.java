package andal.lifedata;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A statistic's distribution under the null hypothesis, from a seeded simulation. */
public final class SimulatedNull {
    /** Fixed, so that the same input always gives the same p-value. */
    public static final long SEED = 1996;

    private static final int LARGEST_EXACT_SIZE = 15;

    private final double[] sorted;

    public SimulatedNull(double[] statistics) {
        this.sorted = statistics.clone();
        Arrays.sort(sorted);
    }

    /** The size to simulate for a sample: itself up to 15, then the nearest of 20, 40, 80 and so on, since the distribution settles. */
    public static int referenceSize(int size, int largest) {
        if (size <= LARGEST_EXACT_SIZE) {
            return size;
        }
        return (int) Math.min(largest, 20L << Math.max(0, Math.round(Math.log(size / 20.0) / Math.log(2))));
    }

    /** In ascending order. */
    DoubleStream statistics() {
        return Arrays.stream(sorted);
    }

    /** The share of simulated statistics that are at least as large, counting the observed one. */
    public double upperTail(double statistic) {
        int found = Arrays.binarySearch(sorted, statistic);
        int smaller = found >= 0 ? found : -found - 1;
        return (sorted.length - smaller + 1.0) / (sorted.length + 1);
    }
}
