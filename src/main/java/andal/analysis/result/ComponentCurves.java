package andal.analysis.result;

import andal.lifedata.Point;
import andal.lifedata.ProbabilityPlot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points of a component's charts. A chart that does not apply is null or empty.
 *
 * @param totalTimeOnTest the scaled plot, in the unit square
 * @param maintainability the chance that a repair is done, against hours
 * @param pointAvailability against hours from a working start
 */
public record ComponentCurves(
        @Nullable ProbabilityPlot probabilityPlot,
        @Nullable Reliability reliability,
        @Nullable ByInterval byInterval,
        @Nullable FailureHistory history,
        List<Point> totalTimeOnTest,
        List<Point> maintainability,
        List<Point> pointAvailability) {
    public static final ComponentCurves NONE =
            new ComponentCurves(null, null, null, null, List.of(), List.of(), List.of());

    /** The chance of no failure so far. A policy with no planned job has no curve of its own. */
    public record Reliability(List<Point> unplanned, List<Point> existing, List<Point> proposed) {}

    /** The objective (yearly cost, or yearly hours of downtime) against the interval. */
    public record ByInterval(List<Point> yearly, double runToFailure) {
        /** Where the machine's pace is unknown, the figures are for so much use and not for a year. */
        public static final double WITHOUT_A_PACE = 1000;
    }

    /** Against age: failures counted, failures that the power law expects, and its rate for an operating year. */
    public record FailureHistory(List<Point> observed, List<Point> expected, List<Point> yearlyRate) {}
}
