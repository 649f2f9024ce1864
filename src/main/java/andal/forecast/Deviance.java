package andal.forecast;

/** The Poisson deviance, by which forecasts of counts are scored. */
public final class Deviance {
    private Deviance() {}

    /** 2·(y·ln(y / μ) − y + μ), which is zero for a perfect forecast. */
    public static double of(double outcome, double expected) {
        return outcome == 0
                ? 2 * expected
                : 2 * (outcome * Math.log(outcome / Math.max(expected, 1e-9)) - outcome + expected);
    }
}
