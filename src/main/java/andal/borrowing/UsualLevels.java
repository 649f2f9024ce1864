package andal.borrowing;

import java.util.Arrays;
import java.util.List;

/**
 * Which mean lives are usual in the plant, in themselves and against the interval of a part's planned job. Whoever set an
 * interval knew something of the part, so a wear-out is likelier to lie just beyond it than a hundred times farther. Both
 * are smoothed counts of the plant's kinds, over a floor that allows any.
 */
final class UsualLevels {
    /** How many kinds each floor weighs. */
    private static final double FLOOR = 3;
    /** A mean life is counted up to this many cells either side of the interval, which is a factor of 400. */
    private static final int RADIUS = 48;

    private static final double LEAST_DENSITY = 0.01;
    private static final int MOST_MEMBERS = 32;

    private static final int ROUNDS = 8;
    private static final double[] SMOOTHING = Levels.bell(0.2);
    /** Before the plant says otherwise, a mean life is about three intervals, give or take a factor of 3.3. */
    private static final double[] USUAL_RATIOS = usualRatios(Math.log(3), 1.2);

    private final int cells;
    private final Count[] byKind;
    private Count total;

    /** By cell, and by the cells from the interval to the mean life. */
    private static final class Count {
        private final double[] levels;
        private final double[] ratios = new double[2 * RADIUS + 1];

        Count(int cells) {
            this.levels = new double[cells];
        }
    }

    /** What one kind's members may expect, as the other kinds show it. */
    static final class Prior {
        private final double[] levels;
        private final double[] ratios;

        private Prior(double[] levels, double[] ratios) {
            this.levels = levels;
            this.ratios = ratios;
        }

        /** The chance of each cell for one part. */
        double[] of(OwnEvidence member) {
            return beside(member.intervalCell());
        }

        /** The same for the centre of a kind, by its middle interval if most members have one. */
        double[] ofCentre(List<OwnEvidence> members) {
            double[] intervals = members.stream()
                    .mapToDouble(OwnEvidence::intervalCell)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            return 2 * intervals.length > members.size() ? beside(intervals[intervals.length / 2]) : levels;
        }

        private double[] beside(double intervalCell) {
            if (!Double.isFinite(intervalCell)) {
                return levels;
            }
            double[] chances = new double[levels.length];
            Arrays.setAll(chances, cell -> levels[cell] * ratios[ratio(cell, intervalCell)]);
            return Sums.normalise(chances);
        }
    }

    UsualLevels(List<List<OwnEvidence>> all, int cells) {
        List<List<OwnEvidence>> kinds =
                all.stream().map(kind -> Borrowing.evenly(kind, MOST_MEMBERS)).toList();
        List<List<double[]>> likelihoods = kinds.parallelStream()
                .map(kind -> kind.stream()
                        .map(member -> member.onCells().byCell(Mix.USUAL.curves))
                        .toList())
                .toList();
        this.cells = cells;
        this.byKind = new Count[kinds.size()];
        this.total = new Count(cells);
        Arrays.fill(byKind, total);
        for (int round = 0; round < ROUNDS; round++) {
            Count next = new Count(cells);
            for (int kind = 0; kind < byKind.length; kind++) {
                Count count = count(kinds.get(kind), likelihoods.get(kind), without(kind));
                byKind[kind] = count;
                Sums.add(next.levels, count.levels);
                Sums.add(next.ratios, count.ratios);
            }
            total = next;
        }
    }

    /** So that no record counts twice. */
    Prior without(int kind) {
        double[] levels = smoothed(total.levels, byKind[kind].levels);
        double[] ratios = smoothed(total.ratios, byKind[kind].ratios);
        Arrays.setAll(levels, cell -> levels[cell] + FLOOR / cells);

        Arrays.setAll(ratios, ratio -> ratios[ratio] + FLOOR * USUAL_RATIOS[ratio]);
        return new Prior(Sums.normalise(levels), ratios);
    }

    private static double[] usualRatios(double centre, double deviation) {
        double[] chances = new double[2 * RADIUS + 1];

        Arrays.setAll(
                chances,
                i -> Math.exp(-0.5 * Math.pow(((i - RADIUS) * Levels.STEP - centre) / deviation, 2)) + LEAST_DENSITY);
        return Sums.normalise(chances);
    }

    private static double[] smoothed(double[] all, double[] own) {
        double[] others = new double[all.length];
        Arrays.setAll(others, i -> Math.max(0, all[i] - own[i]));
        double[] smooth = new double[all.length];
        Arrays.setAll(smooth, i -> Sums.around(others, i, SMOOTHING));
        return smooth;
    }

    private Count count(List<OwnEvidence> members, List<double[]> likelihoods, Prior prior) {
        Count count = new Count(cells);
        for (int i = 0; i < members.size(); i++) {
            double[] likelihood = likelihoods.get(i);
            double[] usual = prior.of(members.get(i));
            double intervalCell = members.get(i).intervalCell();
            double share = 1 / (Sums.ofProducts(likelihood, usual) * members.size());
            for (int cell = 0; cell < cells; cell++) {
                double chance = likelihood[cell] * usual[cell] * share;
                count.levels[cell] += chance;
                if (Double.isFinite(intervalCell)) {
                    count.ratios[ratio(cell, intervalCell)] += chance;
                }
            }
        }
        return count;
    }

    private static int ratio(int cell, double intervalCell) {
        return RADIUS + (int) Math.max(-RADIUS, Math.min(RADIUS, Math.round(cell - intervalCell)));
    }
}
