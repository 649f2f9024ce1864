package andal.repairable;

import andal.lifedata.StandardNormal;
import andal.lifedata.Tails;
import andal.lifedata.TestResult;
import andal.plant.Keyed;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Whether failures come closer together over time.
 *
 * @param logRank gives the verdict, since it alone keeps its level for any gaps and any end of observation; null with
 *     too few gaps, and where Lewis–Robinson is sound and decides: for ten or more lives from new to a last failure
 */
public record Trend(
        Direction verdict,
        @Nullable TestResult laplace,
        @Nullable TestResult milHdbk189,
        @Nullable TestResult lewisRobinson,
        @Nullable TestResult logRank) {
    public static final Trend UNKNOWN = new Trend(Direction.UNKNOWN, null, null, null);
    private static final int FEWEST_FAILURES = 3;
    private static final int FEWEST_FOR_TEXTBOOK = 10;
    private static final double EQUAL_GAPS = 1e-9;
    /** Below this n c², with c the gaps' variation, where observation ends sways Lewis–Robinson more than it allows for. */
    private static final double TOO_REGULAR = 2.5;

    /** The direction of the trend. */
    public enum Direction implements Keyed {
        NONE,
        WORSENING,
        IMPROVING,
        UNKNOWN
    }

    public Trend(
            Direction verdict,
            @Nullable TestResult laplace,
            @Nullable TestResult milHdbk189,
            @Nullable TestResult lewisRobinson) {
        this(verdict, laplace, milHdbk189, lewisRobinson, null);
    }

    public static Trend of(FailureAges ages, double significance) {
        if (ages.failures() < FEWEST_FAILURES) {
            return UNKNOWN;
        }
        FailureAges observed = ages.fromStart();
        double handbook = 2 * observed.logSum();
        TestResult lewisRobinson = lewisRobinson(observed);
        boolean textbook = lewisRobinson != null
                && ages.failures() >= FEWEST_FOR_TEXTBOOK
                && ages.start() == 0
                && ages.openGap() <= 0;
        TestResult logRank = textbook ? null : GapOrder.test(ages);
        return new Trend(
                direction(textbook ? lewisRobinson : logRank, significance),
                normal(laplace(observed)),
                new TestResult(handbook, Tails.twoSided(Tails.chiSquaredUpper(handbook, 2.0 * observed.informative()))),
                lewisRobinson,
                logRank);
    }

    /** The test behind the verdict. */
    public @Nullable TestResult decidingTest() {
        return logRank != null || verdict == Direction.UNKNOWN ? logRank : lewisRobinson;
    }

    public boolean worsensAt(double significance) {
        return direction(decidingTest(), significance) == Direction.WORSENING;
    }

    private static double laplace(FailureAges ages) {
        int m = ages.informative();
        return (ages.ages().limit(m).sum() / m / ages.end() - 0.5) * Math.sqrt(12.0 * m);
    }

    private static @Nullable TestResult lewisRobinson(FailureAges ages) {
        double[] gaps = ages.gaps();
        double variation = Math.sqrt(StatUtils.variance(gaps)) / StatUtils.mean(gaps);
        if (!(variation > EQUAL_GAPS)) {
            return null;
        }
        boolean regular = gaps.length * variation * variation < TOO_REGULAR;
        return normal(laplace(regular ? ages.toLastFailure() : ages) / variation);
    }

    private static Direction direction(@Nullable TestResult test, double significance) {
        if (test == null) {
            return Direction.UNKNOWN;
        }
        if (test.pValue() >= significance) {
            return Direction.NONE;
        }
        return test.statistic() > 0 ? Direction.WORSENING : Direction.IMPROVING;
    }

    private static TestResult normal(double statistic) {
        return new TestResult(statistic, 2 * StandardNormal.survivalProbability(Math.abs(statistic)));
    }
}
