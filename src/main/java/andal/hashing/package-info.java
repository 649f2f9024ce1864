/** The checksums of files on disk, at the processor's own speed. */
@NullMarked
package andal.hashing;

import org.jspecify.annotations.NullMarked;
