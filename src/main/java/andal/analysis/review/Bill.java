package andal.analysis.review;

import andal.forecast.PartForecast;
import andal.forecast.Range;
import andal.forecast.Spread;
import org.jspecify.annotations.Nullable;

/** Adds up the hours or the money of forecast work, with its variance. */
final class Bill {
    private final Prices prices;
    private final int first;
    private final int end;
    private final double days;
    private double failures;
    private double jobs;
    private double other;
    private double variance;
    private double amountVariance;
    private double plannedVariance;
    private double failureCount;
    private boolean priced;

    /** For the coming months from the first up to, but not including, the end. */
    Bill(Prices prices, LogMonths months, int first, int end) {
        this.prices = prices;
        this.first = first;
        this.end = end;
        days = months.months().start(months.count() + end) - months.months().start(months.count() + first);
    }

    /** Planned jobs without a price count as nothing. */
    Bill add(int part, PartForecast forecast, Spread spread) {
        double expected = forecast.failures(first, end);
        double plannedJobs = forecast.jobs(first, end);
        Prices.Price failure = prices.failure(part);
        Prices.Price job = prices.job(part);
        if (failure != null) {
            priced = true;
            failureCount += expected;
            failures += expected * failure.mean();
            double scatter = expected * (failure.variance() + expected * failure.doubt());
            amountVariance += scatter;
            variance += scatter + spread.variance(expected) * failure.mean() * failure.mean();
        }
        if (job != null) {
            jobs += plannedJobs * job.mean();
            plannedVariance += forecast.varianceOfJobs(plannedJobs) * job.mean() * job.mean()
                    + plannedJobs * (job.variance() + plannedJobs * job.doubt());
        }
        return add(prices.routine(part));
    }

    Bill addShared() {
        return add(prices.shared());
    }

    private Bill add(Prices.Routine routine) {
        other += routine.daily() * days;
        plannedVariance += routine.dailyVariance() * days;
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
        double whole = variance + plannedVariance + drift * (failures + planned) * (failures + planned);
        double fromAmounts = whole > 0 ? amountVariance / whole : 0;
        double none = count.chanceOfNone(failureCount);
        // Where failures are few and the planned work is sure, that is the floor and they come on top of it.
        return none > 0.01 && plannedVariance < variance / 10
                ? Range.ofAmount(failures, whole, none, fromAmounts, failureCount)
                        .plus(planned)
                : Range.ofAmount(failures + planned, whole, 0, fromAmounts, failureCount);
    }

    Budget.@Nullable Lines lines() {
        return priced ? new Budget.Lines(failures, jobs, other, failures + jobs + other) : null;
    }
}
