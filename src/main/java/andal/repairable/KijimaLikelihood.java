package andal.repairable;

import andal.lifedata.Bounds;
import andal.lifedata.LikelihoodBounds;
import andal.lifedata.Point;
import andal.lifedata.Search;
import andal.plant.Life;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood of a unit's successive lives under imperfect repair, profiled over q.
 *
 * <p>For a given q each gap x is a Weibull life that enters at the virtual age v: ln L = Σ d ln h(v + x) − H(v + x) + H(v).
 * The scale has a closed form, and what remains is concave in the shape. In q there can be several maxima. A planned
 * job renews the unit. Not for use by two threads at once.
 */
public final class KijimaLikelihood {
    private static final double LEAST_SHAPE = 0.03;
    private static final double GREATEST_SHAPE = 100;
    private static final int MAX_ITERATIONS = 100;

    /** Even in ln (q / (1 − q)), since over many repairs the likelihood changes fastest near either end. */
    private static final double[] GRID = DoubleStream.concat(
                    DoubleStream.of(0, 1),
                    DoubleStream.iterate(
                                    -10, logit -> logit <= 7, logit -> logit + (Math.abs(logit + 0.25) < 3 ? 0.5 : 1))
                            .map(logit -> 1 / (1 + Math.exp(-logit))))
            .sorted()
            .toArray();

    private final VirtualAge rule;
    private final double[] gaps;
    private final double[] entries;
    private final boolean[] failed;
    private final int failures;
    private final double[] logStarts;
    private final double[] logEnds;
    /** Neighbouring values of q have nearly the same shape, so each search starts from the last. */
    private double lastShape = 1;

    private record Profile(double shape, double scale, double logLikelihood) {}

    /** From lives in the order in which they were lived. Failures at one instant count once. */
    public KijimaLikelihood(VirtualAge rule, List<Life> lives) {
        List<Life> lived = lives.stream().filter(life -> life.exposure() > 0).toList();
        this.rule = rule;
        this.gaps = lived.stream().mapToDouble(Life::exposure).toArray();
        this.entries = lived.stream().mapToDouble(Life::entry).toArray();
        this.failed = new boolean[gaps.length];
        for (int i = 0; i < failed.length; i++) {
            failed[i] = lived.get(i).failed();
        }
        this.failures = (int) lived.stream().filter(Life::failed).count();
        this.logStarts = new double[gaps.length];
        this.logEnds = new double[gaps.length];
    }

    /** The greatest log-likelihood at this q. */
    public double at(double q) {
        return profile(q).logLikelihood();
    }

    /** The best fit over all of 0 ≤ q ≤ 1; null where the shape runs to a limit that no wear explains. */
    public @Nullable KijimaFit maximum() {
        if (failures < 2) {
            return null;
        }
        double[] values = Arrays.stream(GRID).map(this::at).toArray();
        Point best = new Point(0, values[0]);
        for (int i = 0; i < GRID.length; i++) {
            if (values[i] >= values[Math.max(0, i - 1)] && values[i] >= values[Math.min(GRID.length - 1, i + 1)]) {
                Point peak = refined(i, values[i]);
                best = isClearlyAbove(peak.y(), best.y()) ? peak : best;
            }
        }
        Profile fitted = profile(best.x());
        boolean usable = fitted.shape() > LEAST_SHAPE * 1.01
                && fitted.shape() < GREATEST_SHAPE / 1.01
                && Double.isFinite(fitted.logLikelihood() + Math.log(fitted.scale()));
        return usable
                ? new KijimaFit(
                        best.x(),
                        fitted.shape(),
                        fitted.scale(),
                        fitted.logLikelihood(),
                        Map.of("q", new Bounds(bound(values, best, 0, 1), bound(values, best, GRID.length - 1, -1))))
                : null;
    }

    private Point refined(int index, double value) {
        double low = GRID[Math.max(0, index - 1)];
        double width = GRID[Math.min(GRID.length - 1, index + 1)] - low;
        boolean atAnEnd = index == 0 || index == GRID.length - 1;
        if (atAnEnd && at(GRID[index] + (index == 0 ? 1e-3 : -1e-3) * width) <= value) {
            return new Point(GRID[index], value);
        }
        Point found = Search.minimum(share -> -at(low + share * width), 0, 1, 1e-5);
        return -found.y() > value || !atAnEnd
                ? new Point(low + found.x() * width, -found.y())
                : new Point(GRID[index], value);
    }

    private static boolean isClearlyAbove(double value, double other) {
        return value > other + 1e-10 * Math.abs(other);
    }

    /** Walks in from an end, so that the bounds span every maximum that is nearly as good as the best. */
    private double bound(double[] values, Point best, int end, int inwards) {
        double floor = best.y() - LikelihoodBounds.DROP;
        int index = end;
        while (values[index] < floor && (best.x() - GRID[index]) * inwards > 0) {
            index += inwards;
        }
        if (index == end) {
            return GRID[end];
        }
        double inside = (best.x() - GRID[index]) * inwards > 0 ? GRID[index] : best.x();
        return Search.root(q -> at(q) - floor, GRID[index - inwards], inside);
    }

    private Profile profile(double q) {
        double age = 0;
        double failureLogs = 0;
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < gaps.length; i++) {
            age = Math.max(age, entries[i]);
            logStarts[i] = Math.log(age);
            logEnds[i] = Math.log(age + gaps[i]);
            failureLogs += failed[i] ? logEnds[i] : 0;
            largest = Math.max(largest, logEnds[i]);
            age = failed[i] ? rule.afterRepair(age, gaps[i], q) : 0;
        }
        return bestShape(failureLogs, largest);
    }

    /** Newton's method on n ln β + β Σ ln t − n ln S, where S = Σ (v + x)^β − v^β, with ages in units of the largest. */
    private Profile bestShape(double failureLogs, double largest) {
        double shape = lastShape;
        for (int iteration = 1; ; iteration++) {
            double sum = 0;
            double first = 0;
            double second = 0;
            for (int i = 0; i < gaps.length; i++) {
                double end = logEnds[i] - largest;
                double upper = Math.exp(shape * end);
                boolean fromNew = logStarts[i] == Double.NEGATIVE_INFINITY;
                double start = fromNew ? 0 : logStarts[i] - largest;
                double lower = fromNew ? 0 : Math.exp(shape * start);
                sum += upper - lower;
                first += upper * end - lower * start;
                second += upper * end * end - lower * start * start;
            }
            double mean = first / sum;
            double slope = 1 / shape + failureLogs / failures - largest - mean;
            double bend = Math.max(1 / (shape * shape) + second / sum - mean * mean, 1e-12);
            double next = Math.max(
                    Math.max(shape / 2, LEAST_SHAPE),
                    Math.min(shape + slope / bend, Math.min(2 * shape, GREATEST_SHAPE)));
            double step = next - shape;
            if (!(Math.abs(step) > 1e-5 * shape) || iteration == MAX_ITERATIONS) {
                // So near the top, the parabola is exact and saves a pass.
                double logScale = largest + (Math.log(sum / failures) + step * mean) / next;
                double value = failures * (Math.log(shape) - shape * largest - Math.log(sum / failures) - 1)
                        + (shape - 1) * failureLogs
                        + failures * step * (slope - bend * step / 2);
                lastShape = Double.isFinite(next) ? next : 1;
                return new Profile(next, Math.exp(logScale), value);
            }
            shape = next;
        }
    }
}
