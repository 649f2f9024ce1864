package andal.lifedata;

import andal.plant.Estimator;
import andal.plant.Family;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Failure times that were logged in whole hours, or on any other coarse step, and the ranges that they stand for.
 *
 * <p>A test for a continuous law rejects every family on such ties. So each time is drawn anew from the family's fit
 * within its range. If the family is true, that gives a sample like the one before rounding, and the usual references
 * hold. The draw is seeded by the sample's counts, so the same times always give the same result.
 */
final class Rounding {
    /** While √n times the share of pairs that tie is below this, and 1 / n for chance, rounding hardly moves a test. */
    private static final double NOTICEABLE = 0.1;

    private static final int FEWEST_TIED_PAIRS = 3;
    private static final double SAME_TIME = 1e-9;
    /** Ten minutes are often written as 0.17 hours. */
    private static final double NEAR_A_STEP = 0.03;

    private static final double MOST_TIMES = 0.75;
    private static final int COMMONEST = 4;
    private static final int MOST_ROUNDS = 30;

    private final Sample sample;
    private final double[] values;
    private final int[] counts;
    private final double[] widths;

    /** Who fills in a log may round to the nearest step or to the next one up. */
    private enum Habit {
        NEAREST,
        UP
    }

    private record Settled(Habit habit, LifeDistribution fit, double logLikelihood) {}

    private Rounding(Sample sample, double[] values, int[] counts) {
        this.sample = sample;
        this.values = values;
        this.counts = counts;
        double step = step();
        this.widths = IntStream.range(0, values.length)
                .mapToDouble(i -> isMultiple(values[i], step) ? step : Math.min(step, toNeighbour(i)))
                .toArray();
    }

    /** Null where ties are too few to matter, or so many that they show no step. */
    static @Nullable Rounding in(Sample sample) {
        double[] values = sample.failureTimes();
        int[] counts = new int[values.length];
        int distinct = 0;
        double tiedPairs = 0;
        for (int i = 0; i < values.length; i++) {
            if (distinct == 0 || values[i] - values[distinct - 1] > SAME_TIME * values[i]) {
                values[distinct++] = values[i];
            }
            tiedPairs += counts[distinct - 1]++;
        }
        double n = values.length;
        return distinct < 2
                        || tiedPairs < FEWEST_TIED_PAIRS
                        || 2 * tiedPairs / (Math.sqrt(n) * (n - 1)) < NOTICEABLE + 1 / n
                ? null
                : new Rounding(sample, Arrays.copyOf(values, distinct), Arrays.copyOf(counts, distinct));
    }

    /** The sample as it may have been before rounding, if the family is true. */
    Sample undone(Family family, LifeDistribution fitted) {
        Settled nearest = settle(Habit.NEAREST, family, fitted);
        Settled best = nearest;
        // A shift of half a step shows only against a start at zero.
        if (values[0] < 2.5 * widths[0]) {
            Settled up = settle(Habit.UP, family, nearest.fit());
            best = up.logLikelihood() > nearest.logLikelihood() + 1 ? up : nearest;
        }
        SplittableRandom random = new SplittableRandom(SimulatedNull.SEED + Arrays.hashCode(counts));
        return spread(best.habit(), best.fit(), random);
    }

    /** Spreads each tie evenly under the fit and refits, until the ranges' likelihood stops rising. */
    private Settled settle(Habit habit, Family family, LifeDistribution start) {
        LifeDistribution fit = family.unshifted() == family ? start : new Exponential(1e-3 / values[values.length - 1]);
        double before = logLikelihood(habit, fit);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (!(Estimation.estimate(family, Estimator.MLE, spread(habit, fit, null))
                    instanceof Estimate.Found found)) {
                break;
            }
            fit = found.distribution();
            double after = logLikelihood(habit, fit);
            boolean settled = after < before + 0.05;
            before = after;
            if (settled) {
                break;
            }
        }
        return new Settled(habit, fit, before);
    }

    /** At even chances within each range, or at random ones if given a source. */
    private Sample spread(Habit habit, LifeDistribution fit, @Nullable SplittableRandom random) {
        double[] times = new double[sample.failures()];
        int next = 0;
        for (int i = 0; i < values.length; i++) {
            double low = low(habit, i);
            double high = high(habit, i);
            double from = fit.cumulativeHazard(low);
            double chance = -Math.expm1(from - fit.cumulativeHazard(high));
            for (int j = 0; j < counts[i]; j++) {
                double share = random == null ? (j + 0.5) / counts[i] : random.nextDouble();
                double time = fit.timeAtCumulativeHazard(from - Math.log1p(-share * chance));
                times[next++] = time > low && time <= high ? time : high - (1 - share) * (high - low);
            }
        }
        return sample.withFailuresAt(times);
    }

    private double logLikelihood(Habit habit, LifeDistribution fit) {
        double sum = fit.logLikelihood(sample.withFailuresAt(new double[0]));
        for (int i = 0; i < values.length; i++) {
            double from = fit.cumulativeHazard(low(habit, i));
            sum += counts[i] * (Math.log(-Math.expm1(from - fit.cumulativeHazard(high(habit, i)))) - from);
        }
        return sum;
    }

    /** Nobody logs a job as taking no time, so the first step stands for all that is shorter. */
    private double low(Habit habit, int index) {
        return values[index] < 1.25 * widths[index] ? 0 : high(habit, index) - widths[index];
    }

    private double high(Habit habit, int index) {
        return habit == Habit.UP ? values[index] : values[index] + widths[index] / 2;
    }

    /** The longest step on which most times lie, tried among the distances between the commonest ones. */
    private double step() {
        int[] commonest = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingInt((Integer i) -> counts[i]).reversed())
                .limit(COMMONEST)
                .mapToInt(Integer::intValue)
                .toArray();
        double step =
                Arrays.stream(commonest).mapToDouble(this::toNeighbour).min().orElseThrow();
        for (int one : commonest) {
            for (int other : commonest) {
                double distance = values[one] - values[other];
                step = distance > step && holdsMost(distance) ? distance : step;
            }
        }
        return step;
    }

    private boolean holdsMost(double step) {
        int held = 0;
        int distinct = 0;
        for (int i = 0; i < values.length; i++) {
            if (isMultiple(values[i], step)) {
                held += counts[i];
                distinct++;
            }
        }
        // Half of the times on a step half as long would lie on this one too, give or take chance.
        int n = sample.failures();
        return distinct >= 3 && held >= Math.max(MOST_TIMES * n, n / 2.0 + 1.5 * Math.sqrt(n));
    }

    private static boolean isMultiple(double value, double step) {
        return Math.abs(value / step - Math.rint(value / step)) < NEAR_A_STEP && value > step / 2;
    }

    private double toNeighbour(int index) {
        return Math.min(
                index == 0 ? Double.POSITIVE_INFINITY : values[index] - values[index - 1],
                index == values.length - 1 ? Double.POSITIVE_INFINITY : values[index + 1] - values[index]);
    }
}
