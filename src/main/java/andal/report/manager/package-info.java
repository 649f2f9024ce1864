/** The manager's other three pages: the losses, the proposal, and what is coming. */
@NullMarked
package andal.report.manager;

import org.jspecify.annotations.NullMarked;
