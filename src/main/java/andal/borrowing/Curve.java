package andal.borrowing;

import andal.lifedata.LifeDistribution;
import andal.lifedata.Lognormal;
import andal.lifedata.Scaled;
import andal.lifedata.Weibull;

/**
 * The form of a life distribution without its scale, tabulated against x = ln(age / mean life). Beyond the tables the
 * log-density goes on in a straight line, so that a search finds its way back from anywhere.
 */
final class Curve {
    private static final int POINTS = 1024;
    private static final double LEAST_HAZARD = 1e-10;
    private static final double GREATEST_HAZARD = 40;

    private final LifeDistribution unit;
    private final double unitMean;
    private final double logSpread;
    private final int knot;
    private final double beyondKnot;
    private final double start;
    private final double pointsPerUnit;
    private final double[] logDensity = new double[POINTS];
    private final double[] hazard = new double[POINTS];
    private final double[] survival = new double[POINTS];
    /** U(t) / t, which unlike U is flat at young ages. */
    private final double[] meanSurvival = new double[POINTS];

    /**
     * Tabulates a distribution of any scale.
     *
     * @param logSpread the standard error that one failure leaves in the log of the mean life
     * @param knot the knot at or below it, and next its share of the way to the following one
     */
    Curve(LifeDistribution unit, double logSpread, int knot, double beyondKnot) {
        this.unit = unit;
        this.unitMean = unit.mean();
        this.logSpread = logSpread;
        this.knot = knot;
        this.beyondKnot = beyondKnot;
        this.start = Math.log(unit.timeAtCumulativeHazard(LEAST_HAZARD) / unitMean);
        this.pointsPerUnit = (POINTS - 1) / (Math.log(unit.timeAtCumulativeHazard(GREATEST_HAZARD) / unitMean) - start);
        double before = 0;
        double area = 0;
        for (int i = 0; i < POINTS; i++) {
            double age = unitMean * Math.exp(start + i / pointsPerUnit);
            logDensity[i] = unit.logDensity(age) + Math.log(age);
            hazard[i] = unit.cumulativeHazard(age);
            survival[i] = Math.exp(-hazard[i]);
            area += (age - before) * (survival[i] + survival[Math.max(0, i - 1)]) / 2;
            meanSurvival[i] = area / age;
            before = age;
        }
    }

    double logSpread() {
        return logSpread;
    }

    int knot() {
        return knot;
    }

    double beyondKnot() {
        return beyondKnot;
    }

    LifeDistribution withMean(double mean) {
        double scale = mean / unitMean;
        if (unit instanceof Weibull weibull) {
            return new Weibull(weibull.shape(), scale);
        }
        return unit instanceof Lognormal lognormal
                ? new Lognormal(Math.log(scale), lognormal.sigma())
                : new Scaled(unit, scale);
    }

    /** Σ ln(t f(t)) over the ages, at a log mean life. */
    double logDensities(LogAges ages, double level) {
        return sum(logDensity, ages, level, Double.NEGATIVE_INFINITY);
    }

    /** Σ H(t) over the ages, at a log mean life. */
    double hazards(LogAges ages, double level) {
        return sum(hazard, ages, level, 0);
    }

    /** R(t). */
    double survival(double x) {
        double position = (x - start) * pointsPerUnit;
        return position >= POINTS - 1 ? 0 : read(survival, Math.max(0, position));
    }

    /** U(t) in mean lives, at an age in mean lives and its logarithm. */
    double restrictedMean(double age, double x) {
        double position = (x - start) * pointsPerUnit;
        return position >= POINTS - 1 ? 1 : Math.min(1, age * read(meanSurvival, Math.max(0, position)));
    }

    private static double read(double[] table, double position) {
        int i = (int) position;
        return table[i] + (position - i) * (table[i + 1] - table[i]);
    }

    private double sum(double[] table, LogAges ages, double level, double least) {
        double[] logs = ages.logs;
        double[] counts = ages.counts;
        double origin = level + start;
        double sum = 0;
        for (int n = 0; n < logs.length; n++) {
            double position = (logs[n] - origin) * pointsPerUnit;
            int i = (int) position;
            i = i < 0 ? 0 : i > POINTS - 2 ? POINTS - 2 : i;
            double value = table[i] + (position - i) * (table[i + 1] - table[i]);
            sum += counts[n] * (value < least ? least : value);
        }
        return sum;
    }
}
