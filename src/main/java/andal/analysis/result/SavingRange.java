package andal.analysis.result;

/** Where a yearly saving lies with a chance of {@link #LEVEL}, over the plausible curves. It leaves out one year's luck. */
public record SavingRange(double low, double high) {
    public static final double LEVEL = 0.8;
}
