package andal.borrowing;

import java.util.Arrays;

/** A function of knot and level cell that is zero outside one run of cells for each knot. */
final class Cells {
    private static final double[] EMPTY = {};

    /** By knot, the first cell of its run. */
    final int[] first = new int[CurveFamily.KNOTS];

    final double[][] runs = new double[CurveFamily.KNOTS][];
    private final int count;

    Cells(int count) {
        this.count = count;
        Arrays.fill(runs, EMPTY);
    }

    /** Zeros in the same runs. */
    Cells blank() {
        Cells blank = new Cells(count);
        for (int knot = 0; knot < runs.length; knot++) {
            blank.first[knot] = first[knot];
            blank.runs[knot] = new double[runs[knot].length];
        }
        return blank;
    }

    /** Makes room for a curve between two levels. Comes before any value is added. */
    void cover(Curve curve, double from, double to) {
        for (int knot = curve.knot(); knot <= curve.knot() + Math.ceil(curve.beyondKnot()); knot++) {
            boolean fresh = runs[knot].length == 0;
            int start = fresh ? (int) from : Math.min(first[knot], (int) from);
            int end = Math.max(fresh ? 0 : first[knot] + runs[knot].length - 1, (int) Math.ceil(to));
            if (end - start >= runs[knot].length) {
                first[knot] = start;
                runs[knot] = new double[end - start + 1];
            }
        }
    }

    void add(OwnEvidence.Row row) {
        add(row, row.curve.knot(), 1 - row.curve.beyondKnot());
        if (row.curve.beyondKnot() > 0) {
            add(row, row.curve.knot() + 1, row.curve.beyondKnot());
        }
    }

    /** Adds, within the runs, each knot's weight times each cell's. */
    void addProducts(double[] knotWeights, double[] levelWeights) {
        for (int knot = 0; knot < runs.length; knot++) {
            double[] run = runs[knot];
            for (int i = 0, cell = first[knot]; i < run.length; i++, cell++) {
                run[i] += knotWeights[knot] * levelWeights[cell];
            }
        }
    }

    /** Between knots and cells, in a straight line. */
    double at(Curve curve, double cell) {
        double beyond = curve.beyondKnot();
        double own = at(curve.knot(), cell);
        return beyond == 0 ? own : own + beyond * (at(curve.knot() + 1, cell) - own);
    }

    /** For each knot, the sum over its cells with these weights. */
    double[] byKnot(double[] levelWeights) {
        double[] sums = new double[runs.length];
        for (int knot = 0; knot < runs.length; knot++) {
            double[] run = runs[knot];
            double sum = 0;
            for (int i = 0, cell = first[knot]; i < run.length; i++, cell++) {
                sum += run[i] * levelWeights[cell];
            }
            sums[knot] = sum;
        }
        return sums;
    }

    /** For each cell, the sum over the knots with these weights. */
    double[] byCell(double[] knotWeights) {
        double[] sums = new double[count];
        for (int knot = 0; knot < runs.length; knot++) {
            double[] run = runs[knot];
            double weight = knotWeights[knot];
            for (int i = 0, cell = first[knot]; i < run.length; i++, cell++) {
                sums[cell] += run[i] * weight;
            }
        }
        return sums;
    }

    private void add(OwnEvidence.Row row, int knot, double share) {
        double[] run = runs[knot];
        for (int i = 0; i < row.values.length; i++) {
            double position = row.cell(i) - first[knot];
            int below = (int) position;
            double value = share * row.values[i];
            run[below] += value * (1 - (position - below));
            if (position > below) {
                run[below + 1] += value * (position - below);
            }
        }
    }

    private double at(int knot, double cell) {
        double[] run = runs[knot];
        double position = cell - first[knot];
        int below = (int) position;
        return position > below ? run[below] + (position - below) * (run[below + 1] - run[below]) : run[below];
    }
}
