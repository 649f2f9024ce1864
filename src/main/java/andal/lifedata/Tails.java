package andal.lifedata;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Tail probabilities of the reference distributions. */
public final class Tails {
    private Tails() {}

    public static double chiSquaredUpper(double statistic, double degrees) {
        return RegularizedGamma.Q.value(degrees / 2, Math.max(0, statistic) / 2);
    }

    public static double fUpper(double statistic, double numeratorDegrees, double denominatorDegrees) {
        return RegularizedBeta.value(
                denominatorDegrees / (denominatorDegrees + numeratorDegrees * statistic),
                denominatorDegrees / 2,
                numeratorDegrees / 2);
    }

    /** The chance of so many successes or more, of which there is at least one. */
    public static double binomialUpper(int successes, int trials, double chance) {
        return RegularizedBeta.value(chance, successes, trials - successes + 1.0);
    }

    /** For the beta distribution with two equal shapes, stretched over −1 to 1. */
    public static double symmetricBetaUpper(double value, double shape) {
        return RegularizedBeta.value((1 - value) / 2, shape, shape);
    }

    /** Twice the smaller tail. */
    public static double twoSided(double upperTail) {
        return 2 * Math.min(upperTail, 1 - upperTail);
    }
}
