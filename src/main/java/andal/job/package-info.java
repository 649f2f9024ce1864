/** Reads and validates a job file. */
@NullMarked
package andal.job;

import org.jspecify.annotations.NullMarked;
