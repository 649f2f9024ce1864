package andal.system;

import java.util.Arrays;

/** Combines the chances that independent members work. */
public final class Redundancy {
    private Redundancy() {}

    /** The chance that at least so many work: all of them for a series, one for a parallel block. */
    public static double atLeast(int required, double... chances) {
        if (required == chances.length) {
            return Arrays.stream(chances).reduce(1, (product, chance) -> product * chance);
        }
        // exactly[k] is the chance that k of the members so far work; the last cell gathers "enough".
        double[] exactly = new double[required + 1];
        exactly[0] = 1;
        for (double chance : chances) {
            exactly[required] += exactly[required - 1] * chance;
            for (int k = required - 1; k >= 0; k--) {
                exactly[k] = exactly[k] * (1 - chance) + (k == 0 ? 0 : exactly[k - 1] * chance);
            }
        }
        return Math.min(1, exactly[required]);
    }
}
