/** Availability and reliability of blocks made of independent members. */
@NullMarked
package andal.system;

import org.jspecify.annotations.NullMarked;
