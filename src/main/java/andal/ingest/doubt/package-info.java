/** What a table leaves in doubt, where the answer could change a headline figure. */
@NullMarked
package andal.ingest.doubt;

import org.jspecify.annotations.NullMarked;
