/** The engineer's and the auditor's pages. */
@NullMarked
package andal.report.engineer;

import org.jspecify.annotations.NullMarked;
