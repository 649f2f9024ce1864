package andal.borrowing;

import java.util.Arrays;

/** What to expect of a kind of part before seeing its records: the chances of each curve, of each scatter, and of no kinship. */
final class Mix {
    /** The deviations of members' log mean lives around their kind's. */
    static final double[] SCATTERS = {0, 0.12, 0.24, 0.4, 0.65};
    /** Plants differ most in how many of their parts fail purely at random. These are the shares tried, and next their chances. */
    static final double[] RANDOM_SHARES = {0.03, 0.17, 0.5, 0.85, 0.995};

    static final double[] SHARE_CHANCES = {0.6, 0.31, 0.03, 0.02, 0.04};

    private static final double[] OTHER_CURVES = CurveFamily.usualMix();
    private static final double[] USUAL_SCATTERS = {0.25, 0.25, 0.23, 0.18, 0.09};
    private static final double USUALLY_UNRELATED = 0.15;

    /** Before anything is known of the plant. */
    static final Mix USUAL = withRandomShare(Sums.ofProducts(RANDOM_SHARES, SHARE_CHANCES));

    /** How many kinds of the plant's own it takes to weigh as much as the mix that they start from. */
    private static final double CURVES_WORTH = 30;

    private static final double KINSHIP_WORTH = 6;

    final double[] curves;
    final double[] scatters;
    final double unrelated;

    private Mix(double[] curves, double[] scatters, double unrelated) {
        this.curves = curves;
        this.scatters = scatters;
        this.unrelated = unrelated;
    }

    static Mix withRandomShare(double share) {
        double[] curves =
                Arrays.stream(OTHER_CURVES).map(chance -> (1 - share) * chance).toArray();
        curves[CurveFamily.RANDOM_KNOT] = share;
        return new Mix(curves, USUAL_SCATTERS, USUALLY_UNRELATED);
    }

    /** This mix, moved by what all kinds but one have shown, so that no record counts twice. */
    Mix taught(Tally all, Tally own) {
        double related = Sums.of(all.scatters) - Sums.of(own.scatters);
        double apart = all.unrelated - own.unrelated;
        return new Mix(
                blend(all.curves, own.curves, curves, CURVES_WORTH),
                blend(all.scatters, own.scatters, scatters, KINSHIP_WORTH),
                (apart + KINSHIP_WORTH * unrelated) / (apart + related + KINSHIP_WORTH));
    }

    private static double[] blend(double[] all, double[] own, double[] before, double worth) {
        double[] blend = new double[all.length];
        for (int i = 0; i < all.length; i++) {
            blend[i] = Math.max(0, all[i] - own[i]) + worth * before[i];
        }
        return Sums.normalise(blend);
    }

    /** How often each curve and scatter, and kinship or none, is expected to have occurred among some kinds. */
    static final class Tally {
        final double[] curves = new double[CurveFamily.KNOTS];
        final double[] scatters = new double[SCATTERS.length];
        double unrelated;

        void add(Tally other) {
            Sums.add(curves, other.curves);
            Sums.add(scatters, other.scatters);
            unrelated += other.unrelated;
        }
    }
}
