/** What columns hold, for where their headers say nothing. */
@NullMarked
package andal.ingest.profile;

import org.jspecify.annotations.NullMarked;
