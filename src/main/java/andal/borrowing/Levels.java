package andal.borrowing;

import java.util.List;

/**
 * The cells of log mean life in which a plant's parts compare their evidence.
 *
 * @param lowest the log mean life of cell 0
 */
record Levels(double lowest, int count) {
    static final double STEP = 0.125;
    /** A mean life is sought from an eighth of the shortest that the records suggest, to twenty times the longest record. */
    private static final double BELOW = 2.07;

    private static final double ABOVE = 3.03;

    /** The cells keep their places relative to the yardstick, whatever the unit of time and whatever next month brings. */
    static Levels spanning(List<PartRecord> parts, double yardstick) {
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (PartRecord part : parts) {
            shortest = Math.min(shortest, part.roughMeanLife());
            longest = Math.max(longest, Math.max(part.roughMeanLife(), part.oldestAge()));
        }
        double first = Math.floor((Math.log(shortest / yardstick) - BELOW) / STEP);
        double last = Math.ceil((Math.log(longest / yardstick) + ABOVE) / STEP);
        return new Levels(Math.log(yardstick) + first * STEP, (int) (last - first) + 1);
    }

    double logMean(double cell) {
        return lowest + cell * STEP;
    }

    double cell(double logMean) {
        return (logMean - lowest) / STEP;
    }

    /** The normal density of a deviation in log mean life, over the cells from −radius to radius. */
    static double[] bell(double deviation) {
        int radius = (int) Math.ceil(3 * deviation / STEP - 0.01);
        double[] weights = new double[2 * radius + 1];
        double total = 0;
        for (int i = -radius; i <= radius; i++) {
            weights[i + radius] = i == 0 ? 1 : Math.exp(-0.5 * Math.pow(i * STEP / deviation, 2));
            total += weights[i + radius];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
        return weights;
    }
}
