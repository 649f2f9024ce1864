package andal.borrowing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one kind of part teaches about the plant's mix, with the levels summed out so that a round of learning is cheap. */
final class Lesson {
    /** More members than this teach nothing more about one kind's curve. */
    private static final int MOST_MEMBERS = 32;

    private static final int SCATTERS = Mix.SCATTERS.length;

    /** By member and knot, with the mean under the usual mix as 1. */
    private final double[][] alone;

    private final double @Nullable [] together;
    private final double logFactor;

    Lesson(List<OwnEvidence> all, UsualLevels.Prior usualLevels) {
        List<OwnEvidence> members = Borrowing.evenly(all, MOST_MEMBERS);
        this.alone = new double[members.size()][];
        for (int i = 0; i < alone.length; i++) {
            alone[i] = members.get(i).onCells().byKnot(usualLevels.of(members.get(i)));
            double mean = Sums.ofProducts(alone[i], Mix.USUAL.curves);
            for (int knot = 0; knot < alone[i].length; knot++) {
                alone[i][knot] /= mean;
            }
        }
        Kinship kinship = members.size() > 1 ? new Kinship(members, Mix.USUAL, usualLevels) : null;
        this.together = kinship == null ? null : kinship.byCurveAndScatter();
        this.logFactor = kinship == null ? 0 : kinship.logFactor();
    }

    /** Of the kind's records, up to a constant. */
    double logLikelihood(Mix mix) {
        double logApart = 0;
        for (double[] member : alone) {
            logApart += Math.log(Sums.ofProducts(member, mix.curves));
        }
        if (together == null) {
            return logApart;
        }
        double apart = Math.log(mix.unrelated) + logApart;
        double related = Math.log(1 - mix.unrelated) + logFactor + Math.log(Kinship.related(together, mix));
        return Math.max(apart, related) + Math.log1p(Math.exp(-Math.abs(apart - related)));
    }

    /** What the kind is expected to be, if the plant has this mix. */
    Mix.Tally under(Mix mix) {
        Mix.Tally tally = new Mix.Tally();
        double logApart = 0;
        for (double[] member : alone) {
            double mean = Sums.ofProducts(member, mix.curves);
            logApart += Math.log(mean);
            for (int knot = 0; knot < member.length; knot++) {
                tally.curves[knot] += member[knot] * mix.curves[knot] / mean;
            }
        }
        if (together == null) {
            return tally;
        }
        double total = Kinship.related(together, mix);
        double related = Kinship.chanceRelated(mix, logFactor + Math.log(total) - logApart);
        tally.unrelated = 1 - related;
        for (int knot = 0; knot < tally.curves.length; knot++) {
            tally.curves[knot] *= 1 - related;
        }
        for (int i = 0; i < together.length; i++) {
            double chance = related * together[i] * Kinship.chanceBeforehand(i, mix) / total;
            if (i / SCATTERS != Kinship.OWN_CURVES) {
                tally.curves[i / SCATTERS] += chance;
            }
            tally.scatters[i % SCATTERS] += chance;
        }
        return tally;
    }
}
