/** Seals a revision's files into an archive, and proves them later. */
@NullMarked
package andal.archive;

import org.jspecify.annotations.NullMarked;
