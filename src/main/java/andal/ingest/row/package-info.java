/** Turns one row into an event, a life or an age, or says why it is none. */
@NullMarked
package andal.ingest.row;

import org.jspecify.annotations.NullMarked;
