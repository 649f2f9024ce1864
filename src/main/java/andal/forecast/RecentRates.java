package andal.forecast;

import static andal.forecast.FadingCounts.MEMORIES;
import static andal.forecast.FadingCounts.SPEEDS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each part's recent rate at the start of every month: its kind's rate times its own share of that. The log is walked once,
 * and each month is forecast before it is read, so that no rate knows its future. How fast the past fades, and how far a part
 * leans on its like parts and a kind on the plant, are settled by contests on those forecasts.
 */
final class RecentRates {
    /** As how many failures the plant's rate counts in a kind's. */
    private static final double[] PLANT_PULLS = {0.5, 2};
    /** Before the log has spoken, each speed of fading has this weight. */
    private static final double[] SPEED_PRIOR = {0.3, 0.2, 0.15, 0.15, 0.1, 0.1};
    /** As how many failures a kind's rate counts in a part's. */
    private static final double[] KIND_PULLS = {1, 5, 30};
    /** The memories for a part's share: every second speed of fading. */
    private static final int SHARE_MEMORIES = MEMORIES / 2;

    private static final int LEVELS = MEMORIES * PLANT_PULLS.length;
    private static final int SHARES = SHARE_MEMORIES * KIND_PULLS.length;
    /** By rival for a part's share, its memory and its pull. */
    private static final int[] SHARE_MEMORY =
            IntStream.range(0, SHARES).map(k -> k / KIND_PULLS.length * 2).toArray();

    private static final double[] SHARE_PULL = IntStream.range(0, SHARES)
            .mapToDouble(k -> KIND_PULLS[k % KIND_PULLS.length])
            .toArray();

    /** Chance alone counts as so many failures in a dispersion. */
    private static final double DISPERSION_PRIOR = 5;

    /** A kind is taken to be calm, as if a month of ten failures had come out as forecast. */
    private static final double CALM_PRIOR = 10 * 10;

    /** A rate that rests on so many days may be out by 70% over a year, and one that rests on a year by a quarter. */
    private static final double YOUTH_DAYS = 30;

    /** Of learning which rivals suit the plant, each month. A large plant learns as much from fewer. */
    private static final int ROUNDS = 8;

    private static final int ROUNDS_IF_LARGE = 2;

    /** What was known at the start of a month, by part. The rate is zero for a part that was not in service. */
    static final class Known {
        /** Failures a day. */
        final double[] rate;
        /** The variance of a month's count over its mean. */
        final float[] dispersion;
        /** The variance of the rate over its square. */
        final float[] uncertainty;
        /** The same for the sum of all rates. */
        double totalUncertainty;
        /** By kind: how far its months have strayed from their forecasts beyond chance, as a variance over the square. */
        final float[] unrest;
        /** By kind: the same for a year's forecast that rests on only a short stretch, which may be one of running in. */
        final float[] youth;
        /** What the unrest amounts to in the sum of all rates. */
        double totalUnrest;
        /** Whether so many parts are in service that less frequent lessons teach as much. */
        boolean large;

        private Known(int parts, int kinds) {
            unrest = new float[kinds];
            youth = new float[kinds];
            rate = new double[parts];
            dispersion = new float[parts];
            uncertainty = new float[parts];
        }
    }

    private final List<PartLog> parts;
    private final Months months;
    private final Tally tally;
    private final FadingCounts counts;
    private final int[][] kinds;
    private final int[][] serving;
    private final Contest levelContest;
    private final Contest shareContest;
    private final double[] kindFailures;
    private final double[] kindDays;
    private final double[] levels;
    private final double[] shares;
    private final double[] squaredErrors;
    private final double[] expected;
    private final double[] kindExcess;
    private final double[] kindSquares;

    private RecentRates(List<PartLog> parts, int[][] kinds, Months months, Tally tally) {
        this.parts = parts;
        this.kinds = kinds;
        this.months = months;
        this.tally = tally;
        counts = new FadingCounts(parts, months, tally);
        serving = new int[kinds.length][];
        double[] prior = new double[LEVELS];
        Arrays.setAll(prior, k -> SPEED_PRIOR[k / PLANT_PULLS.length % SPEEDS] * SPEEDS / LEVELS);
        levelContest = new Contest(kinds.length, prior);
        shareContest = new Contest(parts.size(), Contest.even(SHARES));
        kindFailures = new double[kinds.length * MEMORIES];
        kindDays = new double[kindFailures.length];
        levels = new double[kinds.length * LEVELS];
        shares = new double[parts.size() * SHARES];
        squaredErrors = new double[parts.size()];
        expected = new double[parts.size()];
        kindExcess = new double[kinds.length];
        kindSquares = new double[kinds.length];
    }

