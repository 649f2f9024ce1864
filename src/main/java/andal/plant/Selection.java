package andal.plant;

/** The criterion that ranks the fitted families. */
public enum Selection implements Keyed {
    AICC,
    INDEX_OF_FIT,
    ANDERSON_DARLING,
    KOLMOGOROV_SMIRNOV
}
