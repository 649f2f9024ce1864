/** One component's way from its events to a proposal, and the plant's totals. */
@NullMarked
package andal.analysis;

import org.jspecify.annotations.NullMarked;
