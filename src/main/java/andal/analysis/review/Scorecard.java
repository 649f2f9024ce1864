package andal.analysis.review;

import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The indicators of the plant or of one machine.
 *
 * @param machine null for the plant
 * @param month the latest month of which the data cover half or more
 * @param usual an average month of the {@code monthsCompared} before it, at most twelve; null without any
 * @param againstUsual how the month's failures stand against those months
 * @param months oldest first and ending with {@code month}: up to 24 for the plant and 13 for a machine; empty for all but
 *     the hundred machines that lose most
 */
public record Scorecard(
        @Nullable String machine,
        YearMonth month,
        Indicators latest,
        @Nullable Indicators usual,
        int monthsCompared,
        Direction againstUsual,
        List<Month> months) {
    /** One month's indicators. */
    public record Month(YearMonth month, Indicators indicators) {}
}
