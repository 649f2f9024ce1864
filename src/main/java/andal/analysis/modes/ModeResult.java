package andal.analysis.modes;

import andal.lifedata.SelectedModel;
import andal.plant.Keyed;
import org.jspecify.annotations.Nullable;

/**
 * One failure mode of a component, fitted with the other modes' failures as suspensions.
 *
 * @param failures the lives that it ended
 * @param share of all the component's lives that ended in a failure
 * @param rate its failures per unit of operating time, as observed
 * @param life null without a usable fit
 */
public record ModeResult(
        String name,
        int failures,
        double share,
        double rate,
        Pattern pattern,
        @Nullable SelectedModel life) {

    /** How the mode's risk changes with age, read from its Weibull shape and that shape's bounds. */
    public enum Pattern implements Keyed {
        WEARS,
        RANDOM,
        /** The risk is highest soon after a renewal. */
        EARLY,
        UNCLEAR
    }
}
