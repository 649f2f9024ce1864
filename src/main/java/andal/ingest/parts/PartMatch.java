package andal.ingest.parts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the rules make of one text.
 *
 * @param component with its position, as in {@code Bearing (left)}; null where the text names no part
 * @param likeName the part without its position, which like parts share
 * @param stillServes the text tells of work that left the old part in service, such as a reset or a cleaning
 * @param rows the rows of the table that decided, in order
 */
public record PartMatch(
        @Nullable String component,
        @Nullable String likeName,
        @Nullable String mode,
        @Nullable Action action,
        boolean stillServes,
        List<Integer> rows) {

    /** Whether the work ends the part's life. Where the text names no action, the row's type stands. */
    public boolean renews(boolean failure) {
        return failure ? !stillServes : action == null || action == Action.REPLACE;
    }
}
