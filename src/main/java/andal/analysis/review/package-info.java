/**
 * The monthly review: what was observed, what is forecast, how earlier forecasts fared and what became of earlier advice.
 * {@link andal.analysis.review.PlantReview} is the way in, and the public records are part of {@code results.json}.
 */
@NullMarked
package andal.analysis.review;

import org.jspecify.annotations.NullMarked;
