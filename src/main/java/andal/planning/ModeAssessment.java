package andal.planning;

import andal.plant.ComponentId;
import andal.plant.FailureMode;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A failure mode with its risk priority number, its logic-tree category and its task.
 *
 * @param occurrenceDerived whether the occurrence comes from the observed failure rate
 * @param interval of the task, in the job's time unit; null where it has none or the data give none
 */
public record ModeAssessment(
        String machine,
        String component,
        String function,
        String failureMode,
        String cause,
        String effect,
        int severity,
        int occurrence,
        boolean occurrenceDerived,
        int detection,
        int rpn,
        boolean safety,
        String category,
        Task task,
        @Nullable Double interval) {

    /** The yearly failures at which occurrence reaches 2, 3 and so on up to 10. */
    private static final double[] OCCURRENCE_STEPS = {0.1, 0.2, 0.5, 1, 2, 4, 12, 26, 52};

    /** What the life data say about the mode's component; each interval is null where they give none. */
    public record Evidence(
            double yearlyFailures,
            @Nullable Double plannedInterval,
            @Nullable Double inspectionInterval,
            @Nullable Double meanTimeToFailure) {
        /** For a component that the log does not name. */
        public static final Evidence NONE = new Evidence(0, null, null, null);
    }

    public static ModeAssessment of(FailureMode mode, Evidence evidence, double allowedUnavailability) {
        int occurrence = Objects.requireNonNullElseGet(mode.occurrence(), () -> occurrence(evidence.yearlyFailures()));
        Task task = Task.select(mode, evidence.plannedInterval() != null);
        Double meanLife = evidence.meanTimeToFailure();
        Double interval = switch (task) {
            case CONDITION_DIRECTED -> evidence.inspectionInterval();
            case TIME_DIRECTED -> evidence.plannedInterval();
            case FAILURE_FINDING -> meanLife == null ? null : 2 * allowedUnavailability * meanLife;
            case RUN_TO_FAILURE, REDESIGN -> null;
        };
        return new ModeAssessment(
                mode.id().machine(),
                mode.id().component(),
                mode.function(),
                mode.failureMode(),
                mode.cause(),
                mode.effect(),
                mode.severity(),
                occurrence,
                mode.occurrence() == null,
                mode.detection(),
                mode.severity() * occurrence * mode.detection(),
                mode.safety(),
                category(mode),
                task,
                interval);
    }

    public ComponentId id() {
        return new ComponentId(machine, component);
    }

    private static int occurrence(double yearlyFailures) {
        return 1
                + (int) Arrays.stream(OCCURRENCE_STEPS)
                        .filter(step -> yearlyFailures >= step)
                        .count();
    }

    private static String category(FailureMode mode) {
        String consequence = mode.outage() ? "B" : "C";
        return (mode.evident() ? "" : "D/") + (mode.safety() ? "A" : consequence);
    }
}
