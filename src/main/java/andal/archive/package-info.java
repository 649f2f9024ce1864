/** Seals a revision's files into an archive, packs and proves it later, and rebuilds a lost database from it. */
@NullMarked
package andal.archive;

import org.jspecify.annotations.NullMarked;
