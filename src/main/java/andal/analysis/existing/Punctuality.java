package andal.analysis.existing;

import java.util.List;
import org.apache.commons.math3.special.Erf;

/**
 * How closely jobs keep to a plan. Counted in intervals from the job before, the next falls due at 1, 2, 3 and so on. Each
 * time it is missed with a fixed chance, and otherwise done with a normal slip. A few jobs stray from the plan altogether.
 */
final class Punctuality {
    /** From a plan kept to the day to one that is barely more regular than chance. */
    static final List<Punctuality> KINDS = List.of(
            new Punctuality(0.012, 0.02),
            new Punctuality(0.025, 0.15),
            new Punctuality(0.06, 0.08),
            new Punctuality(0.11, 0.12),
            new Punctuality(0.19, 0.15));

    private static final int STEPS = 400;
    private static final int TABULATED = 4;
    private static final int DUE_DATES = TABULATED + 3;
    private static final double STRAY_RATE = 0.03;
    private static final double FAR_SLIP_SHARE = 0.08;
    private static final double FAR_SLIP = 0.22;

    private final double slip;
    private final double perInterval;
    private final double[] logWaiting = new double[STEPS * TABULATED + 1];
    private final double[] logDensity = new double[STEPS * TABULATED + 1];

    private Punctuality(double slip, double missed) {
        this.slip = slip;
        this.perInterval = StrictMath.log(missed) - STRAY_RATE;
        for (int i = 0; i < logWaiting.length; i++) {
            double time = (double) i / STEPS;
            double reached = 1;
            double waiting = 0;
            double density = 0;
            for (int due = 1; due <= DUE_DATES; due++) {
                double done = reached * (1 - missed);
                waiting += done
                        * ((1 - FAR_SLIP_SHARE) * later(time - due, slip)
                                + FAR_SLIP_SHARE * later(time - due, FAR_SLIP));
                density += done
                        * ((1 - FAR_SLIP_SHARE) * at(time - due, slip) + FAR_SLIP_SHARE * at(time - due, FAR_SLIP));
                reached *= missed;
            }
            logWaiting[i] = StrictMath.log(waiting + reached) - STRAY_RATE * time;
            logDensity[i] = StrictMath.log(density + STRAY_RATE * (waiting + reached)) - STRAY_RATE * time;
        }
    }

    /** The standard deviation of a job's slip, in intervals. */
    double slip() {
        return slip;
    }

    /** The log of the chance that no job has come so many intervals on. */
    double logWaiting(double intervals) {
        return lookUp(logWaiting, intervals);
    }

    /** The log of the density of a job at that time. */
    double logDensity(double intervals) {
        return lookUp(logDensity, intervals);
    }

    private double lookUp(double[] table, double intervals) {
        double beyond = intervals <= TABULATED ? 0 : Math.floor(intervals) - TABULATED + 1;
        double place = (intervals - beyond) * STEPS;
        int below = Math.min((int) place, table.length - 2);
        return table[below] + (place - below) * (table[below + 1] - table[below]) + beyond * perInterval;
    }

    private static double later(double offset, double deviation) {
        double z = offset / deviation;
        return Math.abs(z) > 7 ? (z < 0 ? 1 : 0) : Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    private static double at(double offset, double deviation) {
        return StrictMath.exp(-offset * offset / (2 * deviation * deviation)) / (deviation * Math.sqrt(2 * Math.PI));
    }
}
