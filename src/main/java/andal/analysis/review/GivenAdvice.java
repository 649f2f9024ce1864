package andal.analysis.review;

import andal.plant.PolicyKind;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A change that a report proposed, as later reports carry it forward.
 *
 * @param period of the first report that proposed it
 * @param interval null for running to failure, as is {@code formerInterval}
 * @param formerPolicy the plan in force then; null where that report did not record it
 * @param formerMissedShare the share of that plan's jobs that was skipped
 * @param yearlyFailures what that report forecast for a year under the former plan; null where it made no forecast
 * @param uncertainty the variance of that rate over its square
 * @param yearlyPlannedJobs under the former plan
 * @param yearlySaving what that report promised
 */
public record GivenAdvice(
        YearMonth period,
        PolicyKind policy,
        @Nullable Double interval,
        @Nullable PolicyKind formerPolicy,
        @Nullable Double formerInterval,
        double formerMissedShare,
        @Nullable Double yearlyFailures,
        @Nullable Double uncertainty,
        @Nullable Double yearlyPlannedJobs,
        @Nullable Double yearlySaving) {

    /** Advice of which a report kept nothing but itself. */
    public static GivenAdvice bare(YearMonth period, PolicyKind policy, @Nullable Double interval) {
        return new GivenAdvice(period, policy, interval, null, null, 0, null, null, null, null);
    }
}
