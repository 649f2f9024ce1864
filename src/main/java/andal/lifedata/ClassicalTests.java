package andal.lifedata;

import andal.plant.Family;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The textbook tests for one family each. Their formulas hold only for a sample without suspensions. */
final class ClassicalTests {
    private ClassicalTests() {}

    /** Bartlett's test of the exponential: χ²(n − 1), two-sided. */
    static @Nullable TestResult bartlett(Sample sample) {
        int n = sample.size();
        if (!sample.isComplete() || n < 2) {
            return null;
        }
        double meanLog = Arrays.stream(sample.logTimes()).sum() / n;
        double statistic =
                Math.max(0, 2.0 * n * (Math.log(sample.totalTime() / n) - meanLog) / (1 + (n + 1.0) / (6.0 * n)));
        return new TestResult(statistic, Tails.twoSided(Tails.chiSquaredUpper(statistic, n - 1)));
    }

    /** Mann's test of the Weibull: F(2k₂, 2k₁), upper tail. */
    static @Nullable TestResult mann(Sample sample) {
        int n = sample.size();
        if (!sample.isComplete() || n < 3) {
            return null;
        }
        int lowerCount = n / 2;
        int upperCount = (n - 1) / 2;
        double lower = 0;
        double upper = 0;
        double[] logs = sample.logTimes();
        double before = expectedOrder(1, n);
        for (int i = 1; i < n; i++) {
            double expected = expectedOrder(i + 1, n);
            double leap = (logs[i] - logs[i - 1]) / (expected - before);
            before = expected;
            if (i <= lowerCount) {
                lower += leap;
            } else {
                upper += leap;
            }
        }
        if (lower <= 0) {
            return null;
        }
        double statistic = lowerCount * upper / (upperCount * lower);
        return new TestResult(statistic, Tails.fUpper(statistic, 2.0 * upperCount, 2.0 * lowerCount));
    }

    private static double expectedOrder(int rank, int size) {
        return new ProbabilityPaper(Family.WEIBULL).ordinate((rank - 0.5) / (size + 0.25));
    }
}
