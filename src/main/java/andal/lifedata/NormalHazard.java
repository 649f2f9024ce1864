package andal.lifedata;

import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The standard normal's hazard h and cumulative hazard, which a fit needs for every suspension at every step.
 *
 * <p>Within eight deviations they are Taylor polynomials about the nearest point of a grid, as exact as the error
 * function and several times as fast. The coefficients follow from h′ = h (h − z).
 */
final class NormalHazard {
    private static final double REACH = 8;
    private static final int PER_UNIT = 64;
    private static final int TERMS = 9;
    private static final int POINTS = 2 * (int) REACH * PER_UNIT + 1;
    private static final double[] RATE = new double[POINTS * TERMS];
    private static final double[] CUMULATIVE = new double[POINTS * TERMS];

    static {
        for (int point = 0; point < POINTS; point++) {
            double z = (double) point / PER_UNIT - REACH;
            int first = point * TERMS;
            CUMULATIVE[first] = exactCumulative(z);
            RATE[first] = exactRate(z);
            for (int k = 0; k < TERMS - 1; k++) {
                double derivative = -z * RATE[first + k] - (k == 0 ? 0 : RATE[first + k - 1]);
                for (int j = 0; j <= k; j++) {
                    derivative += RATE[first + j] * RATE[first + k - j];
                }
                RATE[first + k + 1] = derivative / (k + 1);
                CUMULATIVE[first + k + 1] = RATE[first + k] / (k + 1);
            }
        }
    }

    private NormalHazard() {}

    static double rate(double z) {
        return z > -REACH && z < REACH ? polynomial(RATE, z) : exactRate(z);
    }

    static double cumulative(double z) {
        return z > -REACH && z < REACH ? polynomial(CUMULATIVE, z) : exactCumulative(z);
    }

    private static double polynomial(double[] table, double z) {
        int point = (int) ((z + REACH) * PER_UNIT + 0.5);
        double x = z - ((double) point / PER_UNIT - REACH);
        double square = x * x;
        int i = point * TERMS;
        // Even and odd powers apart, so that the processor works on both at once.
        double even = table[i + 2] + square * (table[i + 4] + square * (table[i + 6] + square * table[i + 8]));
        double odd = table[i + 1] + square * (table[i + 3] + square * (table[i + 5] + square * table[i + 7]));
        return table[i] + (x * odd + square * even);
    }

    private static double exactRate(double z) {
        return z < 0
                ? Math.exp(StandardNormal.logDensity(z)) / StandardNormal.survivalProbability(z)
                : Math.sqrt(2 / Math.PI) / Erfcx.value(z / Math.sqrt(2));
    }

    private static double exactCumulative(double z) {
        return z < 0
                ? -Math.log1p(-StandardNormal.survivalProbability(-z))
                : 0.5 * z * z - Math.log(0.5 * Erfcx.value(z / Math.sqrt(2)));
    }
}
