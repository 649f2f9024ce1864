/**
 * From a component's lives to its verdict. {@link andal.analysis.advice.Diagnoses} fits and tests its own models, and
 * {@link andal.analysis.advice.Advisory} weighs its options on all the evidence.
 */
@NullMarked
package andal.analysis.advice;

import org.jspecify.annotations.NullMarked;
