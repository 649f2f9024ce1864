/** What {@code init} proposes for a log that it has never seen. */
@NullMarked
package andal.ingest.draft;

import org.jspecify.annotations.NullMarked;
