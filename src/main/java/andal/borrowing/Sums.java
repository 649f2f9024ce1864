package andal.borrowing;

/** The few sums over weights that borrowing repeats. */
final class Sums {
    private Sums() {}

    static double of(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    static double ofProducts(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    static void add(double[] sums, double[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += values[i];
        }
    }

    /** Scales the weights in place to sum to one. */
    static double[] normalise(double[] weights) {
        double total = of(weights);
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
        return weights;
    }

    /** Σ run[i] · bell[i − centre + radius]: the run averaged around a place, which may lie outside it. */
    static double around(double[] run, int centre, double[] bell) {
        int shift = bell.length / 2 - centre;
        int to = Math.min(run.length, bell.length - shift);
        double sum = 0;
        for (int i = Math.max(0, -shift); i < to; i++) {
            sum += run[i] * bell[i + shift];
        }
        return sum;
    }
}
