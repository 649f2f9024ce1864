package andal.analysis.review;

import andal.plant.Keyed;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How often each kind of part failed against how long a failure took, for logarithmic axes. In a plant with fewer than
 * three kinds, each component is a point.
 *
 * @param failuresLimit the mean number of failures of a point; above it a part is chronic
 * @param hoursLimit the mean hours of a failure; above it a part is acute
 * @param points the most downtime first, at most 200
 */
public record JackKnife(double failuresLimit, double hoursLimit, List<Point> points) {
    /**
     * Like parts together, or one component.
     *
     * @param machine null where the failures lie on several
     * @param members how many components failed
     */
    public record Point(
            @Nullable String machine,
            String component,
            int members,
            int failures,
            double meanHours,
            Quadrant quadrant) {}

    /** A chronic component needs its cause found, and an acute one a quicker repair. */
    public enum Quadrant implements Keyed {
        ACUTE_AND_CHRONIC,
        ACUTE,
        CHRONIC,
        MINOR
    }
}
