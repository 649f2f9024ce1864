/** What each replacement policy costs, its best interval, and how sure that is. */
@NullMarked
package andal.policy;

import org.jspecify.annotations.NullMarked;
