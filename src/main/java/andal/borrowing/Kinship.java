package andal.borrowing;

import java.util.Arrays;
import java.util.List;

/**
 * What the members of one kind say together. Either they are unrelated, or they share a curve and their levels scatter
 * around one centre; even then any one of them may be a stranger. Each member is visited once to build this, and once to
 * take its own share, so the cost is linear in the members.
 */
final class Kinship {
    private static final double STRANGER = 0.02;
    private static final double ODDS_ALIKE = (1 - STRANGER) / STRANGER;
    private static final double NEGLIGIBLE = 1e-6;
    /** So many members' factors cannot overflow a product. */
    private static final int MEMBERS_A_PRODUCT = 16;

    private static final int SCATTERS = Mix.SCATTERS.length;
    private static final double[][] BELLS =
            Arrays.stream(Mix.SCATTERS).mapToObj(Levels::bell).toArray(double[][]::new);

    private final Mix mix;
    private final UsualLevels.Prior levels;
    private final double[] usualLevels;
    /** By knot and scatter, then centre: the members' likelihood times the centre's chance, to a common factor. */
    private final double[][] together;
    /** The log of that factor, with the likelihood of unrelated members as 1. */
    private final double logFactor;

    private final double[] sums;
    private final double chanceRelated;
    private final double total;

    Kinship(List<OwnEvidence> members, Mix mix, UsualLevels.Prior levels) {
        this.mix = mix;
        this.levels = levels;
        this.usualLevels = levels.ofCentre(members);
        this.together = new double[CurveFamily.KNOTS * SCATTERS][usualLevels.length];
        this.logFactor = members.size() * Math.log(STRANGER) + multiplyAll(members);
        this.sums = new double[together.length];
        for (int i = 0; i < together.length; i++) {
            for (int centre = 0; centre < usualLevels.length; centre++) {
                together[i][centre] *= usualLevels[centre];
            }
            sums[i] = Sums.of(together[i]);
        }
        this.total = related(sums, mix);
        this.chanceRelated = chanceRelated(mix, logFactor + Math.log(total));
    }

    /** From the log of the ratio of the members' likelihoods as related and as unrelated. */
    static double chanceRelated(Mix mix, double logRatio) {
        return 1 / (1 + mix.unrelated / (1 - mix.unrelated) * Math.exp(-logRatio));
    }

    /** The members' likelihood as related, from {@link #byCurveAndScatter}. */
    static double related(double[] byCurveAndScatter, Mix mix) {
        double total = 0;
        for (int i = 0; i < byCurveAndScatter.length; i++) {
            total += byCurveAndScatter[i] * mix.curves[i / SCATTERS] * mix.scatters[i % SCATTERS];
        }
        return total;
    }

    double[] byCurveAndScatter() {
        return sums;
    }

    double logFactor() {
        return logFactor;
    }

    /**
     * Adds to a member's prior what the others say of it, and returns the chance that it is one of them. Its own factor is
     * divided out of the whole.
     *
     * @param likelihood the member's, and next its mean under the plant's mix
     */
    double inform(Cells likelihood, double mean, Cells prior) {
        double alike = 0;
        for (int i = 0; i < together.length; i++) {
            int knot = i / SCATTERS;
            double weight = chanceRelated * mix.curves[knot] * mix.scatters[i % SCATTERS] / total;
            double[] run = likelihood.runs[knot];
            if (weight * sums[i] < NEGLIGIBLE || run.length == 0) {
                continue;
            }
            double[] bell = BELLS[i % SCATTERS];
            int first = likelihood.first[knot];
            int end = Math.min(usualLevels.length, first + run.length + bell.length / 2);
            for (int centre = Math.max(0, first - bell.length / 2); centre < end; centre++) {
                double chance = weight * together[i][centre];
                if (chance > NEGLIGIBLE) {
                    double odds = ODDS_ALIKE * Sums.around(run, centre - first, bell) / mean;
                    alike += chance * odds / (1 + odds);
                    spread(prior.runs[knot], centre - first, bell, chance * ODDS_ALIKE / (1 + odds));
                }
            }
        }
        return Math.min(1, alike);
    }

    /** Leaves the product of the members' factors in {@link #together} with its greatest at 1, and returns the log of the greatest. */
    private double multiplyAll(List<OwnEvidence> members) {
        boolean few = members.size() <= MEMBERS_A_PRODUCT;
        double[][] logs = new double[few ? 0 : together.length][usualLevels.length];
        for (int from = 0; from < members.size(); from += MEMBERS_A_PRODUCT) {
            Arrays.stream(together).forEach(row -> Arrays.fill(row, 1));
            members.subList(from, Math.min(members.size(), from + MEMBERS_A_PRODUCT))
                    .forEach(this::multiply);
            for (int i = 0; i < logs.length; i++) {
                for (int centre = 0; centre < usualLevels.length; centre++) {
                    logs[i][centre] += together[i][centre] > 1 ? Math.log(together[i][centre]) : 0;
                }
            }
        }
        double greatest = greatest(few ? together : logs);
        for (int i = 0; i < together.length; i++) {
            for (int centre = 0; centre < usualLevels.length; centre++) {
                together[i][centre] = few ? together[i][centre] / greatest : Math.exp(logs[i][centre] - greatest);
            }
        }
        return few ? Math.log(greatest) : greatest;
    }

    private void multiply(OwnEvidence member) {
        Cells likelihood = member.onCells();
        double scale = ODDS_ALIKE / Sums.ofProducts(likelihood.byKnot(levels.of(member)), mix.curves);
        for (int i = 0; i < together.length; i++) {
            double[] run = likelihood.runs[i / SCATTERS];
            double[] bell = BELLS[i % SCATTERS];
            double[] product = together[i];
            int first = likelihood.first[i / SCATTERS];
            int end = run.length == 0 ? 0 : Math.min(product.length, first + run.length + bell.length / 2);
            for (int centre = Math.max(0, first - bell.length / 2); centre < end; centre++) {
                product[centre] *= 1 + scale * Sums.around(run, centre - first, bell);
            }
        }
    }

    private static void spread(double[] run, int centre, double[] bell, double weight) {
        int shift = bell.length / 2 - centre;
        int to = Math.min(run.length, bell.length - shift);
        for (int i = Math.max(0, -shift); i < to; i++) {
            run[i] += weight * bell[i + shift];
        }
    }

    private static double greatest(double[][] table) {
        double greatest = 0;
        for (double[] row : table) {
            for (double value : row) {
                greatest = value > greatest ? value : greatest;
            }
        }
        return greatest;
    }
}
