/** The Spring Batch job: import, fit, test, optimise, summarise, render, archive and mail. It holds wiring only. */
@NullMarked
package andal.batch;

import org.jspecify.annotations.NullMarked;
