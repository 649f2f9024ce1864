package andal.lifedata;

import andal.plant.Family;
import java.util.Arrays;

/**
 * The censored log-likelihood of a Weibull, lognormal or normal.
 *
 * <p>With y the standardised log-life (the life itself for the normal), z = slope · y − offset follows the smallest
 * extreme value or the standard normal law. The log-likelihood is concave in (slope, offset), so a damped Newton
 * iteration finds the maximum from any start, whatever the unit of time.
 *
 * <p>A late entry gives back the hazard before it, as a suspension with a negative count. The log-likelihood then stays
 * concave in the offset alone, and its maximum may lie at a slope of zero, where there is no fit.
 */
final class LocationScaleLikelihood {
    private static final int MAX_ITERATIONS = 200;
    private static final int MAX_HALVINGS = 60;
    private static final double CONVERGED = 1e-9;

    /** With late entries, a spread of over 100 times the sample's own is as good as endless, and sums lose their digits. */
    private static final double LEAST_TRUNCATED_SLOPE = 0.01;

    private final Family family;
    private final double leastSlope;
    private final int failures;
    private final double centre;
    private final double spread;
    private final double constant;
    /** The failures' sum of y². Their sum of y is zero, since they define the centre. */
    private final double sumOfSquares;
    /** The distinct y that need a term of their own: the entries, then every life for the Weibull, else the suspensions. */
    private final double[] values;

    private final double[] counts;

    /** The log-likelihood at a point, with its first and second derivatives in slope (a) and offset (b). */
    record Evaluation(
            double slope, double offset, double value, double da, double db, double daa, double dab, double dbb) {}

    LocationScaleLikelihood(Family family, Sample sample) {
        this.family = family;
        this.failures = sample.failures();
        int size = sample.size();
        double[] y = family == Family.NORMAL ? sample.times() : sample.logTimes();
        double failureSum = 0;
        for (int i = 0; i < size; i++) {
            failureSum += sample.failed(i) ? y[i] : 0;
        }
        this.centre = failureSum / failures;
        this.spread = spreadAround(centre, y);
        this.leastSlope = sample.lateEntries() > 0 ? LEAST_TRUNCATED_SLOPE : 0;
        double[] distinct = new double[size + sample.lateEntries()];
        double[] repeats = new double[distinct.length];
        int kept = tallyEntries(sample, distinct, repeats);
        double squares = 0;
        for (int i = 0; i < size; i++) {
            double standard = (y[i] - centre) / spread;
            squares += sample.failed(i) ? standard * standard : 0;
            if (family == Family.WEIBULL || !sample.failed(i)) {
                if (kept == 0 || distinct[kept - 1] != standard) {
                    distinct[kept++] = standard;
                }
                repeats[kept - 1]++;
            }
        }
        this.sumOfSquares = squares;
        this.values = Arrays.copyOf(distinct, kept);
        this.counts = Arrays.copyOf(repeats, kept);
        this.constant = -failures * (Math.log(spread) + (family == Family.WEIBULL ? 0 : StandardNormal.LOG_ROOT_TWO_PI))
                - (family == Family.NORMAL ? 0 : failureSum);
    }

    /** Fills in the distinct entries with negative counts, and returns how many there are. */
    private int tallyEntries(Sample sample, double[] distinct, double[] repeats) {
        int kept = 0;
        for (int i = 0; i < sample.lateEntries(); i++) {
            double entry = sample.entry(i);
            if (i == 0 || entry != sample.entry(i - 1)) {
                distinct[kept++] = ((family == Family.NORMAL ? entry : Math.log(entry)) - centre) / spread;
            }
            repeats[kept - 1]--;
        }
        return kept;
    }

    private static double spreadAround(double centre, double[] y) {
        double squares = 0;
        for (double value : y) {
            squares += (value - centre) * (value - centre);
        }
        return squares > 0 ? Math.sqrt(squares / y.length) : 1;
    }

    double location(double slope, double offset) {
        return centre + spread * offset / slope;
    }

