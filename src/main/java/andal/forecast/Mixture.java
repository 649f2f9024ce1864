package andal.forecast;

import java.util.Arrays;

/** Learns by expectation–maximisation how common each of a few alternatives is among many subjects. */
final class Mixture {
    /** The first beliefs count as so many subjects. */
    private static final double PRIOR_SUBJECTS = 4;

    private final double[] prior;
    private final double[] shares;
    private final double[] likelihoods;
    private final boolean[] informed;

    Mixture(int subjects, double[] prior) {
        this.prior = prior;
        this.shares = prior.clone();
        this.likelihoods = new double[subjects * prior.length];
        this.informed = new boolean[subjects];
        Arrays.fill(likelihoods, 1);
    }

    void inform(int subject, double[] logLikelihoods) {
        double best = Double.NEGATIVE_INFINITY;
        for (double value : logLikelihoods) {
            best = Math.max(best, value);
        }
        for (int k = 0; k < prior.length; k++) {
            likelihoods[subject * prior.length + k] = Math.exp(logLikelihoods[k] - best);
        }
        informed[subject] = true;
    }

    /** Goes on from the shares learnt so far. */
    void learn(int rounds) {
        for (int round = 0; round < rounds; round++) {
            double[] support = new double[prior.length];
            double count = PRIOR_SUBJECTS;
            for (int subject = 0; subject < informed.length; subject++) {
                if (informed[subject]) {
                    addSupport(subject, support);
                    count++;
                }
            }
            for (int k = 0; k < support.length; k++) {
                shares[k] = (shares[k] * support[k] + PRIOR_SUBJECTS * prior[k]) / count;
            }
        }
    }

    /** Adds the subject's weights without their shares, by which the sums are multiplied only once. */
    private void addSupport(int subject, double[] support) {
        int first = subject * support.length;
        double total = 0;
        for (int k = 0; k < support.length; k++) {
            total += shares[k] * likelihoods[first + k];
        }
        double scale = 1 / total;
        for (int k = 0; k < support.length; k++) {
            support[k] += likelihoods[first + k] * scale;
        }
    }

    void weights(int subject, double[] into) {
        double total = 0;
        for (int k = 0; k < shares.length; k++) {
            into[k] = shares[k] * likelihoods[subject * shares.length + k];
            total += into[k];
        }
        double scale = 1 / total;
        for (int k = 0; k < shares.length; k++) {
            into[k] *= scale;
        }
    }
}
