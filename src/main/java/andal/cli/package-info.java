/** The commands, their messages and their exit statuses. */
@NullMarked
package andal.cli;

import org.jspecify.annotations.NullMarked;
