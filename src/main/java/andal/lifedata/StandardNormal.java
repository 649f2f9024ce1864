package andal.lifedata;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, accurate far into both tails. */
public final class StandardNormal {
    static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
    private static final double ROOT_TWO = Math.sqrt(2);

    private StandardNormal() {}

    public static double survivalProbability(double z) {
        return 0.5 * Erfc.value(z / ROOT_TWO);
    }

    public static double quantile(double probability) {
        return -ROOT_TWO * InverseErfc.value(2 * probability);
    }

    static double logDensity(double z) {
        return -0.5 * z * z - LOG_ROOT_TWO_PI;
    }

    static double cumulativeHazard(double z) {
        return NormalHazard.cumulative(z);
    }

    static double atCumulativeHazard(double hazard) {
        double bounded = Math.min(Math.max(hazard, 1e-300), 700);
        return bounded < 1 ? quantile(Chances.atHazard(bounded)) : -quantile(Math.exp(-bounded));
    }

    /** The integral of the survival probability from z to infinity. */
    static double meanExcess(double z) {
        return Math.exp(logDensity(z)) - z * survivalProbability(z);
    }
}
