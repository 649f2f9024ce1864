package andal.lifedata;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** One-dimensional searches. Callers pass a logarithm or a standardised value, so tolerances are absolute. */
public final class Search {
    private static final int MAX_EVALUATIONS = 500;
    private static final double RELATIVE_TOLERANCE = 1e-14;
    private static final double ROOT_TOLERANCE = 1e-10;
    private static final int MAX_DOUBLINGS = 40;
    private static final double NOISE = 1e-12;
    private static final double SPAN = 1e-3;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** Not a lambda: Java 17 crashes when it archives one whose interface is as old as Commons Math's for class data sharing. */
    private record Adapter(DoubleUnaryOperator function) implements UnivariateFunction {
        @Override
        public double value(double x) {
            return function.applyAsDouble(x);
        }
    }

    private Search() {}

    /** The minimum of a function that has only one in the range. */
    public static Point minimum(DoubleUnaryOperator function, double low, double high, double tolerance) {
        return minimum(function, new SearchInterval(low, high), tolerance);
    }

    private static Point minimum(DoubleUnaryOperator function, SearchInterval range, double tolerance) {
        UnivariatePointValuePair best = new BrentOptimizer(RELATIVE_TOLERANCE, tolerance)
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(new Adapter(function)),
                        GoalType.MINIMIZE,
                        range);
        return steadied(function, new Point(best.getPoint(), best.getValue()), range);
    }

    /** Rounding blurs a smooth bottom, so the vertex of a parabola through points well to either side places it better. */
    private static Point steadied(DoubleUnaryOperator function, Point found, SearchInterval range) {
        if (found.x() - SPAN < range.getMin() || found.x() + SPAN > range.getMax()) {
            return found;
        }
        double left = function.applyAsDouble(found.x() - SPAN) - found.y();
        double right = function.applyAsDouble(found.x() + SPAN) - found.y();
        if (!(left > 0 && right > 0 && Double.isFinite(left + right))) {
            return found;
        }
        Point vertex = at(function, found.x() + SPAN / 2 * (left - right) / (left + right));
        // At a kink the parabola is wrong.
        return vertex.y() <= found.y() + NOISE * Math.abs(found.y()) ? vertex : found;
    }

    /** The least value in the range: a scan finds the valleys and each is refined. Among equals the last wins. */
    public static Point globalMinimum(
            DoubleUnaryOperator function, double low, double high, int steps, double tolerance) {
        return scan(function, low, high, steps, valley -> minimum(function, valley, tolerance));
    }

    /**
     * As {@link #globalMinimum}, for a tolerance coarser than a recomputed archive allows. Where Brent's method stops
     * within its tolerance can turn on a last digit, in which processors differ. Golden sections take the same path on all.
     */
    public static Point coarseGlobalMinimum(
            DoubleUnaryOperator function, double low, double high, int steps, double tolerance) {
        return scan(function, low, high, steps, valley -> goldenSections(function, valley, tolerance));
    }

    private static Point goldenSections(DoubleUnaryOperator function, SearchInterval valley, double tolerance) {
        double near = valley.getMin();
        double far = valley.getMax();
        Point best = at(function, near + GOLDEN * (far - near));
        while (Math.abs(far - near) > tolerance) {
            Point probe = at(function, far + GOLDEN * (near - far));
            if (probe.y() < best.y()) {
                far = best.x();
                best = probe;
            } else {
                near = far;
                far = probe.x();
            }
        }
        Point scanned = at(function, valley.getStartValue());
        return scanned.y() < best.y() ? scanned : best;
    }

    private static Point at(DoubleUnaryOperator function, double x) {
        return new Point(x, function.applyAsDouble(x));
    }

    private static Point scan(
            DoubleUnaryOperator function, double low, double high, int steps, Function<SearchInterval, Point> refine) {
        double step = (high - low) / steps;
        double[] values = new double[steps + 1];
        for (int i = 0; i <= steps; i++) {
            values[i] = function.applyAsDouble(i == steps ? high : low + i * step);
        }
        Point best = new Point(high, values[steps]);
        for (int i = steps; i >= 0; i--) {
            if (isValley(values, i)) {
                double at = i == steps ? high : low + i * step;
                Point refined =
                        refine.apply(new SearchInterval(Math.max(low, at - step), Math.min(high, at + step), at));
                best = refined.y() + NOISE * Math.abs(refined.y()) < best.y() ? refined : best;
            }
        }
        return best;
    }

    private static boolean isValley(double[] values, int index) {
        double before = values[Math.max(0, index - 1)];
        double after = values[Math.min(values.length - 1, index + 1)];
        double value = values[index];
        // Rounding noise on a flat tail is no valley.
        return value <= before && value <= after && Math.max(before, after) - value > NOISE * Math.abs(value);
    }

    /** The root between two points where the function has opposite signs. */
    public static double root(DoubleUnaryOperator function, double one, double other) {
        return new BrentSolver(RELATIVE_TOLERANCE, ROOT_TOLERANCE, 0)
                .solve(MAX_EVALUATIONS, new Adapter(function), Math.min(one, other), Math.max(one, other));
    }

    /** Walks from where the function is positive, in doubling steps, to where it reaches zero; empty if not within reach. */
    public static OptionalDouble crossing(DoubleUnaryOperator function, double start, double firstStep, double reach) {
        double inside = start;
        double step = firstStep;
        for (int i = 0; i < MAX_DOUBLINGS; i++) {
            boolean last = Math.abs(step) >= reach;
            double next = start + (last ? Math.copySign(reach, step) : step);
            double value = function.applyAsDouble(next);
            if (value <= 0) {
                // Brent's interpolation cannot use an infinite value.
                return OptionalDouble.of(
                        root(x -> Math.max(x == next ? value : function.applyAsDouble(x), -1e6), inside, next));
            }
            if (last || Double.isNaN(value)) {
                break;
            }
            inside = next;
            step *= 2;
        }
        return OptionalDouble.empty();
    }
}
