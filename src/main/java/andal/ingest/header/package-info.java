/** Finds a table's header, and what each of its columns means. */
@NullMarked
package andal.ingest.header;

import org.jspecify.annotations.NullMarked;
