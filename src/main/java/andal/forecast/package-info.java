/** Forecasts of failures from each part's age and recent rate. */
@NullMarked
package andal.forecast;

import org.jspecify.annotations.NullMarked;
