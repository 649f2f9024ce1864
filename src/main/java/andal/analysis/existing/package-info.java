/** Reads from the log which planned jobs each component gets today. */
@NullMarked
package andal.analysis.existing;

import org.jspecify.annotations.NullMarked;
