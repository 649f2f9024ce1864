package andal.lifedata;

import andal.plant.Family;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The candidates for a sample and the one chosen.
 *
 * @param mean of the selected fit: the MTTF for lives, the MTTR for repair times
 * @param unfitted the families that gave no fit, with the reason
 * @param rejected the families whose test rejects them at the job's significance
 * @param pinned whether a setting chose the family
 * @param exponentialPassedOver whether the exponential ranked first but gave way, because it cannot show the wear that the
 *     proposal found
 * @param b10 the time by which 10% have ended; the next two are the same for 50% and 90%
 */
public record SelectedModel(
        Family selected,
        double mean,
        Map<Family, Fit> fits,
        Map<Family, NoFit> unfitted,
        List<Family> rejected,
        boolean allRejected,
        boolean pinned,
        boolean exponentialPassedOver,
        @Nullable Double coefficientOfVariation,
        HazardDirection hazard,
        double b10,
        double median,
        double b90) {

    public Fit selectedFit() {
        return Objects.requireNonNull(fits.get(selected));
    }

    /** The selected fit as policies use it, with no lives below zero. */
    public LifeDistribution distribution() {
        return LifeDistribution.of(selected, selectedFit().parameters()).nonNegative();
    }
}
