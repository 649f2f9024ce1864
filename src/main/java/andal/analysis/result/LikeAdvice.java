package andal.analysis.result;

import andal.plant.ComponentId;
import andal.plant.Keyed;
import andal.plant.PolicyKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change, for all the like parts that it is proposed for.
 *
 * @param members the most valuable first; all share the objective and the direction of the change
 * @param interval null for dropping the planned job
 * @param existingInterval null unless all members have the same one today
 * @param yearlySaving summed over the members, as are the hours and the ranges
 * @param chanceOfSaving the mean of the members' chances
 */
public record LikeAdvice(
        String likeName,
        List<ComponentId> members,
        Kind kind,
        PolicyKind policy,
        @Nullable Double interval,
        @Nullable Double existingInterval,
        @Nullable Double yearlySaving,
        @Nullable SavingRange yearlySavingRange,
        @Nullable Double yearlyHoursSaved,
        @Nullable SavingRange yearlyHoursSavedRange,
        double chanceOfSaving,
        boolean forReliability) {
    /** What changes for the planner. */
    public enum Kind implements Keyed {
        /** A recurring job where there was none. */
        START,
        MORE_OFTEN,
        LESS_OFTEN,
        /** About the same interval, counted from the last renewal where it went by the calendar, or the reverse. */
        RECOUNT,
        STOP;

        /** A smaller move of the interval, in its logarithm, matters less than how it is counted. */
        private static final double ABOUT_THE_SAME = 0.12;

        public static Kind of(PolicyFigures existing, PolicyFigures proposed) {
            Double before = existing.interval();
            Double after = proposed.interval();
            if (before == null || after == null) {
                return after == null ? STOP : START;
            }
            if (existing.policy() != proposed.policy() && Math.abs(Math.log(after / before)) < ABOUT_THE_SAME) {
                return RECOUNT;
            }
            return after > before ? LESS_OFTEN : MORE_OFTEN;
        }
    }
}
