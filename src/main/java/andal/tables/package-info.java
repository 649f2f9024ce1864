/** Numbers that the build works out once, so that no run has to. */
@NullMarked
package andal.tables;

import org.jspecify.annotations.NullMarked;
