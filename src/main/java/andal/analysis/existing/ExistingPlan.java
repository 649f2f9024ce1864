package andal.analysis.existing;

import andal.plant.Keyed;
import andal.plant.PolicyKind;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The planned renewals that a component gets now.
 *
 * @param policy {@code age} or {@code block} where jobs recur, and otherwise {@code run-to-failure}
 * @param interval operating time in the job's unit; null unless jobs recur
 * @param since the day from which the log shows this plan; null for a setting or a table without dates
 * @param jobs how many planned renewals of its own stand behind it
 * @param missedShare of the jobs that fell due under it, the share that was skipped
 * @param irregularRate planned renewals that follow no interval, for each unit of operating time
 */
public record ExistingPlan(
        Source source,
        PolicyKind policy,
        @Nullable Double interval,
        @Nullable LocalDate since,
        int jobs,
        double missedShare,
        double irregularRate) {
    public static final ExistingPlan NONE = withoutInterval(Source.NONE, 0, 0);

    /** Where the plan was read. */
    public enum Source implements Keyed {
        /** The job file or the register. */
        SETTING,
        /** The component's own jobs recur. */
        LOG,
        /** Its own jobs are too few to tell, and agree with the plan of its like parts. */
        LIKE_PARTS,
        /** It gets planned jobs, at no interval that the log shows. */
        IRREGULAR,
        /** It had a plan, which is no longer carried out. */
        DROPPED,
        /** It gets no planned jobs. */
        NONE
    }

    static ExistingPlan withoutInterval(Source source, int jobs, double irregularRate) {
        return new ExistingPlan(source, PolicyKind.RUN_TO_FAILURE, null, null, jobs, 0, irregularRate);
    }

    ExistingPlan under(PolicyKind other) {
        return new ExistingPlan(source, other, interval, since, jobs, missedShare, irregularRate);
    }

    /** False only where the component is truly left to fail. */
    public boolean hasPlannedJobs() {
        return policy != PolicyKind.RUN_TO_FAILURE || irregularRate > 0;
    }
}
