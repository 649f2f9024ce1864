package andal.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.jspecify.annotations.Nullable;

/**
 * How the parts age, from their latest lives before some time. Like parts share a Weibull shape β from a ladder, and each has
 * its own level u in Λ(t) = u·t^β, scattered round its kind's as a gamma variable. Both are integrated out in closed form,
 * which makes the model cheap enough to refit at every date of a replay.
 */
final class Wear {
    /** Square roots and products give all these powers. */
    private static final double[] SHAPES = {0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 9, 18};

    private static final double[] SHAPE_PRIOR = {0.08, 0.12, 0.28, 0.17, 0.12, 0.09, 0.06, 0.04, 0.02, 0.02};
    private static final double[] LOG_SHAPES =
            Arrays.stream(SHAPES).map(Math::log).toArray();
    /** The gamma's shape: like parts differ widely, or little. */
    private static final double[] KINSHIPS = {0.7, 3, 20};

    private static final int LATEST_LIVES = 20;
    private static final int FEWEST_FAILURES = 3;
    private static final double NEGLIGIBLE = 0.02;
    /** In days. A failure straight after another counts as a life of this length. */
    private static final double SHORTEST_LIFE = 0.02;
    /** By kinship a and failures n: ln Γ(a + n) − ln Γ(a). */
    private static final double[][] LOG_RISING = Arrays.stream(KINSHIPS)
            .mapToObj(kinship -> {
                double[] values = new double[LATEST_LIVES + 1];
                Arrays.setAll(values, n -> LogGamma.value(kinship + n) - LogGamma.value(kinship));
                return values;
            })
            .toArray(double[][]::new);

    private final int[] failures;
    private final double[] logLives;
    /** By part, then shape: the sum of its lives to that power. */
    private final double[] exposures;
    /** By part, then shape: the mean of u. */
    private final double[] levels;

    private final boolean[] fitted;
    private final List<PartLog> parts;
    private final Mixture shapes;

    /** Only the wanted parts get a curve, though all in service inform it. */
    Wear(List<PartLog> parts, int[][] kinds, double time, boolean[] wanted) {
        this.parts = parts;
        failures = new int[parts.size()];
        logLives = new double[parts.size()];
        exposures = new double[parts.size() * SHAPES.length];
        levels = new double[exposures.length];
        fitted = new boolean[parts.size()];
        shapes = new Mixture(kinds.length, SHAPE_PRIOR);
        IntStream.range(0, kinds.length)
                .parallel()
                .filter(kind -> Arrays.stream(kinds[kind]).anyMatch(part -> wanted[part]))
                .forEach(kind -> fit(
                        kind,
                        Arrays.stream(kinds[kind])
                                .filter(part -> read(part, time))
                                .toArray()));
        shapes.learn(10);
    }

    /** Null for a part of unknown age, or of a kind with too few failures. */
    @Nullable
    Survival of(int part) {
        if (!fitted[part]) {
            return null;
        }
        double[] weights = new double[SHAPES.length];
        shapes.weights(parts.get(part).kind, weights);
        double total = 0;
        for (int k = 0; k < weights.length; k++) {
            // Tapered, so that no last digit decides whether a shape counts.
            weights[k] = Math.max(0, weights[k] - NEGLIGIBLE);
            total += weights[k];
        }
        double scale = 1 / total;
        return (age, further) -> {
            double[] spent = new double[SHAPES.length];
            double[] reached = new double[SHAPES.length];
            powers(age, spent);
            double[] chances = new double[further.length];
            for (int i = 0; i < further.length; i++) {
                powers(age + further[i], reached);
                for (int k = 0; k < weights.length; k++) {
                    if (weights[k] > 0) {
                        chances[i] += scale
                                * weights[k]
                                * Math.exp(levels[part * SHAPES.length + k] * (spent[k] - reached[k]));
                    }
                }
            }
            return chances;
        };
    }

