package andal.plant;

/** How a family's parameters are estimated. */
public enum Estimator implements Keyed {
    MLE,
    RANK_REGRESSION,
    WORKSHEET
}
