package andal.analysis.review;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * One of the twelve months that add up to the plant's forecast for the year.
 *
 * @param existingCost null without prices
 * @param proposed null where no change is proposed, as is {@code proposedCost}
 */
public record ComingMonth(
        YearMonth month,
        Outlook existing,
        Budget.@Nullable Lines existingCost,
        @Nullable Outlook proposed,
        Budget.@Nullable Lines proposedCost) {}
