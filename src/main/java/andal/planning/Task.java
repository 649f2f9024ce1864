package andal.planning;

import andal.plant.FailureMode;
import andal.plant.Keyed;

/** What reliability-centred maintenance does about a failure mode. */
public enum Task implements Keyed {
    CONDITION_DIRECTED,
    TIME_DIRECTED,
    FAILURE_FINDING,
    RUN_TO_FAILURE,
    REDESIGN;

    /** The first that applies. A safety mode is never left to run to failure. */
    public static Task select(FailureMode mode, boolean plannedIntervalSupported) {
        if (mode.detectable()) {
            return CONDITION_DIRECTED;
        }
        if (plannedIntervalSupported) {
            return TIME_DIRECTED;
        }
        if (!mode.evident()) {
            return FAILURE_FINDING;
        }
        return mode.safety() ? REDESIGN : RUN_TO_FAILURE;
    }
}
