package andal.repairable;

import andal.lifedata.Tails;
import andal.lifedata.TestResult;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;
import org.jspecify.annotations.Nullable;

/**
 * The log-rank test of whether the gaps between failures shrink or grow.
 *
 * <p>Without a trend every order of the completed gaps is equally likely, whatever their distribution and wherever
 * observation ends. So the statistic Σ (mean position − i) aᵢ, with aᵢ the Savage score of gap i, is compared with its own
 * values over all orders. It is standardised, and positive where the gaps shrink.
 */
final class GapOrder {
    /** With fewer, no order is rare enough to count. */
    private static final int FEWEST_GAPS = 5;

    private static final int MOST_TO_ENUMERATE = 7;
    private static final double SAME_GAP = 1e-9;

    private GapOrder() {}

    /** Null with too few gaps. */
    static @Nullable TestResult test(FailureAges ages) {
        double[] gaps = ages.gaps();
        if (gaps.length < FEWEST_GAPS) {
            return null;
        }
        TestResult completed = test(gaps, ages.end());
        if (completed.statistic() <= 0
                || ages.openGap() <= Arrays.stream(gaps).max().orElseThrow()) {
            return completed;
        }
        // The open gap is already the longest, so its rank is known. It may speak against worsening, but not for
        // improving: long gaps are the likeliest to be the one in which observation ends.
        double[] all = Arrays.copyOf(gaps, gaps.length + 1);
        all[gaps.length] = ages.openGap();
        TestResult withOpen = test(all, ages.end());
        if (withOpen.statistic() <= 0) {
            return new TestResult(0, 1);
        }
        return withOpen.pValue() > completed.pValue() ? withOpen : completed;
    }

    private static TestResult test(double[] gaps, double span) {
        int n = gaps.length;
        double[] scores = scores(gaps, SAME_GAP * span / n);
        double sum = 0;
        double squares = 0;
        double fourths = 0;
        for (int i = 0; i < n; i++) {
            sum += ((n - 1) / 2.0 - i) * scores[i];
            squares += scores[i] * scores[i];
            fourths += scores[i] * scores[i] * scores[i] * scores[i];
        }
        if (squares < SAME_GAP || Math.abs(sum) < SAME_GAP) {
            return new TestResult(0, 1);
        }
        double statistic = sum / Math.sqrt(squares * n * (n + 1.0) / 12);
        return new TestResult(
                statistic,
                n <= MOST_TO_ENUMERATE
                        ? shareAsExtreme(scores, 0, 0, Math.abs(sum))
                        : fourMomentTail(statistic, n, fourths / (squares * squares)));
    }

    /** Expected exponential order statistics less their mean of 1. Equal gaps share the mean of theirs. */
    private static double[] scores(double[] gaps, double tolerance) {
        int n = gaps.length;
        double[] sorted = gaps.clone();
        Arrays.sort(sorted);
        double[] byRank = new double[n];
        double expected = -1;
        for (int first = 0, next = 0; first < n; first = next) {
            double total = 0;
            while (next < n && sorted[next] - sorted[first] <= tolerance) {
                expected += 1.0 / (n - next++);
                total += expected;
            }
            Arrays.fill(byRank, first, next, total / (next - first));
        }
        double[] scores = new double[n];
        Arrays.setAll(scores, i -> byRank[Arrays.binarySearch(sorted, gaps[i])]);
        return scores;
    }

    /** Over all orders of the scores from a position on. An order just as extreme counts half, as few gaps have many. */
    private static double shareAsExtreme(double[] scores, int position, double sum, double observed) {
        int n = scores.length;
        if (position == n) {
            double excess = Math.abs(sum) - observed;
            return Math.abs(excess) < SAME_GAP ? 0.5 : (Math.signum(excess) + 1) / 2;
        }
        double total = 0;
        for (int i = position; i < n; i++) {
            double score = scores[i];
            scores[i] = scores[position];
            total += shareAsExtreme(scores, position + 1, sum + ((n - 1) / 2.0 - position) * score, observed);
            scores[i] = score;
        }
        return total / (n - position);
    }

    /** Both tails of the symmetric beta distribution that has the exact variance and kurtosis over all orders. */
    private static double fourMomentTail(double statistic, double n, double scoreFourths) {
        double positionFourths = 0.6 * (3 * n * n - 7) / (n * (n * n - 1));
        double even = 3 * (n - 1) / (n * (n + 1));
        double kurtosis = n * even
                + (n + 1) * (n - 1) * n / ((n - 2) * (n - 3)) * (scoreFourths - even) * (positionFourths - even);
        double shape = 3 / (3 - kurtosis) - 1.5;
        double reach = Math.sqrt(2 * shape + 1);
        // No order is rarer than one among all, though the beta's range may end short of it.
        return Math.max(
                Math.exp(-LogGamma.value(n + 1)),
                2 * Tails.symmetricBetaUpper(Math.min(1, Math.abs(statistic) / reach), shape));
    }
}
