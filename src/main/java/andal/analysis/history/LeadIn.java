package andal.analysis.history;

import org.jspecify.annotations.Nullable;

/**
 * The stretch from the opening of the log to a component's first renewal, or to the end of observation if it has none.
 * The part's age at the opening is unknown, so this is no life; it is the rest of one.
 *
 * @param duration positive, in the job's unit
 * @param failed whether a failure ended it
 * @param mode that failure's
 */
public record LeadIn(
        double duration, boolean failed, @Nullable String mode) {}
