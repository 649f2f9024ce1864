/** The job's database: imported files, work in progress, revisions and deliveries. */
@NullMarked
package andal.store;

import org.jspecify.annotations.NullMarked;
