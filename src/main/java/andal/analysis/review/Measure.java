package andal.analysis.review;

import andal.plant.Keyed;

/** What failures take. */
public enum Measure implements Keyed {
    FAILURES,
    DOWNTIME,
    COST
}
