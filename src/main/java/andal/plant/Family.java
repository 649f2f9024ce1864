package andal.plant;

/** A family of life distributions. */
public enum Family implements Keyed {
    WEIBULL,
    LOGNORMAL,
    NORMAL,
    EXPONENTIAL,
    GAMMA,
    WEIBULL_3P,
    LOGNORMAL_3P,
    EXPONENTIAL_2P;

    /** The family without its threshold. */
    public Family unshifted() {
        return switch (this) {
            case WEIBULL_3P -> WEIBULL;
            case LOGNORMAL_3P -> LOGNORMAL;
            case EXPONENTIAL_2P -> EXPONENTIAL;
            default -> this;
        };
    }

    /** Whether it is one of the four that probability paper and worksheets can fit. */
    public boolean isClassical() {
        return this != GAMMA && unshifted() == this;
    }
}
