/** Turns events and tables into each component's lives. */
@NullMarked
package andal.analysis.history;

import org.jspecify.annotations.NullMarked;
