package andal.analysis.review;

import java.util.Arrays;

/** Tells a real move from chance, allowing for months or machines that scatter more than chance alone would make them. */
final class Comparison {
    /** In standard errors: about one steady series in twenty goes beyond it. */
    private static final double CLEAR = 2;

    private static final int FEWEST_MONTHS = 3;

    private Comparison() {}

    /** Two stretches of equally many months. The chance variance is that of the difference of their sums. */
    static Direction between(double[] earlier, double[] recent, double chanceVariance) {
        int months = recent.length;
        if (months < FEWEST_MONTHS) {
            return Direction.UNKNOWN;
        }
        double difference = Arrays.stream(recent).sum() - Arrays.stream(earlier).sum();
        // Successive differences measure the scatter without taking a steady rise for it.
        double scatter = months * (successive(earlier) + successive(recent));
        double error = Math.sqrt(Math.max(chanceVariance, scatter * (1 + 1.0 / months)));
        return error > 0 ? direction(difference / error, CLEAR) : Direction.STEADY;
    }

    /** One month's count against those of the months before it. */
    static Direction against(double count, double[] usual) {
        return usual.length < FEWEST_MONTHS
                ? Direction.UNKNOWN
                : direction(score(count, usual), CLEAR + 2.0 / usual.length);
    }

    /** Whether a count lies above the others by more than the highest of so many would. */
    static boolean standsOut(double count, double[] others) {
        return others.length > 1
                && score(count, others) > Math.max(CLEAR, Math.sqrt(2 * Math.log(others.length + 1.0)) + 0.5);
    }

    /** On the scale of square roots, where counts of every size scatter alike. */
    private static double score(double count, double[] others) {
        double mean = Arrays.stream(others).average().orElseThrow();
        double variance = Arrays.stream(others)
                        .map(other -> (other - mean) * (other - mean))
                        .sum()
                / (others.length - 1);
        double dispersion = mean > 0 ? Math.max(1, variance / mean) : 1;
        return 2
                * (Math.sqrt(count + 0.375) - Math.sqrt(mean + 0.375))
                / Math.sqrt(dispersion * (1 + 1.0 / others.length));
    }

    private static double successive(double[] values) {
        double sum = 0;
        for (int i = 1; i < values.length; i++) {
            sum += (values[i] - values[i - 1]) * (values[i] - values[i - 1]);
        }
        return sum / 2 / (values.length - 1);
    }

    private static Direction direction(double score, double clear) {
        if (Math.abs(score) <= clear) {
            return Direction.STEADY;
        }
        return score > 0 ? Direction.WORSE : Direction.BETTER;
    }
}