    /** The log-likelihood at a distribution of its family. */
    Evaluation at(LifeDistribution life) {
        double location;
        double slope;
        if (life instanceof Weibull weibull) {
            location = Math.log(weibull.scale());
            slope = spread * weibull.shape();
        } else if (life instanceof Lognormal lognormal) {
            location = lognormal.mu();
            slope = spread / lognormal.sigma();
        } else {
            location = life.mean();
            slope = spread / life.standardDeviation();
        }
        return at(slope, slope * (location - centre) / spread);
    }

    /** Whether its bounds are the only points of their kind, so that any way of finding one will do. */
    boolean isConcave() {
        return leastSlope == 0;
    }

    /** The scale for a slope, and equally the slope for a scale. */
    double scale(double slope) {
        return spread / slope;
    }

    LifeDistribution distribution(Evaluation point) {
        return distribution(family, location(point.slope(), point.offset()), scale(point.slope()));
    }

    static LifeDistribution distribution(Family family, double location, double scale) {
        return switch (family) {
            case WEIBULL -> new Weibull(1 / scale, Math.exp(location));
            case LOGNORMAL -> new Lognormal(location, scale);
            case NORMAL -> new Normal(location, scale);
            default -> throw new IllegalArgumentException(family + " is no location-scale family");
        };
    }

    Evaluation at(double slope, double offset) {
        double n = failures;
        boolean extreme = family == Family.WEIBULL;
        double value = constant
                + n * Math.log(slope)
                - (extreme ? n * offset : (slope * slope * sumOfSquares + n * offset * offset) / 2);
        double da = n / slope - (extreme ? 0 : slope * sumOfSquares);
        double db = extreme ? -n : -n * offset;
        double daa = -n / (slope * slope) - (extreme ? 0 : sumOfSquares);
        double dab = 0;
        double dbb = extreme ? 0 : -n;
        for (int i = 0; i < values.length; i++) {
            double y = values[i];
            double z = slope * y - offset;
            double cumulative = extreme ? Math.exp(z) : StandardNormal.cumulativeHazard(z);
            double hazard = extreme ? cumulative : NormalHazard.rate(z);
            double rise = counts[i] * (extreme ? hazard : withinZeroAndOne(hazard * (hazard - z)));
            value -= counts[i] * cumulative;
            da -= counts[i] * hazard * y;
            db += counts[i] * hazard;
            daa -= rise * y * y;
            dab += rise * y;
            dbb -= rise;
        }
        return new Evaluation(slope, offset, value, da, db, daa, dab, dbb);
    }

    /** The normal's hazard rises at such a rate, though rounding may say otherwise far in its tail. */
    private static double withinZeroAndOne(double rise) {
        if (rise > 1) {
            return 1;
        }
        return rise > 0 ? rise : 0;
    }

