package andal.analysis.review;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plant's review, apart from the forecasts, which stand on the components and the totals.
 *
 * @param plant null without an event log, as are {@code trackRecord} and {@code newPartFailures}
 * @param machines those with dates, the worst first
 * @param progress one for each measure that the log gives; empty for a log of under six months
 * @param recent an average month of the latest that {@code progress} compares, as {@code earlier} is of those before
 * @param likelyFailures the likeliest first, at most ten
 * @param newPartFailures the failures to expect next year, beyond the forecast, from components that the log has not named yet
 * @param lastYear null where the log lacks any of the last twelve months
 * @param budget null without dates or without prices
 * @param comingMonths empty without dates
 */
public record Review(
        @Nullable Scorecard plant,
        List<Scorecard> machines,
        List<Progress> progress,
        @Nullable Indicators recent,
        @Nullable Indicators earlier,
        Losses losses,
        List<LikelyFailure> likelyFailures,
        @Nullable Double newPartFailures,
        @Nullable LastYear lastYear,
        @Nullable Budget budget,
        List<ComingMonth> comingMonths,
        @Nullable TrackRecord trackRecord,
        FollowUp followUp) {

    static Review withoutDates(Losses losses) {
        return new Review(
                null,
                List.of(),
                List.of(),
                null,
                null,
                losses,
                List.of(),
                null,
                null,
                null,
                List.of(),
                null,
                new FollowUp(0, 0, 0, null, List.of()));
    }
}
