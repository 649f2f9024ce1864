package andal.ingest;

import andal.plant.Finding;
import andal.plant.SourceRow;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A row that gave nothing.
 *
 * @param near places it in a month: its own day if that can be read, else the start of its file; null in a table without dates
 * @param rejection why it could not be read; null for a total, a comment or a repeated header
 * @param source where it stands; the reader always gives it
 */
public record SkippedRow(
        @Nullable Instant near,
        @Nullable Finding rejection,
        @Nullable SourceRow source) {
    public SkippedRow(@Nullable Instant near, @Nullable Finding rejection) {
        this(near, rejection, null);
    }

    /** A total, a comment or a repeated header. */
    static SkippedRow ignored(SourceRow source) {
        return new SkippedRow(null, null, source);
    }
}
