package andal.analysis.review;

import andal.forecast.Range;
import org.jspecify.annotations.Nullable;

/** What came of taken advice, for one component or summed over several. Before and after are costed at the same prices. */
final class Outcome {
    /** What the log shows for a stretch of time. */
    record Stretch(double years, int failures, int jobs) {}

    /** What the former plan was forecast to give in a year; the doubt is the variance of that rate over its square. */
    record Expected(double failures, double doubt, double jobs) {}

    private int components;
    private double years;
    private double failuresBefore;
    private double failuresExpected;
    private int failures;
    private double failureVariance;
    private boolean priced;
    private double costBefore;
    private double costExpected;
    private double failureCostExpected;
    private double cost;
    private double costVariance;

    /** An empty sum. */
    Outcome() {}

    Outcome(
            Stretch before,
            Expected expected,
            Stretch after,
            Prices.@Nullable Price failure,
            Prices.@Nullable Price job) {
        components = 1;
        years = after.years;
        failuresBefore = before.failures / before.years * years;
        failuresExpected = expected.failures * years;
        failures = after.failures;
        // A count of none is still uncertain, and the more so the more was expected.
        failureVariance = (failures + failuresExpected) / 2 + expected.doubt * failuresExpected * failuresExpected;
        if (failure != null && job != null) {
            priced = true;
            costBefore = failuresBefore * failure.mean() + before.jobs / before.years * years * job.mean();
            failureCostExpected = failuresExpected * failure.mean();
            costExpected = failureCostExpected + expected.jobs * years * job.mean();
            cost = failures * failure.mean() + after.jobs * job.mean();
            costVariance = failureVariance * failure.mean() * failure.mean();
        }
    }

    void add(Outcome other) {
        components += other.components;
        years += other.years;
        failuresBefore += other.failuresBefore;
        failuresExpected += other.failuresExpected;
        failures += other.failures;
        failureVariance += other.failureVariance;
        priced |= other.priced;
        costBefore += other.costBefore;
        costExpected += other.costExpected;
        failureCostExpected += other.failureCostExpected;
        cost += other.cost;
        costVariance += other.costVariance;
    }

    /** The drift is that which the components share, as a variance over the square. */
    FollowUp.Effect effect(double drift) {
        Range avoided = Range.ofDifference(
                failuresExpected - failures, failureVariance + drift * failuresExpected * failuresExpected);
        Range saving = priced
                ? Range.ofDifference(
                        costExpected - cost, costVariance + drift * failureCostExpected * failureCostExpected)
                : null;
        Range judged = saving == null ? avoided : saving;
        Direction clear = judged.expected() > 0 ? Direction.BETTER : Direction.WORSE;
        return new FollowUp.Effect(
                years * LogMonths.YEAR / components,
                failuresBefore,
                failuresExpected,
                failures,
                avoided,
                priced ? costBefore : null,
                priced ? costExpected : null,
                priced ? cost : null,
                saving,
                judged.holds(0) ? Direction.STEADY : clear);
    }
}
