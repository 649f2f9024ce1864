/** Delivers reports, and word of a failed run, by SMTP. */
@NullMarked
package andal.mail;

import org.jspecify.annotations.NullMarked;
