package andal.forecast;

import java.util.Arrays;

/**
 * Weighs rival forecasts by how they have fared. Each subject, a part or a kind of part, has its own record of Poisson
 * deviances, and starts from the weights that suit the plant's subjects as a whole.
 */
final class Contest {
    /** A score counts half after a year. */
    static final double KEPT_EACH_MONTH = Math.pow(0.5, 1.0 / Months.YEAR);

    private final int rivals;
    private final double[] deviances;
    private final double[] scores;
    private final Mixture mixture;

    Contest(int subjects, double[] prior) {
        rivals = prior.length;
        deviances = new double[subjects * rivals];
        scores = new double[subjects];
        mixture = new Mixture(subjects, prior);
    }

    /** The rivals' forecasts stand in a row from the offset, and are multiplied by the scale. */
    void score(int subject, double outcome, double[] forecasts, int offset, double scale, double weight) {
        for (int k = 0; k < rivals; k++) {
            double expected = forecasts[offset + k] * scale;
            deviances[subject * rivals + k] += weight * Deviance.of(outcome, expected);
        }
        scores[subject] += weight;
    }

    void fadeByAMonth() {
        for (int i = 0; i < deviances.length; i++) {
            deviances[i] *= KEPT_EACH_MONTH;
        }
        for (int i = 0; i < scores.length; i++) {
            scores[i] *= KEPT_EACH_MONTH;
        }
    }

    /** Where even the best rival misses by more than chance, the differences between them count for so much less. */
    void weigh(int rounds) {
        double[] logLikelihoods = new double[rivals];
        for (int subject = 0; subject < scores.length; subject++) {
            if (scores[subject] > 0) {
                double best = Double.POSITIVE_INFINITY;
                for (int k = 0; k < rivals; k++) {
                    best = Math.min(best, deviances[subject * rivals + k]);
                }
                double dispersion = Math.max(1, (best + 1) / (scores[subject] + 1));
                for (int k = 0; k < rivals; k++) {
                    logLikelihoods[k] = -deviances[subject * rivals + k] / 2 / dispersion;
                }
                mixture.inform(subject, logLikelihoods);
            }
        }
        mixture.learn(rounds);
    }

    void weights(int subject, double[] into) {
        mixture.weights(subject, into);
    }

    static double[] even(int rivals) {
        double[] prior = new double[rivals];
        Arrays.fill(prior, 1.0 / rivals);
        return prior;
    }
}
