package andal.plant;

import org.jspecify.annotations.Nullable;

/**
 * The operating time from one renewal to the next stop.
 *
 * @param duration the part's age when the life ended: positive, in the job's time unit
 * @param failed false for a suspension
 * @param endedBy the row that ended it; null for the life still running when observation ends
 * @param entry its age when it came under observation: 0 if it was watched from new, and always below the duration
 * @param mode how it failed; null for a suspension, and where the log does not say
 */
public record Life(
        double duration,
        boolean failed,
        @Nullable SourceRow endedBy,
        double entry,
        @Nullable String mode) {

    /** Watched from new, with no mode. */
    public Life(double duration, boolean failed, @Nullable SourceRow endedBy) {
        this(duration, failed, endedBy, 0, null);
    }

    /** The part of the life that was observed. */
    public double exposure() {
        return duration - entry;
    }
}
