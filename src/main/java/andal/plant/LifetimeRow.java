package andal.plant;

import org.jspecify.annotations.Nullable;

/**
 * A row of a lifetimes table: {@code count} lives of one length, in the job's time unit.
 *
 * @param entry the age at which the part came under observation: 0 if it was new, and always below {@code life}
 * @param mode how it failed; null for a suspension
 */
public record LifetimeRow(
        ComponentId id,
        double life,
        boolean failed,
        int count,
        @Nullable Double repairHours,
        SourceRow source,
        double entry,
        @Nullable String mode) {

    /** Observed from new, with no mode. */
    public LifetimeRow(
            ComponentId id, double life, boolean failed, int count, @Nullable Double repairHours, SourceRow source) {
        this(id, life, failed, count, repairHours, source, 0, null);
    }

    public LifetimeRow named(ComponentId name) {
        return new LifetimeRow(name, life, failed, count, repairHours, source, entry, mode);
    }
}
