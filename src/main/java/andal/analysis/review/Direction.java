package andal.analysis.review;

import andal.plant.Keyed;

/** Which way a figure has moved. A move that chance could explain is steady. */
public enum Direction implements Keyed {
    BETTER,
    STEADY,
    WORSE,
    /** There is too little to compare. */
    UNKNOWN
}
