/** Finds where an archived file differs from the same file made anew, apart from a processor's rounding. */
@NullMarked
package andal.archive.compare;

import org.jspecify.annotations.NullMarked;
