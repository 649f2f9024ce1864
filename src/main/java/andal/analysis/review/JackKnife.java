package andal.analysis.review;

import andal.plant.Keyed;
import java.util.List;

/**
 * How often each component failed against how long a failure took, for logarithmic axes.
 *
 * @param failuresLimit the mean number of failures of a component that failed; above it a component is chronic
 * @param hoursLimit the mean hours of a failure; above it a component is acute
 * @param points the most downtime first, at most 200
 */
public record JackKnife(double failuresLimit, double hoursLimit, List<Point> points) {
    /** One component. */
    public record Point(String machine, String component, int failures, double meanHours, Quadrant quadrant) {}

    /** A chronic component needs its cause found, and an acute one a quicker repair. */
    public enum Quadrant implements Keyed {
        ACUTE_AND_CHRONIC,
        ACUTE,
        CHRONIC,
        MINOR
    }
}