    /** By month, up to the first after the log. */
    static Known[] of(List<PartLog> parts, int[][] kinds, Months months, Tally tally) {
        RecentRates walk = new RecentRates(parts, kinds, months, tally);
        Known[] known = new Known[months.count() + 1];
        for (int month = 0; month <= months.count(); month++) {
            known[month] = walk.forecast(month);
            if (month < months.count() && months.logged(month)) {
                walk.read(month, known[month]);
            }
        }
        return known;
    }

    private Known forecast(int month) {
        double[] plantRates = sumKinds(months.start(month));
        Known known = new Known(parts.size(), kinds.length);
        double total = 0;
        double variance = 0;
        double unrest = 0;
        int inService = 0;
        double[] weights = new double[LEVELS];
        for (int kind = 0; kind < kinds.length; kind++) {
            if (serving[kind].length == 0) {
                continue;
            }
            levelContest.weights(kind, weights);
            double level = 0;
            double evidence = 0;
            double days = 0;
            for (int k = 0; k < LEVELS; k++) {
                int memory = k / PLANT_PULLS.length;
                double pull = PLANT_PULLS[k % PLANT_PULLS.length];
                int at = kind * MEMORIES + memory;
                double longRun = longRun(kind, memory >= SPEEDS, pull, plantRates);
                levels[kind * LEVELS + k] =
                        serving[kind].length * (kindFailures[at] + 1) / (kindDays[at] + 1 / longRun);
                level += weights[k] * levels[kind * LEVELS + k];
                evidence += weights[k] * (kindFailures[at] + 1);
                days += weights[k] * kindDays[at] / serving[kind].length;
            }
            double dispersion = dispersion(serving[kind]);
            divide(kind, level, dispersion / evidence, dispersion, known);
            known.unrest[kind] = (float) Math.min(1, Math.max(0, kindExcess[kind]) / (kindSquares[kind] + CALM_PRIOR));
            known.youth[kind] = (float) (YOUTH_DAYS / (days + YOUTH_DAYS));
            unrest += level * level * known.unrest[kind];
            total += level;
            inService += serving[kind].length;
            variance += level * level * dispersion / evidence;
        }
        known.totalUncertainty = total == 0 ? 0 : variance / total / total;
        known.large = inService > Forecaster.LARGE_PLANT;
        known.totalUnrest = total == 0 ? 0 : unrest / total / total;
        return known;
    }

    /**
     * The kind's unfaded rate for one part. Counted from the opening, it leans on the plant's. Counted from first rows, it
     * leans on that result, moved as the plant's rate is by the other way of counting.
     */
    private double longRun(int kind, boolean fromFirstRow, double pull, double[] plantRates) {
        int at = kind * MEMORIES;
        double fromOpening = (kindFailures[at] + pull) / (kindDays[at] + pull / plantRates[0]);
        return fromFirstRow
                ? (kindFailures[at + SPEEDS] + pull)
                        / (kindDays[at + SPEEDS] + pull * plantRates[0] / plantRates[1] / fromOpening)
                : fromOpening;
    }

    /** Returns the rate of the plant's average part from the opening of the log, and from its first row. */
    private double[] sumKinds(double time) {
        Arrays.fill(kindFailures, 0);
        Arrays.fill(kindDays, 0);
        double[] failures = {0.5, 0.5};
        double[] days = {0, 0};
        for (int kind = 0; kind < kinds.length; kind++) {
            serving[kind] = inService(kinds[kind], time);
            for (int part : serving[kind]) {
                for (int memory = 0; memory < MEMORIES; memory++) {
                    kindFailures[kind * MEMORIES + memory] += counts.failures[part * MEMORIES + memory];
                    kindDays[kind * MEMORIES + memory] += counts.days[part * MEMORIES + memory];
                }
            }
            for (int half = 0; half < 2; half++) {
                failures[half] += kindFailures[kind * MEMORIES + half * SPEEDS];
                days[half] += kindDays[kind * MEMORIES + half * SPEEDS];
            }
        }
        // The half failure that keeps a rate above zero comes with its time, or a first row of yesterday would give a
        // huge rate.
        double sinceOpening = failures[0] / Math.max(1, days[0]);
        return new double[] {sinceOpening, failures[1] / (days[1] + 0.5 / sinceOpening)};
    }

