package andal.benchmark;

import andal.analysis.review.Outlook;

/** Scores forecasts of components' failures against what came, beside "last year's count, at least 0.5". */
public final class ForecastScore {
    private int components;
    private int held;
    private double expected;
    private int came;
    private double deviance;
    private double plainDeviance;

    /** The plain forecast is already scaled to the outlook's length. */
    public void add(Outlook outlook, double plain, int outcome) {
        components++;
        held += outlook.low() <= outcome && outcome <= outlook.high() ? 1 : 0;
        expected += outlook.failures();
        came += outcome;
        deviance += deviance(outcome, outlook.failures());
        plainDeviance += deviance(outcome, plain);
    }

    /** Written out here, so that the score does not rest on the code that it judges. */
    private static double deviance(int outcome, double mean) {
        return 2 * ((outcome == 0 ? 0 : outcome * Math.log(outcome / mean)) - (outcome - mean));
    }

    public int components() {
        return components;
    }

    public double expected() {
        return expected;
    }

    public int came() {
        return came;
    }

    public double coverage() {
        return (double) held / components;
    }

    public double meanDeviance() {
        return deviance / components;
    }

    public double devianceRatio() {
        return deviance / plainDeviance;
    }
}
