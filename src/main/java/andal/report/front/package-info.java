/** Page one: what it says, and how it fills its page. */
@NullMarked
package andal.report.front;

import org.jspecify.annotations.NullMarked;
