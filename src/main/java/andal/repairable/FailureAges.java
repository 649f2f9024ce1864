package andal.repairable;

import andal.plant.Life;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A component's failures on one running clock: the sum of its lives at each failure. */
public final class FailureAges {
    private final double start;
    private final double[] ages;
    private final double end;

    private FailureAges(double start, double[] ages, double end) {
        this.start = start;
        this.ages = ages;
        this.end = end;
    }

    /** From lives in the order in which they were lived. The clock starts at the first life's entry. */
    public static FailureAges of(List<Life> lives) {
        double[] ages = new double[lives.size()];
        int failures = 0;
        double start = lives.isEmpty() ? 0 : lives.get(0).entry();
        double total = start;
        for (Life life : lives) {
            total += life.exposure();
            if (life.failed() && total > start) {
                ages[failures++] = total;
            }
        }
        return new FailureAges(start, Arrays.copyOf(ages, failures), total);
    }

    /** From ascending ages between the start and the end of observation. */
    public static FailureAges between(double start, double[] ages, double end) {
        return new FailureAges(start, ages.clone(), end);
    }

    public int failures() {
        return ages.length;
    }

    public double age(int index) {
        return ages[index];
    }

    DoubleStream ages() {
        return Arrays.stream(ages);
    }

    /** S, the age at which observation begins. */
    public double start() {
        return start;
    }

    /** T, the age at which observation ends. */
    public double end() {
        return end;
    }

    /** m, the ages that enter the sums: a failure that ends the observation is fixed by that, and tells nothing. */
    public int informative() {
        return ages.length > 0 && ages[ages.length - 1] >= end ? ages.length - 1 : ages.length;
    }

    /** Σ ln(T / tᵢ). */
    public double logSum() {
        double sum = 0;
        for (double age : ages) {
            sum += Math.log(end / age);
        }
        return sum;
    }

    /** The power law of a shape that expects so many failures between the start and the end. */
    PowerLaw expecting(double shape, double failures) {
        return PowerLaw.through(shape, end, failures / (1 - Math.pow(start / end, shape)));
    }

    /** The same failures on a clock that starts with the observation. */
    FailureAges fromStart() {
        return start == 0
                ? this
                : new FailureAges(0, ages().map(age -> age - start).toArray(), end - start);
    }

    /** As if observation had ended at the last failure, of which there must be one. */
    FailureAges toLastFailure() {
        return new FailureAges(start, ages, ages[ages.length - 1]);
    }

    /** The times between failures. The first counts only if it began with a new part. */
    double[] gaps() {
        int skipped = start > 0 ? Math.min(1, ages.length) : 0;
        double[] gaps = new double[ages.length - skipped];
        Arrays.setAll(gaps, i -> ages[i + skipped] - (i + skipped == 0 ? 0 : ages[i + skipped - 1]));
        return gaps;
    }

    /** The time since the last failure, of which there must be one. */
    double openGap() {
        return end - ages[ages.length - 1];
    }
}
