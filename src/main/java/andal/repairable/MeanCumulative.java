package andal.repairable;

import andal.lifedata.Tails;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * A fleet's mean cumulative failures by age, M(t) = Σ d(s) / Y(s), where Y units are watched at age s and d of their
 * failures fall there.
 *
 * <p>The variance is Lawless and Nadeau's: the sum over units of r², with r = Σ (dᵢ(s) − d(s) / Y(s)) / Y(s) over the ages
 * at which the unit is watched. Running sums of r and r² keep the work linear in the failures.
 */
public final class MeanCumulative {
    /** Ages are sums of lives, so equal ones can differ in their last digits. */
    private static final double SAME_AGE = 1e-9;

    private final double[] ages;
    private final int[] failures;
    private final int[] watched;
    private final IdentityHashMap<FailureAges, int[]> failureSteps = new IdentityHashMap<>();
    /** The next three are running sums over the steps before each index: of d, of d / Y, and of d / (Y − 1). */
    private final int[] failuresBefore;

    private final double[] meanBefore;
    private final double[] othersBefore;
    private final double[] errors;

    /** The curve at one failure age. */
    public record Step(double age, double mean, double standardError) {}

    /**
     * A unit beside the rest of its fleet, over the ages at which another was watched too.
     *
     * @param expected the mean failures of the others
     * @param pValue the chance of as many failures or more, if each failure fell on any watched unit alike
     */
    public record Standing(int failures, double expected, double pValue) {}

    public MeanCumulative(List<FailureAges> units) {
        this.ages = distinctAges(units);
        this.failures = new int[ages.length];
        this.watched = new int[ages.length + 1];
        for (FailureAges unit : units) {
            watched[firstStep(unit)]++;
            watched[endStep(unit)]--;
            int[] own = stepsOf(unit);
            failureSteps.put(unit, own);
            for (int step : own) {
                failures[step]++;
            }
        }
        Arrays.parallelPrefix(watched, Integer::sum);
        this.failuresBefore = new int[ages.length + 1];
        this.meanBefore = new double[ages.length + 1];
        this.othersBefore = new double[ages.length + 1];
        for (int s = 0; s < ages.length; s++) {
            boolean shared = watched[s] > 1;
            failuresBefore[s + 1] = failuresBefore[s] + (shared ? failures[s] : 0);
            meanBefore[s + 1] = meanBefore[s] + (double) failures[s] / watched[s];
            othersBefore[s + 1] = othersBefore[s] + (shared ? failures[s] / (watched[s] - 1.0) : 0);
        }
        this.errors = standardErrors(units);
    }

    /** One for each distinct failure age. Each is made when it is asked for, since a chart takes few of a million. */
    public List<Step> steps() {
        return new AbstractList<>() {
            @Override
            public Step get(int step) {
                return new Step(ages[step], meanBefore[step + 1], errors[step]);
            }

            @Override
            public int size() {
                return ages.length;
            }
        };
    }

    /** The curve's height at an age. */
    public double at(double age) {
        return meanBefore[stepsUpTo(age)];
    }

    /** For one of the units that the curve was made from. */
    public Standing standing(FailureAges unit) {
        int first = firstStep(unit);
        int end = endStep(unit);
        int own = 0;
        double ownPart = 0;
        double alone = 0;
        for (int step : stepsOf(unit)) {
            int others = watched[step] - 1;
            own += others > 0 ? 1 : 0;
            ownPart += others > 0 ? 1.0 / others : 0;
            alone += others > 0 ? 0 : 1;
        }
        int all = failuresBefore[end] - failuresBefore[first];
        double fairShare = meanBefore[end] - meanBefore[first] - alone;
        double expected = own == all ? 0 : othersBefore[end] - othersBefore[first] - ownPart;
        // The binomial with the mean chance has the heavier tail, so it errs on the unit's side.
        return new Standing(own, expected, own == 0 ? 1 : Tails.binomialUpper(own, all, fairShare / all));
    }

    private double[] standardErrors(List<FailureAges> units) {
        double[] fallBefore = new double[ages.length + 1];
        for (int s = 0; s < ages.length; s++) {
            fallBefore[s + 1] = fallBefore[s] + failures[s] / ((double) watched[s] * watched[s]);
        }
        // While a unit is watched, r = a − fall, where a changes only at its own failures. Each array holds changes.
        double[] sums = new double[ages.length + 1];
        double[] squares = new double[ages.length + 1];
        double[] ended = new double[ages.length + 1];
        for (FailureAges unit : units) {
            int first = firstStep(unit);
            int end = endStep(unit);
            double level = fallBefore[first];
            sums[first] += level;
            squares[first] += level * level;
            for (int s : stepsOf(unit)) {
                double rise = 1.0 / watched[s];
                sums[s] += rise;
                squares[s] += rise * (2 * level + rise);
                level += rise;
            }
            sums[end] -= level;
            squares[end] -= level * level;
            ended[end] += (level - fallBefore[end]) * (level - fallBefore[end]);
        }
        double[] errors = new double[ages.length];
        double sum = 0;
        double square = 0;
        for (int s = 0; s < ages.length; s++) {
            sum += sums[s];
            square += squares[s] + ended[s];
            double fall = fallBefore[s + 1];
            double variance = square - fall * (2 * sum - watched[s] * fall);
            errors[s] = variance > 1e-12 * square ? Math.sqrt(variance) : 0;
        }
        return errors;
    }

    private static double[] distinctAges(List<FailureAges> units) {
        double[] all = units.stream().flatMapToDouble(FailureAges::ages).toArray();
        Arrays.sort(all);
        int kept = 0;
        for (double age : all) {
            if (kept == 0 || age * (1 - SAME_AGE) > all[kept - 1]) {
                all[kept++] = age;
            }
        }
        return Arrays.copyOf(all, kept);
    }

    /** A unit is watched after its start, and at its start if that is zero or it failed right then. */
    private int firstStep(FailureAges unit) {
        int first = unit.start() == 0 ? 0 : stepsUpTo(unit.start());
        return unit.failures() == 0 ? first : Math.min(first, stepsUpTo(unit.age(0)) - 1);
    }

    /** The step of each of a unit's failures. */
    private int[] stepsOf(FailureAges unit) {
        int[] known = failureSteps.get(unit);
        if (known != null) {
            return known;
        }
        int[] found = new int[unit.failures()];
        Arrays.setAll(found, i -> stepsUpTo(unit.age(i)) - 1);
        return found;
    }

    private int endStep(FailureAges unit) {
        return stepsUpTo(unit.end());
    }

    private int stepsUpTo(double age) {
        int found = Arrays.binarySearch(ages, age * (1 + SAME_AGE));
        return found >= 0 ? found + 1 : -found - 1;
    }
}
