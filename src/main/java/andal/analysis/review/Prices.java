package andal.analysis.review;

import andal.analysis.history.LoggedStop;
import andal.analysis.history.SharedWork;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What each part's next failure and next planned job will take, in hours or in money. A setting wins. Otherwise it is the
 * part's logged mean, leaning on its like parts' or the plant's while it has few, and brought to the plant's recent level.
 */
final class Prices {
    private static final int RECENT_MONTHS = 24;
    /** As how many stops an unchanged level of prices counts. */
    private static final double STEADY_STOPS = 20;
    /** The most stops that the like parts' mean counts as, where a part's own amounts scatter widely. */
    private static final double LIKE_STOPS = 2;

    /** A stop is taken to stay within so many times the plant's greatest, which bounds a variance borrowed from smaller stops. */
    private static final double BEYOND_GREATEST = 2;

    /**
     * What one stop takes.
     *
     * @param variance between stops
     * @param doubt the variance of the mean
     */
    record Price(double mean, double variance, double doubt) {}

    /**
     * Work that is forecast at its recent rate.
     *
     * @param daily the amount a day
     * @param dailyVariance likewise
     */
    record Routine(double daily, double dailyVariance) {}

    private final Amount amount;
    private final List<DatedPart> parts;
    private final LogMonths months;
    private final @Nullable Price[] failures;
    private final @Nullable Price[] jobs;
    private final Routine[] routines;
    private final Routine shared;

    Prices(Amount amount, List<DatedPart> parts, List<SharedWork> sharedWork, LogMonths months) {
        this.amount = amount;
        this.parts = parts;
        this.months = months;
        Instant recent = months.start(Math.max(0, months.count() - RECENT_MONTHS));
        int lastYear = Math.max(0, months.count() - LogMonths.YEAR);
        Logged[] failed = new Logged[parts.size()];
        Logged[] planned = new Logged[parts.size()];
        routines = new Routine[parts.size()];
        double days = months.daysLogged(lastYear);
        for (int i = 0; i < failed.length; i++) {
            failed[i] = new Logged();
            planned[i] = new Logged();
            Logged routine = new Logged();
            for (LoggedStop stop : parts.get(i).stops()) {
                Double value = amount.logged(stop);
                if (value != null && (stop.failed() || stop.renewed())) {
                    (stop.failed() ? failed[i] : planned[i])
                            .add(value, !stop.start().isBefore(recent));
                } else if (value != null && !stop.start().isBefore(months.start(lastYear))) {
                    routine.add(value, true);
                }
            }
            routines[i] = routine.over(days);
        }
        failures = prices(failed, true);
        jobs = prices(planned, false);
        // Overhauls come years apart.
        int since = Math.max(0, months.count() - 3 * LogMonths.YEAR);
        shared = shared(sharedWork, start -> !start.isBefore(months.start(since)))
                .over(months.daysLogged(since));
    }

    /** Whether any failure has a price. */
    boolean any() {
        return Arrays.stream(failures).anyMatch(Objects::nonNull);
    }

    @Nullable
    Price failure(int part) {
        return failures[part];
    }

    @Nullable
    Price job(int part) {
        return jobs[part];
    }

    /** Servicing and inspections, which renew nothing. */
    Routine routine(int part) {
        return routines[part];
    }

    /** The work that belongs to no component. */
    Routine shared() {
        return shared;
    }

    /** The last twelve months' work: as set, else as logged, else at the part's price. */
    Budget.Lines lastYear(List<SharedWork> sharedWork) {

        double failed = 0;
        double planned = 0;
        double other = shared(sharedWork, months::inLastYear).sum;
        for (int i = 0; i < parts.size(); i++) {

            Double failureSet = set(i, true);
            Double jobSet = set(i, false);
            for (LoggedStop stop : parts.get(i).lastYear(months)) {
                if (stop.failed()) {
                    failed += value(failureSet, stop, failures[i]);
                } else if (DatedPart.isPlannedJob(stop)) {
                    planned += value(jobSet, stop, jobs[i]);
                } else {
                    other += value(null, stop, null);
                }
            }
        }
        return new Budget.Lines(failed, planned, other, failed + planned + other);
    }

    private double value(@Nullable Double set, LoggedStop stop, @Nullable Price price) {
        Double known = set == null ? amount.logged(stop) : set;
        if (known != null) {
            return known;
        }
        return price == null ? 0 : price.mean();
    }

    private Logged shared(List<SharedWork> sharedWork, Predicate<Instant> counts) {
        Logged logged = new Logged();
        for (SharedWork work : sharedWork) {
            Double value = amount.logged(work);
            if (value != null && counts.test(work.start())) {
                logged.add(value, true);
            }
        }
        return logged;
    }

    private @Nullable Double set(int part, boolean failure) {
        return amount.set(parts.get(part).history(), parts.get(part).result().basis(), failure);
    }

    private @Nullable Price[] prices(Logged[] own, boolean failure) {
        Logged plant = new Logged();
        Map<Integer, Logged> kinds = new HashMap<>();
        double recentAtOwnMeans = 0;
        for (int i = 0; i < own.length; i++) {
            if (own[i].count > 0) {
                plant.add(own[i]);
                kinds.computeIfAbsent(parts.get(i).kind(), kind -> new Logged()).add(own[i]);
                recentAtOwnMeans += own[i].recentCount * own[i].mean();
            }
        }
        double steady = plant.count == 0 ? 0 : STEADY_STOPS * plant.mean();
        double level = steady > 0 ? (plant.recentSum + steady) / (recentAtOwnMeans + steady) : 1;
        @Nullable Price[] prices = new Price[own.length];
        for (int i = 0; i < own.length; i++) {
            Double set = set(i, failure);
            Logged like = kinds.getOrDefault(parts.get(i).kind(), plant);
            double scatter = (like.count >= 5 ? like : plant).scatter();
            if (set != null) {
                prices[i] = new Price(set, own[i].count == 0 ? 0 : set * set * scatter, 0);
            } else if (like.count > 0) {
                double lean = own[i].count < 2 ? 1 : LIKE_STOPS * Math.min(1, own[i].scatter());
                double stops = own[i].count + lean;
                double mean = level * (own[i].sum + lean * like.mean()) / stops;
                double variance = mean
                        * Math.min(
                                mean * (own[i].count >= 5 ? own[i].scatter() : scatter),
                                BEYOND_GREATEST * level * plant.greatest);
                prices[i] = new Price(mean, variance, variance / stops);
            }
        }
        return prices;
    }

    /** The amounts that the log gives for some stops. */
    private static final class Logged {
        int count;
        double sum;
        double squares;
        double greatest;
        int recentCount;
        double recentSum;

        void add(double value, boolean recent) {
            count++;
            sum += value;
            squares += value * value;
            greatest = Math.max(greatest, value);
            recentCount += recent ? 1 : 0;
            recentSum += recent ? value : 0;
        }

        void add(Logged other) {
            count += other.count;
            sum += other.sum;
            squares += other.squares;
            greatest = Math.max(greatest, other.greatest);
            recentCount += other.recentCount;
            recentSum += other.recentSum;
        }

        double mean() {
            return sum / count;
        }

        /** The variance over the square of the mean. */
        double scatter() {
            double scatter = count < 2 || sum <= 0 ? 0 : (squares * count / (sum * sum) - 1) * count / (count - 1);
            return scatter < 1e-9 ? 0 : scatter;
        }

        Routine over(double days) {
            return days > 0 ? new Routine(sum / days, squares / days) : new Routine(0, 0);
        }
    }
}
