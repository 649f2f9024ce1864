package andal.analysis.modes;

import andal.lifedata.LifeDistribution;
import andal.plant.Family;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The life under all modes at once, R = R₁ R₂ …, beside the component's single curve.
 *
 * @param fitsBetter whether it explains the ages and modes of the failures clearly better, so that advice should use it
 * @param aiccGain the single curve's AICc less its own
 * @param risks the factors of the product
 * @param b10 the time by which 10% have failed; the next two are the same for 50% and 90%
 */
public record CombinedModes(
        boolean fitsBetter, double aiccGain, List<Risk> risks, double mean, double b10, double median, double b90) {

    /**
     * One factor.
     *
     * @param mode null for the rest: failures of rare modes or of none, taken together
     */
    public record Risk(@Nullable String mode, int failures, Family family, Map<String, Double> parameters) {
        LifeDistribution distribution() {
            return LifeDistribution.of(family, parameters).nonNegative();
        }
    }
}
