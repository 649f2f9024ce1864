package andal.plant;

import org.jspecify.annotations.Nullable;

/** A row of a lifetimes table: {@code count} lives of one length, in the job's time unit. */
public record LifetimeRow(
        ComponentId id,
        double life,
        boolean failed,
        int count,
        @Nullable Double repairHours,
        SourceRow source) {}
