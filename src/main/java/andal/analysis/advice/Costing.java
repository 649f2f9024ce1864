package andal.analysis.advice;

import andal.analysis.result.Basis;
import andal.analysis.result.PolicyFigures;
import andal.plant.JobSettings;
import andal.plant.Objective;
import andal.plant.PolicyKind;
import andal.policy.Expectation;
import andal.policy.Frequencies;
import andal.policy.Penalties;
import andal.policy.Regime;
import org.jspecify.annotations.Nullable;

/** Turns how often a component stops into money, hours and availability. */
record Costing(JobSettings job, Basis basis) {
    static final double HOURS_IN_YEAR = 8760;

    /** The objective's penalties: costs, or hours of downtime. Null unless both are known and above zero. */
    @Nullable
    Penalties penalties() {
        Penalties penalties = basis.objective() == Objective.COST ? costs() : hours();
        return penalties == null || penalties.planned() <= 0 || penalties.failure() <= 0 ? null : penalties;
    }

    @Nullable
    Penalties costs() {
        return both(basis.preventiveCost(), basis.failureCost());
    }

    @Nullable
    Penalties hours() {
        return both(basis.preventiveHours(), basis.failureHours());
    }

    /** The operating hours in one unit of the job's time; null for distance or cycles at an unknown pace. */
    @Nullable
    Double hoursEach() {
        return job.timeUnit()
                .hoursEach(basis.yearlyOperatingTime(), job.analysis().operatingHoursPerYear());
    }

    /** Hours of downtime for each unit of operating time. */
    @Nullable
    Double downtime(Frequencies stops) {
        return rate(stops, basis.preventiveHours(), basis.failureHours());
    }

    PolicyFigures figures(Expectation expectation, Regime regime) {
        return figures(
                regime.policy(),
                regime.interval(),
                expectation.under(regime).mean(),
                expectation.reliability(regime.interval(), job.analysis().missionTime()));
    }

    PolicyFigures figures(PolicyKind kind, @Nullable Double interval, Frequencies stops, double reliability) {
        Double cost = rate(stops, basis.preventiveCost(), basis.failureCost());
        Double hours = downtime(stops);
        Double each = hoursEach();
        Double year = basis.yearlyOperatingTime();
        if (year != null && hours != null && each != null && hours * year > HOURS_IN_YEAR) {
            year = HOURS_IN_YEAR / (each + hours);
        }
        double between = 1 / stops.failures();
        return new PolicyFigures(
                kind,
                interval,
                cost,
                hours == null || each == null ? null : 1 / (1 + hours / each),
                reliability,
                Double.isFinite(between) ? between : null,
                times(cost, year),
                times(hours, year),
                times(stops.failures(), year),
                times(stops.plannedJobs(), year));
    }

    private static @Nullable Double times(@Nullable Double rate, @Nullable Double year) {
        return rate == null || year == null ? null : rate * year;
    }

    private static @Nullable Penalties both(@Nullable Double planned, @Nullable Double failure) {
        return planned == null || failure == null ? null : new Penalties(planned, failure);
    }

    private static @Nullable Double rate(Frequencies stops, @Nullable Double planned, @Nullable Double failure) {
        if (failure == null || (planned == null && stops.plannedJobs() > 0)) {
            return null;
        }
        return stops.rate(new Penalties(planned == null ? 0 : planned, failure));
    }
}
