/** Trend tests and the power-law process, for components whose repairs may not renew them. */
@NullMarked
package andal.repairable;

import org.jspecify.annotations.NullMarked;
