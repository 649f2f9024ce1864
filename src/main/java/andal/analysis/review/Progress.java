package andal.analysis.review;

import org.jspecify.annotations.Nullable;

/**
 * Whether things are getting better: the latest months against as many before them.
 *
 * @param months twelve, or half of a shorter log
 * @param recent what failures took in the latest months, as {@code earlier} is for those before
 * @param change recent / earlier − 1; null where earlier is zero
 */
public record Progress(
        Measure measure,
        int months,
        double recent,
        double earlier,
        @Nullable Double change,
        Direction direction) {}
