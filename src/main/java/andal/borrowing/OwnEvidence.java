package andal.borrowing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** One part's likelihood over curves and levels: a grid as fine as its record needs, and only where it is not negligible. */
final class OwnEvidence {
    /** In log-likelihood, below the best. */
    private static final double NEGLIGIBLE = 9;
    /** A sum over a grid whose points lie this many standard errors apart still matches the integral to 0.1%. */
    private static final double ERRORS_APART = 1.5;
    /** The standard error that one failure leaves in the log of a shape, over the usual distance between knots. */
    private static final double KNOTS_IN_ONE_ERROR = 3.75;

    private static final int FINEST = 1 << 12;

    private final Levels levels;
    private final List<Row> rows;
    private final double intervalCell;

    /** One curve's likelihood at consecutive levels, each times the share of a cell that it stands for. */
    static final class Row {
        final Curve curve;
        final float[] values;
        private final int first;
        private final double cellsApart;

        private Row(Curve curve, int first, double cellsApart, float[] values) {
            this.curve = curve;
            this.first = first;
            this.cellsApart = cellsApart;
            this.values = values;
        }

        double cell(int index) {
            return (first + index) * cellsApart;
        }
    }

    /** A curve's best level, in parts of a cell. */
    private record Peak(Curve curve, int parts, int position, double value) {}

    private OwnEvidence(Levels levels, List<Row> rows, double intervalCell) {
        this.intervalCell = intervalCell;
        this.levels = levels;
        this.rows = rows;
    }

    static OwnEvidence of(PartRecord part, Levels levels) {
        return new OwnEvidence(levels, new Survey(part, levels).rows(), levels.cell(Math.log(part.interval())));
    }

    /** Where the interval of its planned job lies among the levels; infinite without one. */
    double intervalCell() {
        return intervalCell;
    }

    List<Row> rows() {
        return rows;
    }

    /** The same likelihood on the knots and cells that all parts share. Each point is split between its neighbours. */
    Cells onCells() {
        Cells cells = new Cells(levels.count());
        for (Row row : rows) {
            cells.cover(row.curve, row.cell(0), row.cell(row.values.length - 1));
        }
        for (Row row : rows) {
            cells.add(row);
        }
        return cells;
    }

    /** The place of the greatest value between two bounds, for a function with one hill. */
    private static int climb(IntToDoubleFunction function, int start, int last) {
        int at = Math.max(0, Math.min(last, start));
        double best = function.applyAsDouble(at);
        int step = 1;
        int direction = 1;
        boolean widening = true;
        int refusals = 0;
        while (step > 0) {
            int next = Math.max(0, Math.min(last, at + direction * step));
            double value = next == at ? best : function.applyAsDouble(next);
            if (value > best) {
                at = next;
                best = value;
                // What lies one step back is known to be lower.
                refusals = 1;
                step *= widening ? 2 : 1;
            } else if (++refusals == 1) {
                direction = -direction;
            } else {
                widening = false;
                refusals = 0;
                step /= 2;
            }
        }
        return at;
    }

    /** The least power of two that is no smaller. */
    private static int parts(double needed) {
        int parts = 1;
        while (parts < needed && parts < FINEST) {
            parts *= 2;
        }
        return parts;
    }

    /** Finds each family's best curve, and goes outwards from there in shape and in level. */
    private static final class Survey {
        private final LogLikelihood likelihood;
        private final Levels levels;
        private final double rootFailures;
        private final int partsOfKnot;
        private double lastCell;
        private double best = Double.NEGATIVE_INFINITY;

        Survey(PartRecord part, Levels levels) {
            this.likelihood = new LogLikelihood(part);
            this.levels = levels;
            this.rootFailures = Math.sqrt(part.failures());
            this.partsOfKnot = parts(rootFailures / (KNOTS_IN_ONE_ERROR * ERRORS_APART));
            this.lastCell = levels.cell(Math.log(part.roughMeanLife()));
        }

        List<Row> rows() {
            List<List<Peak>> families =
                    Arrays.stream(CurveFamily.values()).map(this::peaks).toList();
            List<Row> rows = new ArrayList<>();
            for (List<Peak> family : families) {
                for (Peak peak : family) {
                    if (peak.value() > best - NEGLIGIBLE) {
                        boolean single = peak.curve().knot() == CurveFamily.RANDOM_KNOT;
                        rows.add(row(peak, single ? 1 : 1.0 / partsOfKnot));
                    }
                }
            }
            return rows;
        }

        private List<Peak> peaks(CurveFamily family) {
            int last = (family.knots() - 1) * partsOfKnot;
            Map<Integer, Peak> found = new HashMap<>();
            IntToDoubleFunction profile =
                    index -> found.computeIfAbsent(index, key -> peak(family.curve((double) index / partsOfKnot)))
                            .value();
            int top = climb(profile, last / 2, last);
            int from = top;
            while (from > 0 && profile.applyAsDouble(from - 1) > best - NEGLIGIBLE) {
                from--;
            }
            int to = top;
            while (to < last && profile.applyAsDouble(to + 1) > best - NEGLIGIBLE) {
                to++;
            }
            List<Peak> peaks = new ArrayList<>();
            for (int index = from; index <= to; index++) {
                peaks.add(found.get(index));
            }
            return peaks;
        }

        private Peak peak(Curve curve) {
            int parts = parts(Levels.STEP * rootFailures / (ERRORS_APART * curve.logSpread()));
            int position = climb(
                    at -> value(curve, at, parts), (int) Math.round(lastCell * parts), (levels.count() - 1) * parts);
            lastCell = (double) position / parts;
            Peak peak = new Peak(curve, parts, position, value(curve, position, parts));
            best = Math.max(best, peak.value());
            return peak;
        }

        private Row row(Peak peak, double shareOfKnot) {
            float[] below = slope(peak, -1, shareOfKnot);
            float[] above = slope(peak, 1, shareOfKnot);
            float[] values = new float[below.length + above.length];
            for (int i = 0; i < below.length; i++) {
                values[below.length - 1 - i] = below[i];
            }
            System.arraycopy(above, 0, values, below.length, above.length);
            return new Row(peak.curve(), peak.position() - below.length, 1.0 / peak.parts(), values);
        }

        /** From the peak upwards, or from just below it downwards. */
        private float[] slope(Peak peak, int direction, double shareOfKnot) {
            int last = (levels.count() - 1) * peak.parts();
            float[] values = new float[16];
            int count = 0;
            for (int at = peak.position() + Math.min(0, direction); at >= 0 && at <= last; at += direction) {
                double value = value(peak.curve(), at, peak.parts()) - best;
                if (!(value > -NEGLIGIBLE)) {
                    break;
                }
                values = count < values.length ? values : Arrays.copyOf(values, 4 * count);
                values[count++] = (float) (Math.exp(Math.min(value, 20)) * shareOfKnot / peak.parts());
            }
            return Arrays.copyOf(values, count);
        }

        private double value(Curve curve, int position, int parts) {
            return likelihood.at(curve, levels.logMean((double) position / parts));
        }
    }
}
