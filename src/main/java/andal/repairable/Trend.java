package andal.repairable;

import andal.lifedata.StandardNormal;
import andal.lifedata.Tails;
import andal.lifedata.TestResult;
import andal.plant.Keyed;
import org.jspecify.annotations.Nullable;

/** Whether failures come closer together over time. Lewis–Robinson gives the verdict. */
public record Trend(
        Direction verdict,
        @Nullable TestResult laplace,
        @Nullable TestResult milHdbk189,
        @Nullable TestResult lewisRobinson) {
    public static final Trend UNKNOWN = new Trend(Direction.UNKNOWN, null, null, null);
    private static final int FEWEST_FAILURES = 3;
    /** With fewer, the spread of the gaps is so uncertain that Lewis–Robinson cries wolf. */
    private static final int FEWEST_FOR_VERDICT = 5;

    private static final double EQUAL_GAPS = 1e-9;

    /** The direction of the trend. */
    public enum Direction implements Keyed {
        NONE,
        WORSENING,
        IMPROVING,
        UNKNOWN
    }

    public static Trend of(FailureAges ages, double significance) {
        if (ages.failures() < FEWEST_FAILURES) {
            return UNKNOWN;
        }
        int m = ages.informative();
        double laplace = (ages.meanInformativeAge() / ages.end() - 0.5) * Math.sqrt(12.0 * m);
        double handbook = 2 * ages.logSum();
        double variation = ages.gapVariation();
        TestResult lewisRobinson = variation > EQUAL_GAPS ? normal(laplace / variation) : null;
        return new Trend(
                direction(ages.failures() < FEWEST_FOR_VERDICT ? null : lewisRobinson, significance),
                normal(laplace),
                new TestResult(handbook, Tails.twoSided(Tails.chiSquaredUpper(handbook, 2.0 * m))),
                lewisRobinson);
    }

    public boolean worsensAt(double significance) {
        return direction(lewisRobinson, significance) == Direction.WORSENING;
    }

    private static Direction direction(@Nullable TestResult lewisRobinson, double significance) {
        if (lewisRobinson == null) {
            return Direction.UNKNOWN;
        }
        if (lewisRobinson.pValue() >= significance) {
            return Direction.NONE;
        }
        return lewisRobinson.statistic() > 0 ? Direction.WORSENING : Direction.IMPROVING;
    }

    private static TestResult normal(double statistic) {
        return new TestResult(statistic, 2 * StandardNormal.survivalProbability(Math.abs(statistic)));
    }
}
