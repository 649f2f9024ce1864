package andal.analysis;

import andal.analysis.result.Basis;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PolicyFigures;
import andal.lifedata.SelectedModel;
import andal.plant.JobSettings;
import andal.plant.Objective;
import andal.plant.PolicyKind;
import andal.plant.RepairKind;
import andal.policy.AgeReplacement;
import andal.policy.BlockReplacement;
import andal.policy.Frequencies;
import andal.policy.MinimalRepair;
import andal.policy.Penalties;
import andal.policy.Policy;
import andal.repairable.PowerLawFit;
import org.jspecify.annotations.Nullable;

/** A component's selected model together with its costs: gives the figures of any policy. */
final class PolicyModel {
    private final JobSettings job;
    private final Basis basis;
    private final Policy steady;
    private final Policy block;

    private PolicyModel(JobSettings job, Basis basis, Policy steady, Policy block) {
        this.job = job;
        this.basis = basis;
        this.steady = steady;
        this.block = block;
    }

    /** Null where the component lacks the model that its kind of repair needs. */
    static @Nullable PolicyModel of(
            JobSettings job, Basis basis, @Nullable SelectedModel life, @Nullable PowerLawFit powerLaw) {
        if (basis.repair() == RepairKind.MINIMAL) {
            if (powerLaw == null) {
                return null;
            }
            Policy minimal = new MinimalRepair(powerLaw.process(), basis.operatingTime(), job.operatingYear());
            return new PolicyModel(job, basis, minimal, minimal);
        }
        return life == null
                ? null
                : new PolicyModel(
                        job, basis, new AgeReplacement(life.distribution()), new BlockReplacement(life.distribution()));
    }

    static @Nullable PolicyModel of(JobSettings job, ComponentResult result) {
        return of(job, result.basis(), result.life(), result.powerLaw());
    }

    Basis basis() {
        return basis;
    }

    Policy policy(PolicyKind kind) {
        return kind == PolicyKind.BLOCK ? block : steady;
    }

    /** The objective's penalties: costs, or hours of downtime. Null unless both are known and above zero. */
    @Nullable
    Penalties penalties() {
        boolean cost = basis.objective() == Objective.COST;
        Double planned = cost ? basis.preventiveCost() : basis.preventiveHours();
        Double failure = cost ? basis.failureCost() : basis.failureHours();
        return planned == null || failure == null || planned <= 0 || failure <= 0
                ? null
                : new Penalties(planned, failure);
    }

    /** The longest interval that meets {@code min-reliability}; infinite without that setting. */
    double longestAllowed() {
        Double least = basis.minReliability();
        return least == null ? Double.POSITIVE_INFINITY : steady.ageAtCumulativeHazard(-Math.log(least));
    }

    /** The chance of a failure within a further time, for a component that has reached an age. */
    double chanceOfFailure(double age, double time) {
        if (steady instanceof MinimalRepair minimal) {
            return -Math.expm1(-minimal.failuresWithin(time));
        }
        double hazard = steady.cumulativeHazard(age + time);
        return Double.isInfinite(hazard) ? 1 : -Math.expm1(steady.cumulativeHazard(age) - hazard);
    }

    Frequencies frequencies(PolicyKind kind, @Nullable Double interval) {
        return interval == null ? steady.runToFailure() : policy(kind).frequencies(interval);
    }

    /** A null interval means running to failure. */
    PolicyFigures figures(PolicyKind kind, @Nullable Double interval) {
        return interval == null
                ? figures(
                        PolicyKind.RUN_TO_FAILURE,
                        null,
                        steady.runToFailure(),
                        steady.unplannedReliability(job.analysis().missionTime()))
                : figures(kind, policy(kind), interval);
    }

    PolicyFigures figures(PolicyKind kind, Policy policy, double interval) {
        return figures(
                kind,
                interval,
                policy.frequencies(interval),
                policy.reliability(interval, job.analysis().missionTime()));
    }

    PolicyFigures figures(PolicyKind kind, @Nullable Double interval, Frequencies stops, double reliability) {
        Double cost = rate(stops, basis.preventiveCost(), basis.failureCost());
        Double hours = rate(stops, basis.preventiveHours(), basis.failureHours());
        double year = job.operatingYear();
        double between = 1 / stops.failures();
        return new PolicyFigures(
                kind,
                interval,
                cost,
                hours == null ? null : 1 / (1 + job.timeUnit().fromHours(hours)),
                reliability,
                Double.isFinite(between) ? between : null,
                cost == null ? null : cost * year,
                hours == null ? null : hours * year,
                stops.failures() * year,
                stops.plannedJobs() * year);
    }

    private static @Nullable Double rate(Frequencies stops, @Nullable Double planned, @Nullable Double failure) {
        if (failure == null || (planned == null && stops.plannedJobs() > 0)) {
            return null;
        }
        return stops.rate(new Penalties(planned == null ? 0 : planned, failure));
    }
}
