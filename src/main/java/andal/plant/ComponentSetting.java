package andal.plant;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings of a component, as the job file and the register spell them, with the values each takes. */
public enum ComponentSetting implements Keyed {
    PREVENTIVE_HOURS(Kind.NON_NEGATIVE),
    FAILURE_HOURS(Kind.NON_NEGATIVE),
    PREVENTIVE_COST(Kind.NON_NEGATIVE),
    PREVENTIVE_COST_PER_HOUR(Kind.NON_NEGATIVE),
    FAILURE_COST(Kind.NON_NEGATIVE),
    FAILURE_COST_PER_HOUR(Kind.NON_NEGATIVE),
    OBJECTIVE(Kind.CHOICE),
    EXISTING_POLICY(Kind.CHOICE),
    EXISTING_INTERVAL(Kind.POSITIVE),
    POLICY(Kind.CHOICE),
    DISTRIBUTION(Kind.CHOICE),
    ESTIMATOR(Kind.CHOICE),
    REPAIR(Kind.CHOICE),
    FLEET(Kind.TEXT),
    MIN_RELIABILITY(Kind.PROBABILITY),
    SUBSYSTEM(Kind.TEXT),
    INSTALLED(Kind.DATE),
    INSPECTION_HOURS(Kind.POSITIVE),
    LEAD_TIME_DAYS(Kind.NON_NEGATIVE),
    PART_NUMBER(Kind.TEXT),
    SETUP_COST(Kind.NON_NEGATIVE),
    RETIRED(Kind.DATE),
    LOGGED_FROM(Kind.DATE),
    USE_PER_YEAR(Kind.POSITIVE);

    /** The type of a value: a Double for the three numeric kinds, then String, LocalDate and one of {@link #choices}. */
    public enum Kind {
        NON_NEGATIVE,
        POSITIVE,
        PROBABILITY,
        TEXT,
        DATE,
        CHOICE
    }

    private final Kind kind;

    ComponentSetting(Kind kind) {
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    public List<Keyed> choices() {
        return switch (this) {
            case OBJECTIVE -> List.of(Objective.values());
            case EXISTING_POLICY -> List.of(PolicyKind.RUN_TO_FAILURE, PolicyKind.AGE, PolicyKind.BLOCK);
            case POLICY -> List.of(PolicyKind.AGE, PolicyKind.BLOCK);
            case DISTRIBUTION -> List.of(Family.values());
            case ESTIMATOR -> List.of(Estimator.values());
            case REPAIR -> List.of(RepairKind.values());
            default -> List.of();
        };
    }

    /** Says what a number must be, such as "above 0", or null if this setting accepts it. */
    public @Nullable String objectionTo(double value) {
        return switch (kind) {
            case NON_NEGATIVE -> value >= 0 && Double.isFinite(value) ? null : "0 or more";
            case POSITIVE -> value > 0 && Double.isFinite(value) ? null : "above 0";
            case PROBABILITY -> value > 0 && value < 1 ? null : "between 0 and 1, such as 0.9";
            default -> "something other than a number";
        };
    }
}
