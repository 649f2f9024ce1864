/**
 * Forecasts of failures from each part's age and recent rate. {@link andal.forecast.Forecaster} is the way in. All times are
 * calendar days from any fixed origin.
 */
@NullMarked
package andal.forecast;

import org.jspecify.annotations.NullMarked;
