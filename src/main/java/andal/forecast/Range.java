package andal.forecast;

/** An expected value, and the range that should hold the outcome at least four times in five. */
public record Range(double expected, double low, double high) {
    public boolean holds(double outcome) {
        return low <= outcome && outcome <= high;
    }
}
