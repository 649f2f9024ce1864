package andal.analysis.result;

import andal.plant.Objective;
import andal.plant.RepairKind;
import org.jspecify.annotations.Nullable;

/**
 * The inputs behind a component's policy figures.
 *
 * @param repair renewal or minimal, with {@code auto} settled
 * @param operatingTime the sum of its lives
 * @param yearlyOperatingTime what turns a rate into a yearly figure; null where the machine's pace is unknown
 * @param weeklyOperatingTime that of a calendar week, where intervals are steps of the calendar; null where they are
 *     readings of a meter
 */
public record Basis(
        Objective objective,
        RepairKind repair,
        @Nullable Double preventiveCost,
        @Nullable Double failureCost,
        @Nullable Double preventiveHours,
        @Nullable Double failureHours,
        @Nullable Double minReliability,
        double operatingTime,
        @Nullable Double yearlyOperatingTime,
        @Nullable Double weeklyOperatingTime) {

    /** For a component whose analysis failed. */
    public static final Basis UNKNOWN =
            new Basis(Objective.DOWNTIME, RepairKind.RENEWAL, null, null, null, null, null, 0);

    /** A basis that knows nothing of the machine's pace. */
    public Basis(
            Objective objective,
            RepairKind repair,
            @Nullable Double preventiveCost,
            @Nullable Double failureCost,
            @Nullable Double preventiveHours,
            @Nullable Double failureHours,
            @Nullable Double minReliability,
            double operatingTime) {
        this(
                objective,
                repair,
                preventiveCost,
                failureCost,
                preventiveHours,
                failureHours,
                minReliability,
                operatingTime,
                null,
                null);
    }

    public Basis withYearlyOperatingTime(double year) {
        return new Basis(
                objective,
                repair,
                preventiveCost,
                failureCost,
                preventiveHours,
                failureHours,
                minReliability,
                operatingTime,
                year,
                weeklyOperatingTime);
    }
}
