package andal.forecast;

import java.util.function.DoubleBinaryOperator;
import org.apache.commons.numbers.gamma.InverseErfc;

/** An expected value, and the range that should hold the outcome at least four times in five. It includes that value. */
public record Range(double expected, double low, double high) {
    private static final double TAIL = 0.1;
    /** Less is cut off where amounts scatter, since real hours and costs have heavier tails than the gamma. */
    private static final double AMOUNT_TAIL = 0.075;
    /** The standard normal's 90% point. */
    static final double Z = 1.2815515655446004;
    /** Beyond this a count is treated as continuous. */
    private static final double MANY = 200;
    /** A sum of so many stops is halfway to its lognormal shape. */
    private static final double SEVERAL = 10;

    public boolean holds(double outcome) {
        return low <= outcome && outcome <= high;
    }

    /** Of a negative binomial count. */
    static Range ofCount(double expected, double variance) {
        if (expected > MANY) {
            return around(expected, Math.floor(gamma(expected, variance, -Z)), Math.ceil(gamma(expected, variance, Z)));
        }
        if (expected <= 0) {
            return new Range(0, 0, 0);
        }
        double excess = Math.max(1e-9, variance / expected - 1);
        double size = expected / excess;
        double chance = Math.exp(-size * Math.log1p(excess));
        double upTo = chance;
        int low = 0;
        int count = 0;
        while (upTo < 1 - TAIL) {
            low += upTo <= TAIL ? 1 : 0;
            chance *= (size + count) / (count + 1) * excess / (1 + excess);
            upTo += chance;
            count++;
        }
        return around(expected, low, count);
    }

    /**
     * Of a sum of hours or money, which is nothing with the given chance and otherwise has a gamma distribution.
     * Where a few great stops among many make the variance, it tends to a lognormal, since the many small ones are sure to come.
     *
     * @param fromAmounts the share of the variance that comes from what the stops take, and not from their number
     * @param stops how many are expected
     */
    public static Range ofAmount(
            double expected, double variance, double chanceOfNothing, double fromAmounts, double stops) {
        double tail = TAIL + (AMOUNT_TAIL - TAIL) * Math.min(1, 4 * fromAmounts);
        double some = 1 - chanceOfNothing;
        if (expected <= 0 || some <= tail) {
            return around(expected, 0, 0);
        }
        double mean = expected / some;
        double rest = Math.max(0, (variance + expected * expected) / some - mean * mean);
        double lognormalShare = fromAmounts * stops * stops / (stops * stops + SEVERAL * SEVERAL);
        DoubleBinaryOperator quantile = (scatter, score) ->
                (1 - lognormalShare) * gamma(mean, scatter, score) + lognormalShare * lognormal(mean, scatter, score);
        double upper = normal(1 - tail / some);
        // Beyond this variance the upper quantile falls again, and more doubt must not give a narrower range.
        double widest = mean * mean * Math.max(1, 9 * upper * Math.abs(upper) / 4);
        return around(
                expected,
                chanceOfNothing >= tail ? 0 : quantile.applyAsDouble(rest, normal((tail - chanceOfNothing) / some)),
                quantile.applyAsDouble(Math.min(rest, widest), upper));
    }

    /** Of a normal variable. */
    public static Range ofDifference(double expected, double variance) {
        double half = Z * Math.sqrt(variance);
        return new Range(expected, expected - half, expected + half);
    }

    public Range plus(double certain) {
        return new Range(expected + certain, low + certain, high + certain);
    }

    public Range atMost(double ceiling) {
        return new Range(Math.min(expected, ceiling), Math.min(low, ceiling), Math.min(high, ceiling));
    }

    private static Range around(double expected, double low, double high) {
        return new Range(expected, Math.min(low, expected), Math.max(high, expected));
    }

    /** The gamma's quantile at a normal score, after Wilson and Hilferty. */
    private static double gamma(double mean, double variance, double score) {
        double ninth = variance / (mean * mean) / 9;
        double root = Math.max(0, 1 - ninth + score * Math.sqrt(ninth));
        return mean * root * root * root;
    }

    private static double lognormal(double mean, double variance, double score) {
        double logVariance = Math.log1p(variance / (mean * mean));
        return mean * Math.exp(score * Math.sqrt(logVariance) - logVariance / 2);
    }

    private static double normal(double probability) {
        return -Math.sqrt(2) * InverseErfc.value(2 * probability);
    }
}
