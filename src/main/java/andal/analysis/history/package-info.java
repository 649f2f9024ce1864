/** Turns events and tables into each component's lives and timeline. {@link andal.analysis.history.PlantHistory} is the way in. */
@NullMarked
package andal.analysis.history;

import org.jspecify.annotations.NullMarked;
