package andal.ingest;

import andal.plant.Finding;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A row that gave nothing.
 *
 * @param near the start of a neighbouring event, which places it in a month; null in a table without dates
 * @param rejection why it could not be read; null for a total, a comment or a repeated header
 */
public record SkippedRow(@Nullable Instant near, @Nullable Finding rejection) {}
