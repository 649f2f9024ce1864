package andal.forecast;

/**
 * How far a count may stray from its forecast μ: its variance is dispersion·μ + doubt·μ².
 *
 * @param dispersion 1 for failures that come one by one at random, and more where they come in bursts
 * @param doubt the variance of the rate over its square, from scant evidence and from drift
 */
public record Spread(double dispersion, double doubt) {
    public double variance(double expected) {
        return expected * (dispersion + doubt * expected);
    }

    /** By the negative binomial distribution. */
    public Range range(double expected) {
        return Range.ofCount(expected, variance(expected));
    }

    public double chanceOfNone(double expected) {
        double excess = Math.max(1e-9, dispersion - 1 + doubt * expected);
        return Math.exp(-expected * Math.log1p(excess) / excess);
    }
}
