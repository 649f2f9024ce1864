package andal.analysis.result;

import andal.plant.Keyed;

/** Whether to act. */
public enum Verdict implements Keyed {
    CHANGE,
    KEEP,
    UNDECIDED
}
