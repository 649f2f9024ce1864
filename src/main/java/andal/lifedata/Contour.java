package andal.lifedata;

import andal.lifedata.LocationScaleLikelihood.Evaluation;
import org.jspecify.annotations.Nullable;

/**
 * The extreme points of the line on which a concave log-likelihood has dropped to its floor, which are the bounds.
 *
 * <p>Newton's method on two equations at once, after Venzon and Moolgavkar: the point is on the line, and the line there
 * runs along the level of the bounded quantity. It needs a few passes where a search on the profile needs dozens, but
 * gives up where the likelihood is far from a parabola.
 */
record Contour(LocationScaleLikelihood likelihood, Evaluation best, double floor) {
    private static final int MAX_ITERATIONS = 12;
    private static final double CONVERGED = 1e-7;

    /** The two equations' second: its value, and its derivatives in slope and offset. */
    private record Tangency(double value, double da, double db) {}

    private interface Condition {
        Tangency at(Evaluation point);
    }

    /** Where the slope is least (side −1) or greatest (side 1): x is the slope and y the offset. */
    @Nullable
    Point ofSlope(int side) {
        return solve(side, 0, point -> new Tangency(point.db(), point.dab(), point.dbb()));
    }

    /** Likewise for the (log) time at which the standard variable is z. */
    @Nullable
    Point ofPosition(double z, int side) {
        return solve(-side * (best.offset() + z) / best.slope(), side, point -> {
            double a = point.slope();
            double b = point.offset() + z;
            return new Tangency(
                    a * point.da() + b * point.db(),
                    point.da() + a * point.daa() + b * point.dab(),
                    point.db() + a * point.dab() + b * point.dbb());
        });
    }

    /** Starts from the extreme of the parabola, in the direction in which the quantity grows. */
    private @Nullable Point solve(double towardsA, double towardsB, Condition condition) {
        double leadA = best.dab() * towardsB - best.dbb() * towardsA;
        double leadB = best.dab() * towardsA - best.daa() * towardsB;
        double length = Math.sqrt(2
                * (best.value() - floor)
                / ((best.daa() * best.dbb() - best.dab() * best.dab()) * (leadA * towardsA + leadB * towardsB)));
        double slope = Math.max(best.slope() + length * leadA, best.slope() / 4);
        double offset = best.offset() + length * leadB;
        for (int i = 0; i < MAX_ITERATIONS && slope > 0; i++) {
            Evaluation point = likelihood.at(slope, offset);
            Tangency tangency = condition.at(point);
            double excess = point.value() - floor;
            double determinant = point.da() * tangency.db() - point.db() * tangency.da();
            double stepA = (point.db() * tangency.value() - tangency.db() * excess) / determinant;
            double stepB = (tangency.da() * excess - point.da() * tangency.value()) / determinant;
            slope += stepA;
            offset += stepB;
            if (Math.abs(stepA) < CONVERGED * slope && Math.abs(stepB) < CONVERGED) {
                boolean rightSide = towardsA * (slope - best.slope()) + towardsB * (offset - best.offset()) > 0;
                return rightSide ? new Point(slope, offset) : null;
            }
        }
        return null;
    }
}