    /** False for a part with no life to read. */
    private boolean read(int index, double time) {
        PartLog part = parts.get(index);
        int events = part.inServiceAt(time) ? part.eventsBefore(time) : 0;
        double[] powers = new double[SHAPES.length];
        double product = 1;
        for (int i = Math.max(0, events - LATEST_LIVES); i < events; i++) {
            boolean ended = i + 1 < events;
            double life = Math.max(SHORTEST_LIFE, (ended ? part.times[i + 1] : time) - part.times[i]);
            powers(life, powers);
            for (int k = 0; k < powers.length; k++) {
                exposures[index * SHAPES.length + k] += powers[k];
            }
            if (ended && part.failed[i + 1]) {
                failures[index]++;
                product *= life;
            }
        }
        logLives[index] = Math.log(product);
        return events > 0;
    }

    private void fit(int kind, int[] members) {
        int failed = 0;
        double logs = 0;
        for (int part : members) {
            failed += failures[part];
            logs += logLives[part];
        }
        if (failed < FEWEST_FAILURES) {
            return;
        }
        double[] logLikelihoods = new double[SHAPES.length];
        for (int k = 0; k < SHAPES.length; k++) {
            // One β less than the failures: the prior is flat in the logarithm of the scale, not of u.
            logLikelihoods[k] = (failed - 1) * LOG_SHAPES[k] + (SHAPES[k] - 1) * logs + fitLevels(members, k, failed);
        }
        shapes.inform(kind, logLikelihoods);
        for (int part : members) {
            fitted[part] = true;
        }
    }

    /** Sets the members' levels under one shape, and returns the part of the log-likelihood that turns on them. */
    private double fitLevels(int[] members, int shape, int failed) {
        if (members.length == 1) {
            int at = members[0] * SHAPES.length + shape;
            levels[at] = failed / exposures[at];
            return failed * Math.log(levels[at]);
        }
        double[] rates = new double[KINSHIPS.length];
        double[] logLikelihoods = new double[KINSHIPS.length];
        for (int j = 0; j < KINSHIPS.length; j++) {
            rates[j] = gammaRate(members, shape, KINSHIPS[j], failed);
            logLikelihoods[j] = members.length * KINSHIPS[j] * Math.log(rates[j]);
            for (int part : members) {
                logLikelihoods[j] += LOG_RISING[j][failures[part]]
                        - (KINSHIPS[j] + failures[part]) * Math.log(rates[j] + exposures[part * SHAPES.length + shape]);
            }
        }
        double best = Arrays.stream(logLikelihoods).max().orElseThrow();
        double total = 0;
        double[] weights = new double[KINSHIPS.length];
        for (int j = 0; j < weights.length; j++) {
            weights[j] = Math.exp(logLikelihoods[j] - best);
            total += weights[j];
        }
        for (int part : members) {
            int at = part * SHAPES.length + shape;
            for (int j = 0; j < weights.length; j++) {
                levels[at] += weights[j] / total * (KINSHIPS[j] + failures[part]) / (rates[j] + exposures[at]);
            }
        }
        return best + Math.log(total);
    }

    /** The gamma's rate b of greatest likelihood solves Σ (a + n)·b / (b + exposure) = members·a; by Newton's steps in ln b. */
    private double gammaRate(int[] members, int shape, double kinship, int failed) {
        double pooled = 0;
        for (int part : members) {
            pooled += exposures[part * SHAPES.length + shape];
        }
        double rate = kinship * pooled / failed;
        for (int round = 0; round < 12; round++) {
            double excess = -members.length * kinship;
            double slope = 1e-12;
            for (int part : members) {
                double share = rate / (rate + exposures[part * SHAPES.length + shape]);
                excess += (kinship + failures[part]) * share;
                slope += (kinship + failures[part]) * share * (1 - share);
            }
            double move = Math.max(-2, Math.min(2, -excess / slope));
            rate *= Math.exp(move);
            if (Math.abs(move) < 0.01) {
                break;
            }
        }
        return rate;
    }

    private static void powers(double time, double[] into) {
        double root = Math.sqrt(time);
        double cube = time * time * time;
        into[0] = root;
        into[1] = root * Math.sqrt(root);
        into[2] = time;
        into[3] = time * root;
        into[4] = time * time;
        into[5] = cube;
        into[6] = cube * time;
        into[7] = cube * cube;
        into[8] = into[7] * cube;
        into[9] = into[8] * into[8];
    }
}
