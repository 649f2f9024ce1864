/** A component's failure modes as competing risks. The way in is {@link andal.analysis.modes.FailureModes#of}. */
@NullMarked
package andal.analysis.modes;

import org.jspecify.annotations.NullMarked;
