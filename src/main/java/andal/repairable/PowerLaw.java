package andal.repairable;

/** The power-law process, with expected failures W(t) = (t / scale)^shape. */
public record PowerLaw(double shape, double scale) {
    /** The process of a given shape that expects exactly these failures by this age. */
    public static PowerLaw through(double shape, double age, double failures) {
        return new PowerLaw(shape, age / Math.pow(failures, 1 / shape));
    }

    public double expectedFailures(double age) {
        return Math.pow(age / scale, shape);
    }

    /** The inverse of {@link #expectedFailures}. */
    public double ageAt(double failures) {
        return scale * Math.pow(failures, 1 / shape);
    }

    /** The rate of occurrence of failures, W′(t). */
    public double rateOfOccurrence(double age) {
        return shape / scale * Math.pow(age / scale, shape - 1);
    }
}
