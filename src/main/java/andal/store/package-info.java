/** The job's folders, lock and database: every version of every imported file, the runs, revisions and deliveries. */
@NullMarked
package andal.store;

import org.jspecify.annotations.NullMarked;
