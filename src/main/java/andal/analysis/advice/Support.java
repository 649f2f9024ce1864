package andal.analysis.advice;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.LeadIn;
import andal.plant.Life;
import java.util.List;

/**
 * How much was seen of one component, or of several that are alike.
 *
 * @param failures at a known age; the next counts those that ended the stretch before a first renewal
 * @param plannedJobs lives that were ended before a failure
 * @param oldestAge that any part is known to have reached
 */
record Support(int components, int failures, int firstFailures, int plannedJobs, double oldestAge) {
    static Support of(ComponentHistory component) {
        LeadIn leadIn = component.leadIn();
        int failures = 0;
        int planned = 0;
        double oldest = leadIn == null ? 0 : leadIn.duration();
        // A dated log ends a life by a job. In a table, the parts that still run are suspensions too.
        boolean dated = component.timeline() != null;
        for (Life life : component.lives()) {
            failures += life.failed() ? 1 : 0;
            planned += dated && !life.failed() && life.endedBy() != null ? 1 : 0;
            oldest = Math.max(oldest, life.duration());
        }
        return new Support(1, failures, leadIn != null && leadIn.failed() ? 1 : 0, planned, oldest);
    }

    static Support ofAll(List<ComponentHistory> members) {
        return members.stream().map(Support::of).reduce(Support::plus).orElseThrow();
    }

    /** Under minimal repair a part's age runs on through its failures. */
    Support upTo(double age) {
        return new Support(components, failures, firstFailures, plannedJobs, age);
    }

    /** Failures at an unknown age show little of wear, so they count for at most as many as those at a known one. */
    int tellingFailures() {
        return failures + Math.min(failures, firstFailures);
    }

    Support plus(Support other) {
        return new Support(
                components + other.components,
                failures + other.failures,
                firstFailures + other.firstFailures,
                plannedJobs + other.plannedJobs,
                Math.max(oldestAge, other.oldestAge));
    }
}
