package andal.lifedata;

/** The outcome of estimating a family's parameters. */
sealed interface Estimate {
    /** A usable distribution. */
    record Found(LifeDistribution distribution) implements Estimate {}

    /** None, with the reason. */
    record Missing(NoFit reason) implements Estimate {}
}
