/** Dates, numbers and durations as people type them. */
@NullMarked
package andal.ingest.cell;

import org.jspecify.annotations.NullMarked;