    /** The maximum. The sample must show spread. */
    Evaluation maximum() {
        Evaluation point = bestAtSlope(family == Family.WEIBULL ? 1.2 : 1);
        if (!isConcave()) {
            return climbProfile(point);
        }
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double determinant = point.daa() * point.dbb() - point.dab() * point.dab();
            double stepA = (point.dab() * point.db() - point.dbb() * point.da()) / determinant;
            double stepB = (point.dab() * point.da() - point.daa() * point.db()) / determinant;
            boolean last = isNegligible(point, stepA, stepB);
            point = advance(point, stepA, stepB);
            if (last) {
                break;
            }
        }
        return point;
    }

    /** Whether a point lies short of the endless spread to which late entries can lead. */
    boolean isFinite(Evaluation point) {
        return point.slope() > leastSlope;
    }

    /** Newton's method on the profile in ln slope, which goes plainly uphill where the profile is not concave. */
    private Evaluation climbProfile(Evaluation start) {
        Evaluation point = start;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double slope = point.slope();
            double first = slope * (point.da() - point.dab() * point.db() / point.dbb());
            double second = first + slope * slope * (point.daa() - point.dab() * point.dab() / point.dbb());
            double step = second < 0 ? Math.max(-1, Math.min(1, -first / second)) : Math.signum(first);
            Evaluation next = bestAtSlope(slope * Math.exp(step));
            for (int halving = 0; halving < MAX_HALVINGS && !isNoWorse(next, point); halving++) {
                step /= 2;
                next = bestAtSlope(slope * Math.exp(step));
            }
            point = next;
            if (!(first * step > CONVERGED) || !isFinite(point)) {
                break;
            }
        }
        return point;
    }

    /** The profile over the offset. */
    Evaluation bestAtSlope(double wanted) {
        double slope = Math.max(wanted, leastSlope);
        if (family != Family.WEIBULL) {
            return bestAlong(at(slope, 0), 0, 1);
        }
        double largest = slope * values[values.length - 1];
        double sum = 0;
        double firstMoment = 0;
        double secondMoment = 0;
        for (int i = 0; i < values.length; i++) {
            double term = counts[i] * Math.exp(slope * values[i] - largest);
            sum += term;
            firstMoment += term * values[i];
            secondMoment += term * values[i] * values[i];
        }
        // At the best offset the cumulative hazards add up to the failures, so one pass gives every derivative.
        double n = failures;
        double offset = largest + Math.log(sum / n);
        return new Evaluation(
                slope,
                offset,
                constant + n * (Math.log(slope) - offset - 1),
                n * (1 / slope - firstMoment / sum),
                0,
                -n * (1 / (slope * slope) + secondMoment / sum),
                n * firstMoment / sum,
                -n);
    }

    /** The profile over all parameters that put the standard quantile z at the given (log) time. */
    Evaluation bestThrough(double position, double z, double startingSlope) {
        double y = (position - centre) / spread;
        double largest = values.length == 0 ? y : values[values.length - 1];
        // Newton creeps down a huge exponential one unit a step, so start where none is huge.
        double slope =
                family == Family.WEIBULL && largest > y ? Math.min(startingSlope, 5 / (largest - y)) : startingSlope;
        return bestAlong(at(slope, slope * y - z), 1, y);
    }

    /** The log-likelihood at other offsets of a profile point's slope. */
    double besideProfile(Evaluation profile, double shift) {
        if (family == Family.WEIBULL) {
            return profile.value() - failures * (shift + Math.expm1(-shift));
        }
        double offset = profile.offset() + shift;
        double slope = profile.slope();
        double value =
                constant + failures * Math.log(slope) - (slope * slope * sumOfSquares + failures * offset * offset) / 2;
        for (int i = 0; i < values.length; i++) {
            value -= counts[i] * StandardNormal.cumulativeHazard(slope * values[i] - offset);
        }
        return value;
    }

    private Evaluation bestAlong(Evaluation start, double towardsA, double towardsB) {
        Evaluation point = start;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double first = point.da() * towardsA + point.db() * towardsB;
            double second = point.daa() * towardsA * towardsA
                    + 2 * point.dab() * towardsA * towardsB
                    + point.dbb() * towardsB * towardsB;
            double step = second < 0 ? -first / second : Math.signum(first) * (towardsA == 0 ? 1 : point.slope() / 2);
            boolean last = isNegligible(point, step * towardsA, step * towardsB);
            point = advance(point, step * towardsA, step * towardsB);
            if (last) {
                break;
            }
        }
        return point;
    }

    /** Newton's error squares with each step, so the step after one this small would change nothing. */
    private static boolean isNegligible(Evaluation point, double stepA, double stepB) {
        return !(point.da() * stepA + point.db() * stepB > CONVERGED);
    }

    private boolean isNoWorse(Evaluation to, Evaluation from) {
        return to.value() >= from.value() - 1e-12 * (failures + Math.abs(from.value()));
    }

    private Evaluation advance(Evaluation from, double stepA, double stepB) {
        double share = 1;
        for (int i = 0; i < MAX_HALVINGS; i++) {
            double slope = from.slope() + share * stepA;
            if (slope > 0) {
                Evaluation to = at(slope, from.offset() + share * stepB);
                if (isNoWorse(to, from)) {
                    return to;
                }
            }
            share /= 2;
        }
        return from;
    }
}
