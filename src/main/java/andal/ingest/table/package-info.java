/** From a file's bytes to rows of text, whatever its encoding or format. */
@NullMarked
package andal.ingest.table;

import org.jspecify.annotations.NullMarked;
