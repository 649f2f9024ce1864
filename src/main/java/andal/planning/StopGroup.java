package andal.planning;

import andal.plant.Objective;
import java.util.List;

/**
 * A machine's planned jobs, rounded to whole multiples of one base interval.
 *
 * @param yearlyBefore the objective (cost, or hours of downtime) at the separate intervals, without set-up; the next is
 *     the same at the rounded ones
 * @param yearlySetupSaving the set-up cost of the stops saved
 */
public record StopGroup(
        String machine,
        Objective objective,
        double baseInterval,
        List<Member> members,
        double yearlyStopsBefore,
        double yearlyStopsAfter,
        double yearlyBefore,
        double yearlyAfter,
        double yearlySetupSaving) {
    /** A component's place in the group. */
    public record Member(String component, double separateInterval, int multiple, double interval) {}
}
