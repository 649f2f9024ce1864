package andal.analysis.review;

import org.jspecify.annotations.Nullable;

/**
 * The month and the twelve months after observation ends, under the existing plan.
 *
 * @param proposed the same if the advice is taken now; null where no change is proposed
 */
public record Forecast(
        Outlook nextMonth, Outlook nextYear, @Nullable Proposed proposed) {
    /** The forecast under the proposed plan, with the jobs that are overdue under it done first. */
    public record Proposed(Outlook nextMonth, Outlook nextYear) {}
}
