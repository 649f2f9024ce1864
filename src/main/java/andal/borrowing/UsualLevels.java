package andal.borrowing;

import java.util.Arrays;
import java.util.List;

/** Which mean lives are usual in the plant: a smoothed count of its kinds, over a floor that allows any. */
final class UsualLevels {
    private static final double[] SMOOTHING = Levels.bell(Double.parseDouble(System.getProperty("sm", "0.3")));
    /** How many kinds the floor weighs. */
    private static final double FLOOR = 3;

    private static final int ROUNDS = 4;
    private static final int MOST_MEMBERS = 32;

    private final double[][] byKind;
    private double[] total;

    UsualLevels(List<List<OwnEvidence>> kinds, int cells) {
        this.byKind = new double[kinds.size()][cells];
        this.total = new double[cells];
        List<List<double[]>> likelihoods = kinds.parallelStream()
                .map(kind -> Borrowing.evenly(kind, MOST_MEMBERS).stream()
                        .map(member -> member.onCells().byCell(Mix.USUAL.curves))
                        .toList())
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            double[] next = new double[cells];
            for (int kind = 0; kind < byKind.length; kind++) {
                double[] count = count(likelihoods.get(kind), without(kind));
                byKind[kind] = count;
                Arrays.setAll(next, cell -> next[cell] + count[cell]);
            }
            total = next;
        }
    }

    /** The chance of each cell as the other kinds show it, so that no record counts twice. */
    double[] without(int kind) {
        double[] others = new double[total.length];
        for (int cell = 0; cell < others.length; cell++) {
            others[cell] = Math.max(0, total[cell] - byKind[kind][cell]);
        }
        double[] chances = new double[total.length];
        for (int cell = 0; cell < chances.length; cell++) {
            chances[cell] = Sums.around(others, cell, SMOOTHING) + FLOOR / chances.length;
        }
        return Sums.normalise(chances);
    }

    private static double[] count(List<double[]> members, double[] usual) {
        double[] count = new double[usual.length];
        for (double[] likelihood : members) {
            double share = 1 / (Sums.ofProducts(likelihood, usual) * members.size());
            for (int cell = 0; cell < count.length; cell++) {
                count[cell] += likelihood[cell] * usual[cell] * share;
            }
        }
        return count;
    }
}
