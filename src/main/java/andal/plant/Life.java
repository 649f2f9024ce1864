package andal.plant;

import org.jspecify.annotations.Nullable;

/**
 * The operating time from one renewal to the next stop.
 *
 * @param duration positive, in the job's time unit
 * @param failed false for a suspension
 * @param endedBy the row that ended it; null for the life still running when observation ends
 */
public record Life(
        double duration, boolean failed, @Nullable SourceRow endedBy) {}
