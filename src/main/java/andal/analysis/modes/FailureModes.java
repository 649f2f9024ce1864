package andal.analysis.modes;

import andal.lifedata.CompetingRisks;
import andal.lifedata.LifeDistribution;
import andal.lifedata.SelectedModel;
import andal.lifedata.Weighted;
import andal.plant.AnalysisSettings;
import andal.plant.Estimator;
import andal.plant.Life;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a component's failure modes show. Failures without a mode are in no entry of {@code modes}, but count in the
 * combined curve.
 *
 * @param modes sorted by name
 * @param combined null unless the failures fall into two groups that can each be fitted
 */
public record FailureModes(List<ModeResult> modes, @Nullable CombinedModes combined) {
    public static final FailureModes NONE = new FailureModes(List.of(), null);

    /**
     * Fits each mode as a component is fitted. It costs next to nothing where no life has a mode.
     *
     * @param whole the model selected for these same lives, whatever their modes
     */
    public static FailureModes of(
            List<Life> lives, @Nullable SelectedModel whole, AnalysisSettings settings, Estimator estimator) {
        ModeSplit split = new ModeSplit(lives);
        return split.names().isEmpty() ? NONE : new ModeFitting(split, whole, settings, estimator).result();
    }

    /** Whether advice should rest on {@link #curve} and {@link #plausible} in place of the single fit. */
    public boolean fitBetter() {
        return combined != null && combined.fitsBetter();
    }

    /** The combined curve, of which there must be one. */
    LifeDistribution curve() {
        return new CompetingRisks(Objects.requireNonNull(combined).risks().stream()
                .map(CombinedModes.Risk::distribution)
                .toList());
    }

    /** The combined curves that the same lives cannot rule out, with weights that sum to one. */
    public List<Weighted<LifeDistribution>> plausible(List<Life> lives) {
        return PlausibleCombinations.of(
                new ModeSplit(lives), Objects.requireNonNull(combined).risks());
    }
}
