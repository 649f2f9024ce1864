/**
 * The Spring Batch job: import, fit, test, borrow, optimise, summarise, render, archive and mail. {@link
 * andal.batch.ReportRun} is the way in, and {@code ReportJob} lists the steps.
 */
@NullMarked
package andal.batch;

import org.jspecify.annotations.NullMarked;
