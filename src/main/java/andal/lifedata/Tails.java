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

    /** Twice the smaller tail. */
    public static double twoSided(double upperTail) {
        return 2 * Math.min(upperTail, 1 - upperTail);
    }
}
