/**
 * Which life curves each part may have, given its own record, those of its like parts, and what is usual in the plant.
 * {@link andal.borrowing.Borrowing} is the way in.
 */
@NullMarked
package andal.borrowing;

import org.jspecify.annotations.NullMarked;
