package andal.borrowing;

import java.util.Arrays;

/** What to expect of a kind of part before seeing its records: the chances of each curve, of each scatter, and of no kinship. */
final class Mix {
    /** The deviations of members' log mean lives around their kind's. */
    static final double[] SCATTERS = {0, 0.12, 0.24, 0.4, 0.65};

    static final Mix USUAL = new Mix(CurveFamily.usualMix(), new double[] {0.25, 0.25, 0.23, 0.18, 0.09}, 0.15);

    /** How many kinds of the plant's own it takes to weigh as much as the usual mix. */
    private static final double CURVES_WORTH = Double.parseDouble(System.getProperty("cw", "12"));

    private static final double KINSHIP_WORTH = 6;

    final double[] curves;
    final double[] scatters;
    final double unrelated;

    private Mix(double[] curves, double[] scatters, double unrelated) {
        this.curves = curves;
        this.scatters = scatters;
        this.unrelated = unrelated;
    }

    /** How often each curve and scatter, and kinship or none, is expected to have occurred among some kinds. */
    static final class Tally {
        final double[] curves = new double[CurveFamily.KNOTS];
        final double[] scatters = new double[SCATTERS.length];
        double unrelated;

        void add(Tally other) {
            Arrays.setAll(curves, knot -> curves[knot] + other.curves[knot]);
            Arrays.setAll(scatters, scatter -> scatters[scatter] + other.scatters[scatter]);
            unrelated += other.unrelated;
        }

        /** The mix that the other kinds teach, so that no record counts twice. */
        Mix without(Tally own) {
            double related =
                    Arrays.stream(scatters).sum() - Arrays.stream(own.scatters).sum();
            double apart = unrelated - own.unrelated;
            return new Mix(
                    blend(curves, own.curves, USUAL.curves, CURVES_WORTH),
                    blend(scatters, own.scatters, USUAL.scatters, KINSHIP_WORTH),
                    (apart + KINSHIP_WORTH * USUAL.unrelated) / (apart + related + KINSHIP_WORTH));
        }

        private static double[] blend(double[] all, double[] own, double[] usual, double worth) {
            double[] blend = new double[all.length];
            for (int i = 0; i < all.length; i++) {
                blend[i] = Math.max(0, all[i] - own[i]) + worth * usual[i];
            }
            return Sums.normalise(blend);
        }
    }
}