    private int[] inService(int[] members, double time) {
        int[] found = new int[members.length];
        int count = 0;
        for (int part : members) {
            if (parts.get(part).inServiceAt(time)) {
                found[count++] = part;
            }
        }
        return count == members.length ? members : Arrays.copyOf(found, count);
    }

    private double dispersion(int[] members) {
        double errors = DISPERSION_PRIOR;
        double chance = DISPERSION_PRIOR;
        for (int part : members) {
            errors += squaredErrors[part];
            chance += expected[part];
        }
        return Math.max(1, errors / chance);
    }

    /** Shares a kind's rate among its parts. */
    private void divide(int kind, double level, double levelUncertainty, double kindDispersion, Known known) {
        int[] members = serving[kind];
        double[] weights = new double[SHARES];
        double total = 0;
        if (members.length > 1) {
            rivalShares(kind);
        }
        for (int part : members) {
            double share = 1;
            double uncertainty = 0;
            if (members.length > 1) {
                shareContest.weights(part, weights);
                share = 0;
                double evidence = 0;
                for (int k = 0; k < SHARES; k++) {
                    share += weights[k] * shares[part * SHARES + k];
                    evidence += weights[k] * (SHARE_PULL[k] + counts.failures[part * MEMORIES + SHARE_MEMORY[k]]);
                }
                uncertainty = (1 - share) / evidence;
            }
            known.rate[part] = share;
            known.uncertainty[part] = (float) (levelUncertainty + uncertainty);
            known.dispersion[part] = (float) Math.max(
                    1, (squaredErrors[part] + DISPERSION_PRIOR * kindDispersion) / (expected[part] + DISPERSION_PRIOR));
            total += share;
        }
        for (int part : members) {
            known.rate[part] *= level / total;
        }
    }

    private void rivalShares(int kind) {
        double[] usual = new double[SHARES];
        for (int k = 0; k < SHARES; k++) {
            int at = kind * MEMORIES + SHARE_MEMORY[k];
            usual[k] = kindFailures[at] / Math.max(1e-9, kindDays[at]);
        }
        double[] totals = new double[SHARES];
        for (int part : serving[kind]) {
            for (int k = 0; k < SHARES; k++) {
                int at = part * MEMORIES + SHARE_MEMORY[k];
                double pull = SHARE_PULL[k];
                shares[part * SHARES + k] = (pull + counts.failures[at]) / (pull + counts.days[at] * usual[k]);
                totals[k] += shares[part * SHARES + k];
            }
        }
        for (int part : serving[kind]) {
            for (int k = 0; k < SHARES; k++) {
                shares[part * SHARES + k] /= totals[k];
            }
        }
    }

    private void read(int month, Known known) {
        levelContest.fadeByAMonth();
        shareContest.fadeByAMonth();
        double days = months.days(month);
        for (int kind = 0; kind < kinds.length; kind++) {
            int failures = 0;
            double foreseen = 0;
            for (int part : serving[kind]) {
                int own = tally.failures(part, month, month + 1);
                double forecast = known.rate[part] * days;
                squaredErrors[part] =
                        squaredErrors[part] * Contest.KEPT_EACH_MONTH + (own - forecast) * (own - forecast);
                expected[part] = expected[part] * Contest.KEPT_EACH_MONTH + forecast;
                failures += own;
                foreseen += forecast;
            }
            double size = Math.max(foreseen, (foreseen + failures) / 2);
            kindExcess[kind] =
                    kindExcess[kind] * Contest.KEPT_EACH_MONTH + (failures - foreseen) * (failures - foreseen) - size;
            kindSquares[kind] = kindSquares[kind] * Contest.KEPT_EACH_MONTH + size * size;
            if (serving[kind].length > 0) {
                levelContest.score(kind, failures, levels, kind * LEVELS, days, 1);
            }
            if (serving[kind].length > 1 && failures > 0) {
                for (int part : serving[kind]) {
                    shareContest.score(
                            part, tally.failures(part, month, month + 1), shares, part * SHARES, failures, 1);
                }
            }
        }
        int rounds = known.large ? ROUNDS_IF_LARGE : ROUNDS;
        levelContest.weigh(rounds);
        if (!known.large || month % 3 == 0) {
            shareContest.weigh(rounds);
        }
        counts.add(month);
    }
}
