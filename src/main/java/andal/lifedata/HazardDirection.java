package andal.lifedata;

import andal.plant.Keyed;

/** How the risk of failing changes with age. */
public enum HazardDirection implements Keyed {
    INCREASING,
    CONSTANT,
    DECREASING,
    RISES_THEN_FALLS;

    /** For a Weibull or a gamma, which are exponential at shape 1. */
    static HazardDirection ofShape(double shape) {
        if (shape == 1) {
            return CONSTANT;
        }
        return shape > 1 ? INCREASING : DECREASING;
    }
}
