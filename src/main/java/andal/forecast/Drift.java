package andal.forecast;

import andal.forecast.RecentRates.Known;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * How far rates have strayed from their forecasts beyond what chance and scant evidence explain, as a variance over the
 * forecast's square. It is measured on the forecasts of the five years before a month.
 */
final class Drift {
    private static final int LOOK_BACK = 5 * Months.YEAR;
    private static final double HALF_LIFE = 24;
    /** Until the log has shown otherwise, a year's total may drift by a tenth and a part's rate by a fifth. */
    private static final double USUAL_IN_TOTAL = 0.1 * 0.1;

    private static final double USUAL_IN_PART = 0.2 * 0.2;
    /** A count that is expected to be smaller shows nothing of drift. */
    private static final double TELLING = 3;

    /** The drift in a plant's total: what is allowed for anyway, and what its misses add. */
    record Shared(double usual, double shown) {}

    private final Known[] known;
    private final Months months;
    private final Tally tally;
    private final double[] rates;
    private final double[] dispersions;
    /** By month and then by how many months follow: the failures of the parts that were then in service. */
    private final int[][] outcomes;

    Drift(Known[] known, Months months, Tally tally) {
        this.known = known;
        this.months = months;
        this.tally = tally;
        rates = new double[known.length];
        dispersions = new double[known.length];
        outcomes = new int[known.length][Months.YEAR + 1];
        for (int month = 0; month < known.length; month++) {
            double[] rate = known[month].rate;
            for (int part = 0; part < rate.length; part++) {
                rates[month] += rate[part];
                dispersions[month] += rate[part] * known[month].dispersion[part];
            }
            for (int ahead = 1; ahead <= Math.min(Months.YEAR, months.count() - month); ahead++) {
                for (int part = 0; part < rate.length; part++) {
                    outcomes[month][ahead] += rate[part] > 0 ? tally.failures(part, month, month + ahead) : 0;
                }
            }
        }
    }

    /** The spread of the plant's total without drift. */
    Spread byChance(int month) {
        return new Spread(rates[month] == 0 ? 1 : dispersions[month] / rates[month], known[month].totalUncertainty);
    }

    /** In the plant's total over so many months: what all parts share. */
    Shared inTotal(int month, int ahead) {
        // The usual drift counts as one forecast; overlapping forecasts count as the stretches that they cover.
        double weights = 0;
        double excess = 0;
        for (int origin = Math.max(1, month - LOOK_BACK); origin + (ahead + 1) / 2 <= month; origin++) {
            int end = Math.min(month, origin + ahead);
            double expected = rates[origin] * (months.start(end) - months.start(origin));
            if (expected > 0 && months.logged(origin, end)) {
                int outcome = outcomes[origin][end - origin];
                double chance = byChance(origin).variance(expected);
                double size = Math.max(expected, (expected + outcome) / 2);
                double telling = expected * expected / (expected * expected + chance / USUAL_IN_PART);
                // A forecast from a log of a few months misses in ways that today's does not.
                double maturity = Math.min(1, origin / Math.min(2.0 * Months.YEAR, month));
                double weight = telling * maturity * maturity * Math.pow(0.5, (month - end) / HALF_LIFE) / ahead;
                excess += weight * ((outcome - expected) * (outcome - expected) - chance) / (size * size);
                weights += weight;
            }
        }
        // Few forecasts leave the drift itself in doubt, which widens a range about as Student's t would.
        double count = 1 + weights;
        return new Shared(
                USUAL_IN_TOTAL * (ahead == 1 ? 0.25 : 1) * (1 + 1 / count) / count,
                Math.max(excess * (1 + 2 / count) / count, known[month].totalUnrest));
    }

    /** In a part's year: the least that would have put 85% of the telling outcomes in their range. */
    double inParts(int month) {
        DoubleStream.Builder needed = DoubleStream.builder();
        for (int origin = month - Months.YEAR / 2;
                origin >= Math.max(1, month - 3 * Months.YEAR);
                origin -= Months.YEAR / 2) {
            int end = Math.min(month, origin + Months.YEAR);
            Known then = known[origin];
            boolean logged = months.logged(origin, end);
            for (int part = 0; logged && part < then.rate.length; part++) {
                double expected = then.rate[part] * (months.start(end) - months.start(origin));
                if (expected >= TELLING) {
                    double miss = (tally.failures(part, origin, end) - expected) / Range.Z;
                    double chance = new Spread(then.dispersion[part], then.uncertainty[part]).variance(expected);
                    needed.add(Math.min(1, Math.max(0, miss * miss - chance) / (expected * expected)));
                }
            }
        }
        double[] sorted = needed.build().toArray();
        Arrays.sort(sorted);
        double shown = sorted.length == 0 ? 0 : sorted[(int) (0.85 * sorted.length)];
        return (4 * USUAL_IN_PART + sorted.length * shown) / (4 + sorted.length);
    }
}
