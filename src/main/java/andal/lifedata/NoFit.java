package andal.lifedata;

import andal.plant.Keyed;

/** Why a family has no fit. */
public enum NoFit implements Keyed {
    NO_FAILURES,
    /** The failures are all equal and no life is longer. */
    NO_FINITE_MAXIMUM,
    THRESHOLD_AT_SMALLEST_LIFE,
    TOO_FEW_FAILURES,
    /** The search did not settle, or the fit's mean is beyond the range of numbers. */
    DIVERGED
}
