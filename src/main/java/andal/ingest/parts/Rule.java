package andal.ingest.parts;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One line of the table, as it is written.
 *
 * @param machine the only machine that it is for; empty for all
 * @param axes the positions that make components of their own
 */
record Rule(int row, String phrase, Meaning meaning, String machine, Set<Axis> axes) {
    static final Set<Axis> ALL_AXES = Collections.unmodifiableSet(EnumSet.allOf(Axis.class));

    record Meaning(
            @Nullable String component,
            @Nullable String mode,
            @Nullable Action action) {
        static Meaning ofComponent(String component) {
            return new Meaning(component, null, null);
        }

        static Meaning ofMode(String mode) {
            return new Meaning(null, mode, null);
        }

        static Meaning ofAction(Action action) {
            return new Meaning(null, null, action);
        }
    }
}
