package andal.forecast;

import andal.forecast.RecentRates.Known;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts a plant's failures from the start of any month of its log, using nothing that came later. Each part has two
 * forecasts, one from its recent rate and one from its age, its wear and its planned jobs, and they are blended as they have
 * fared in the two years before. Not for use by two threads at once.
 */
public final class Forecaster {
    /** A plant with more parts in service takes its costlier lessons less often. */
    public static final int LARGE_PLANT = 4000;

    /** The share that the forecast from age has in each rival blend. */
    private static final double[] BLENDS = {0, 0.5, 0.95};

    /** Beyond the months on which it was tried, the forecast from age keeps this much of its share. */
    private static final double SHARE_UNTRIED = 0.6;

    private static final int TRIAL_MONTHS = 3;
    private static final int LOOK_BACK = 2 * Months.YEAR;
    /** Failures a day. Above this a part lives several lives in a month, and its present age says nothing of it. */
    private static final double BUSY = 3 / 30.0;

    private final List<PartLog> parts;
    private final Months months;
    private final IntFunction<List<Schedule>> schedules;
    private final int[][] kinds;
    private final Tally tally;
    private final Known[] known;
    private final Drift drift;
    /** By month, part and month ahead: the forecasts from age that the blends are tried on. */
    private final Map<Integer, double[] @Nullable []> trials = new HashMap<>();

    /** The schedules are asked for by month: those of all the parts, as the log showed them at its start. */
    public Forecaster(List<PartLog> parts, Months months, IntFunction<List<Schedule>> schedules) {
        this.parts = parts;
        this.months = months;
        this.schedules = schedules;
        kinds = Kinds.members(parts);
        tally = new Tally(parts, months);
        known = RecentRates.of(parts, kinds, months, tally);
        drift = new Drift(known, months, tally);
    }

    /** What came: a part's failures from the first month up to, but not including, the end. */
    public int failures(int part, int first, int end) {
        return tally.failures(part, first, end);
    }

    /** The same for all the parts that the log had not named before the first month. */
    public int failuresOfNewParts(int first, int end) {
        int failures = 0;
        for (int part = 0; part < parts.size(); part++) {
            failures += parts.get(part).named < months.start(first) ? 0 : tally.failures(part, first, end);
        }
        return failures;
    }

    /** The forecast of so many months, at most twelve, from the start of one. */
    public PlantForecast at(int month, int ahead) {
        Known now = known[month];
        Contest blends = blends(month);
        Origin origin = new Origin(month, ahead);

        double ownDrift = ahead == 1 ? 0 : drift.inParts(month);
        @Nullable PartForecast[] forecasts = new PartForecast[parts.size()];
        IntStream.range(0, forecasts.length).parallel().forEach(part -> {
            if (now.rate[part] > 0) {
                int kind = parts.get(part).kind;
                double[] weights = new double[BLENDS.length];
                blends.weights(kind, weights);
                forecasts[part] = origin.blend(
                        part,
                        weights[1] * BLENDS[1] + weights[2] * BLENDS[2],
                        new Spread(now.dispersion[part], now.uncertainty[part]),
                        new Spread(
                                now.dispersion[part],
                                now.uncertainty[part]
                                        + Math.max(ownDrift, Math.max(now.unrest[kind], now.youth[kind]))));
            }
        });
        return new PlantForecast(
                forecasts, drift.byChance(month), drift.inTotal(month, 1), drift.inTotal(month, Months.YEAR));
    }

    private Contest blends(int month) {
        Contest contest = new Contest(kinds.length, Contest.even(BLENDS.length));
        double[] rivals = new double[BLENDS.length];
        int stride = known[month].large ? Months.YEAR : TRIAL_MONTHS;
        for (int origin = (month - 1) / stride * stride; origin > 0 && origin >= month - LOOK_BACK; origin -= stride) {
            double[] @Nullable [] byAge = trials.computeIfAbsent(origin, this::trial);
            for (int tried = origin; tried < Math.min(month, origin + TRIAL_MONTHS); tried++) {
                double weight = Math.pow(Contest.KEPT_EACH_MONTH, month - 1 - tried);
                for (int part = 0; months.logged(tried) && part < byAge.length; part++) {
                    double[] failures = byAge[part];
                    if (failures != null) {
                        double byRate = known[origin].rate[part] * months.days(tried);
                        for (int k = 0; k < rivals.length; k++) {
                            rivals[k] = byRate + BLENDS[k] * (failures[tried - origin] - byRate);
                        }
                        contest.score(
                                parts.get(part).kind, tally.failures(part, tried, tried + 1), rivals, 0, 1, weight);
                    }
                }
            }
        }
        contest.weigh(10);
        return contest;
    }

    private double[] @Nullable [] trial(int month) {
        Origin origin = new Origin(month, TRIAL_MONTHS);
        double[] @Nullable [] failures = new double[parts.size()][];
        Arrays.parallelSetAll(failures, part -> {
            Survival life = origin.life(part);
            return life == null ? null : origin.position(part).course(life).failures;
        });
        return failures;
    }

    /** The plant at the start of one month. */
    private final class Origin {
        private final double time;
        private final double[] ends;
        private final double[] rates;
        private final boolean[] aging;
        private final Wear wear;
        private final List<Schedule> plans;

        Origin(int month, int ahead) {
            time = months.start(month);
            ends = months.ends(month, ahead);
            rates = known[month].rate;
            aging = new boolean[rates.length];
            // A renewal may lie in a month whose data never arrived.
            boolean agesKnown = months.logged(Math.max(0, month - Months.YEAR), month);
            for (int part = 0; part < rates.length; part++) {
                aging[part] = agesKnown && rates[part] > 0 && rates[part] < BUSY;
            }
            wear = new Wear(parts, kinds, time, aging);
            plans = schedules.apply(month);
        }

        @Nullable
        Survival life(int part) {
            return aging[part] && position(part).agesAreLogged() ? wear.of(part) : null;
        }

        Position position(int part) {
            return new Position(parts.get(part), time, plans.get(part), rates[part], ends);
        }

        PartForecast blend(int part, double shareOfAge, Spread month, Spread year) {
            Position position = position(part);
            double[] failures = position.spread(rates[part]);
            double chance = 1 - month.chanceOfNone(failures[0]);
            Survival life = life(part);
            if (life == null) {
                return new PartForecast(position, failures, position.jobs(), chance, month, year);
            }
            Course course = position.course(life);
            for (int i = 0; i < failures.length; i++) {
                double share = i < TRIAL_MONTHS ? shareOfAge : SHARE_UNTRIED * shareOfAge;
                failures[i] += share * (course.failures[i] - failures[i]);
            }
            return new PartForecast(
                    position, failures, course.jobs, chance + shareOfAge * (course.chance - chance), month, year);
        }
    }
}
