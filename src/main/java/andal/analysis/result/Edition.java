package andal.analysis.result;

import andal.plant.Keyed;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A report's place in its job's history.
 *
 * @param causes why this revision exists; empty for a period's first
 * @param changes null for a job's first report
 */
public record Edition(
        int revision, List<Cause> causes, @Nullable Changes changes, String programVersion) {
    /** What differs from the revision before. */
    public enum Reason implements Keyed {
        FILE_ADDED,
        FILE_CORRECTED,
        FILE_WITHDRAWN,
        SETTINGS_CHANGED,
        PROGRAM_CHANGED,
        ARCHIVE_MISSING
    }

    /** A reason, with the file that it concerns. */
    public record Cause(Reason reason, @Nullable String file) {}
}
