package andal.plant;

import org.jspecify.annotations.Nullable;

/**
 * A row of the RCM table. Ratings run from 1 to 10.
 *
 * @param occurrence null where it is to be derived from the observed failure rate
 */
public record FailureMode(
        ComponentId id,
        String function,
        String failureMode,
        String cause,
        String effect,
        int severity,
        @Nullable Integer occurrence,
        int detection,
        boolean evident,
        boolean safety,
        boolean outage,
        boolean detectable,
        SourceRow source) {}
