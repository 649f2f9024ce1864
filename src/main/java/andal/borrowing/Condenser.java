package andal.borrowing;

import andal.lifedata.LifeDistribution;
import andal.lifedata.Weighted;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a part's weighted grid of thousands of points into some dozens of curves. Each form of curve keeps its weight, its
 * mean failure rate and the variance of its level.
 */
record Condenser(Levels levels) {
    private static final double LEAST_WEIGHT = 7e-4;
    /** For a form that holds all the weight and whose level is wide open. */
    private static final double MOST_LEVELS = 8;

    private static final double WEIGHT_FOR_TWO_LEVELS = 0.02;

    List<Weighted<LifeDistribution>> curves(OwnEvidence evidence, Cells prior) {
        List<OwnEvidence.Row> rows = evidence.rows();
        double[][] weights = new double[rows.size()][];
        double[] totals = new double[rows.size()];
        for (int r = 0; r < weights.length; r++) {
            OwnEvidence.Row row = rows.get(r);
            weights[r] = new double[row.values.length];
            for (int i = 0; i < row.values.length; i++) {
                weights[r][i] = row.values[i] * prior.at(row.curve, row.cell(i));
            }
            totals[r] = Sums.of(weights[r]);
        }
        double least = LEAST_WEIGHT * Sums.of(totals);
        for (int r = 0; r < totals.length; r++) {
            totals[r] = totals[r] < least ? 0 : totals[r];
        }
        Sums.normalise(totals);
        List<Weighted<LifeDistribution>> curves = new ArrayList<>();
        for (int r = 0; r < totals.length; r++) {
            if (totals[r] > 0) {
                double[] means = meanLives(rows.get(r), Sums.normalise(weights[r]), totals[r]);
                for (double mean : means) {
                    curves.add(new Weighted<>(rows.get(r).curve.withMean(mean), totals[r] / means.length));
                }
            }
        }
        return List.copyOf(curves);
    }

    /** Mean lives of equal weight. */
    private double[] meanLives(OwnEvidence.Row row, double[] weights, double rowWeight) {
        double centre = 0;
        for (int i = 0; i < weights.length; i++) {
            centre += weights[i] * i;
        }
        double apart = Levels.STEP * (row.cell(1) - row.cell(0));
        double shrink = Math.exp(-apart);
        double variance = 0;
        double rate = 0;
        double relativeRate = 1;
        for (int i = 0; i < weights.length; i++, relativeRate *= shrink) {
            variance += weights[i] * (i - centre) * (i - centre);
            rate += weights[i] * relativeRate;
        }
        double openness = Math.min(1, 2.5 * Math.sqrt(variance) * apart / row.curve.logSpread());
        int count = (int) Math.ceil(MOST_LEVELS * Math.sqrt(rowWeight) * openness);
        double[] places = slices(weights, Math.max(count, rowWeight > WEIGHT_FOR_TWO_LEVELS ? 2 : 1));
        double kept = 0;
        for (double place : places) {
            kept += (place - centre) * (place - centre) / places.length;
        }
        double stretch = kept > 1e-9 * variance ? Math.sqrt(variance / kept) : 0;
        double[] means = new double[places.length];
        double keptRate = 0;
        for (int i = 0; i < places.length; i++) {
            means[i] = Math.exp(apart * stretch * (places[i] - centre));
            keptRate += 1 / means[i] / means.length;
        }
        double scale = Math.exp(levels.logMean(row.cell(0))) * keptRate / rate;
        for (int i = 0; i < means.length; i++) {
            means[i] *= scale;
        }
        return means;
    }

    /** The mean index within each of so many slices of equal weight. */
    private static double[] slices(double[] weights, int count) {
        double[] places = new double[count];
        int slice = 0;
        double room = 1;
        for (int i = 0; i < weights.length; i++) {
            double left = weights[i] * count;
            for (; left > room && slice < count - 1; room = 1) {
                places[slice++] += room * i;
                left -= room;
            }
            places[slice] += left * i;
            room -= left;
        }
        return places;
    }
}
