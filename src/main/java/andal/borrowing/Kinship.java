package andal.borrowing;

import java.util.Arrays;
import java.util.List;

/**
 * What the members of one kind say together. Either they are unrelated, or their levels scatter around one centre and, as a
 * rule, they share a curve; even then any one of them may be a stranger. Each member is visited once to build this, and once
 * to take its own share, so the cost is linear in the members.
 */
final class Kinship {
    /** Stands after the knots for the case that related members each have a curve of their own. */
    static final int OWN_CURVES = CurveFamily.KNOTS;

    private static final double CHANCE_OF_OWN_CURVES = 0.03;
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
    private final int cells;
    /** By knot and scatter, then centre: the members' likelihood times the centre's chance, to a common factor. */
    private final double[][] together;
    /** The log of that factor, with the likelihood of unrelated members as 1. */
    private final double logFactor;

    private final double[] sums;
    private final double chanceRelated;
    private final double total;

    Kinship(List<OwnEvidence> members, Mix mix, UsualLevels.Prior levels) {
        double[] centres = levels.ofCentre(members);
        this.mix = mix;
        this.levels = levels;
        this.cells = centres.length;
        this.together = new double[(OWN_CURVES + 1) * SCATTERS][cells];
        this.logFactor = members.size() * Math.log(STRANGER) + multiplyAll(members);
        this.sums = new double[together.length];
        for (int i = 0; i < together.length; i++) {
            for (int centre = 0; centre < cells; centre++) {
                together[i][centre] *= centres[centre];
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
            total += byCurveAndScatter[i] * chanceBeforehand(i, mix);
        }
        return total;
    }

    /** Of one entry of {@link #byCurveAndScatter}. */
    static double chanceBeforehand(int entry, Mix mix) {
        int knot = entry / SCATTERS;
        return mix.scatters[entry % SCATTERS]
                * (knot == OWN_CURVES ? CHANCE_OF_OWN_CURVES : (1 - CHANCE_OF_OWN_CURVES) * mix.curves[knot]);
    }

    double[] byCurveAndScatter() {
        return sums;
    }

    double logFactor() {
        return logFactor;
    }

    /**
     * Fills a blank prior with what the others say of a member, and returns the chance that it shares their curve. Its own
     * factor is divided out of the whole.
     *
     * @param usual the chance of each of its levels, were it alone
     */
    double inform(Cells likelihood, double[] usual, Cells prior) {
        double[] anyCurve = likelihood.byCell(mix.curves);
        double mean = Sums.ofProducts(anyCurve, usual);
        double[] ownLevels = new double[cells];
        double alike = 0;
        for (int knot = 0; knot < OWN_CURVES; knot++) {
            alike += inform(knot, likelihood.runs[knot], likelihood.first[knot], mean, prior.runs[knot]);
        }
        double apart = Math.max(0, 1 - alike - inform(OWN_CURVES, anyCurve, 0, mean, ownLevels));
        Arrays.setAll(ownLevels, cell -> ownLevels[cell] + apart * usual[cell]);
        prior.addProducts(mix.curves, ownLevels);
        return Math.min(1, alike);
    }

    private double inform(int knot, double[] run, int first, double mean, double[] prior) {
        double share = 0;
        for (int i = knot * SCATTERS; i < (knot + 1) * SCATTERS && run.length > 0; i++) {
            double weight = chanceRelated * chanceBeforehand(i, mix) / total;
            double[] bell = BELLS[i % SCATTERS];
            int end = weight * sums[i] < NEGLIGIBLE ? 0 : Math.min(cells, first + run.length + bell.length / 2);
            for (int centre = Math.max(0, first - bell.length / 2); centre < end; centre++) {
                double chance = weight * together[i][centre];
                if (chance > NEGLIGIBLE) {
                    double odds = ODDS_ALIKE * Sums.around(run, centre - first, bell) / mean;
                    share += chance * odds / (1 + odds);
                    spread(prior, centre - first, bell, chance * ODDS_ALIKE / (1 + odds));
                }
            }
        }
        return share;
    }

    /** Leaves the product of the members' factors in {@link #together} with its greatest at 1, and returns the log of the greatest. */
    private double multiplyAll(List<OwnEvidence> members) {
        boolean few = members.size() <= MEMBERS_A_PRODUCT;
        double[][] logs = new double[few ? 0 : together.length][cells];
        for (int from = 0; from < members.size(); from += MEMBERS_A_PRODUCT) {
            Arrays.stream(together).forEach(row -> Arrays.fill(row, 1));
            members.subList(from, Math.min(members.size(), from + MEMBERS_A_PRODUCT))
                    .forEach(this::multiply);
            for (int i = 0; i < logs.length; i++) {
                for (int centre = 0; centre < cells; centre++) {
                    logs[i][centre] += together[i][centre] > 1 ? Math.log(together[i][centre]) : 0;
                }
            }
        }
        double greatest = greatest(few ? together : logs);
        for (int i = 0; i < together.length; i++) {
            for (int centre = 0; centre < cells; centre++) {
                together[i][centre] = few ? together[i][centre] / greatest : Math.exp(logs[i][centre] - greatest);
            }
        }
        return few ? Math.log(greatest) : greatest;
    }

    private void multiply(OwnEvidence member) {
        Cells likelihood = member.onCells();
        double[] anyCurve = likelihood.byCell(mix.curves);
        double scale = ODDS_ALIKE / Sums.ofProducts(anyCurve, levels.of(member));
        for (int knot = 0; knot < OWN_CURVES; knot++) {
            multiply(knot, likelihood.runs[knot], likelihood.first[knot], scale);
        }
        multiply(OWN_CURVES, anyCurve, 0, scale);
    }

    private void multiply(int knot, double[] run, int first, double scale) {
        for (int scatter = 0; scatter < SCATTERS && run.length > 0; scatter++) {
            double[] bell = BELLS[scatter];
            double[] product = together[knot * SCATTERS + scatter];
            int end = Math.min(cells, first + run.length + bell.length / 2);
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
