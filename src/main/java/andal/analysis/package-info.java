/** From a plant's history to each component's proposal, the plan and the totals. {@link andal.analysis.PlantAnalysis} is the way in. */
@NullMarked
package andal.analysis;

import org.jspecify.annotations.NullMarked;
