package andal.analysis.review;

import andal.forecast.Range;
import andal.forecast.Spread;
import org.jspecify.annotations.Nullable;

/** Adds up the hours or the money of forecast work, with its variance. */
final class Bill {
    private final Prices prices;
    private final double days;
    private double failures;
    private double jobs;
    private double other;
    private double variance;
    private double failureCount;
    private boolean priced;

    /** For a stretch of so many days. */
    Bill(Prices prices, double days) {
        this.prices = prices;
        this.days = days;
    }

    /** Planned jobs without a price count as nothing. */
    Bill add(int part, double expected, Spread spread, double plannedJobs) {
        Prices.Price failure = prices.failure(part);
        Prices.Price job = prices.job(part);
        if (failure != null) {
            priced = true;
            failureCount += expected;
            failures += expected * failure.mean();
            variance += spread.variance(expected) * failure.mean() * failure.mean()
                    + expected * (failure.variance() + expected * failure.doubt());
        }
        if (job != null) {
            jobs += plannedJobs * job.mean();
            variance += plannedJobs * (job.variance() + plannedJobs * job.doubt());
        }
        return add(prices.routine(part));
    }

    Bill addShared() {
        return add(prices.shared());
    }

    private Bill add(Prices.Routine routine) {
        other += routine.daily() * days;
        variance += routine.dailyVariance() * days;
        return this;
    }

    /**
     * Null where no failure has a price.
     *
     * @param drift that all the work shares, as a variance over the square
     */
    @Nullable
    Range range(Spread count, double drift) {
        if (!priced) {
            return null;
        }
        double planned = jobs + other;
        double whole = variance + drift * (failures + planned) * (failures + planned);
        double none = count.chanceOfNone(failureCount);
        // Where failures are few, the planned work is the floor and they come on top of it.
        return none > 0.01 && failures > 0
                ? Range.ofAmount(failures, whole, none).plus(planned)
                : Range.ofAmount(failures + planned, whole, 0);
    }

    Budget.@Nullable Lines lines() {
        return priced ? new Budget.Lines(failures, jobs, other, failures + jobs + other) : null;
    }
}
