package andal.analysis.fleet;

import andal.analysis.history.PlantHistory;
import andal.lifedata.Point;
import andal.plant.JobSettings;
import andal.repairable.MeanCumulative;
import java.util.List;

/**
 * A group of like parts, with the failures that a member has had on average by each age.
 *
 * @param members sorted by machine, then component
 * @param meanCumulative one step for each distinct failure age, thinned only beyond a thousand
 */
public record FleetResult(String name, List<Member> members, List<MeanCumulative.Step> meanCumulative) {
    /**
     * One of the like parts.
     *
     * @param age the operating time at which its observation ends
     * @param expectedFailures the mean of the other members over the ages at which it was observed
     * @param wellAbove whether it fails so much more often than the others that a cause should be sought
     * @param curve its own failures by age, as the corners of a staircase; only for a member that lies well above
     */
    public record Member(
            String machine,
            String component,
            int failures,
            double age,
            double expectedFailures,
            boolean wellAbove,
            List<Point> curve) {}

    /** One for each name that two or more components share, sorted by name. */
    public static List<FleetResult> of(JobSettings job, PlantHistory plant) {
        return new FleetCurves(job.analysis().significance()).of(plant.components());
    }
}
