package andal.analysis;

import andal.analysis.result.Basis;
import andal.analysis.result.Policies;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.WorksheetCheck;
import andal.lifedata.Sample;
import andal.plant.JobSettings;
import andal.plant.PolicyKind;
import andal.policy.AgeReplacement;
import andal.policy.FailureLimit;
import andal.policy.MinimalRepair;
import andal.policy.Penalties;
import andal.policy.Policy;
import andal.policy.TotalTimeOnTest;
import andal.policy.WorksheetFormula;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Sets every policy at its optimum under the selected fit, and beside them the worksheet's. */
record PolicyComparison(JobSettings job, PolicyModel model) {
    private static final int FAILURE_LIMITS = 4;

    Policies optima(Sample sample) {
        PolicyFigures unplanned = model.figures(PolicyKind.RUN_TO_FAILURE, null);
        Penalties penalties = model.penalties();
        if (penalties == null) {
            return new Policies(unplanned, null, null, null, null, null);
        }
        if (model.policy(PolicyKind.MINIMAL_REPAIR) instanceof MinimalRepair minimal) {
            List<@Nullable PolicyFigures> limits = new ArrayList<>();
            for (int limit = 1; limit <= FAILURE_LIMITS; limit++) {
                limits.add(optimum(PolicyKind.MINIMAL_REPAIR, new FailureLimit(minimal, limit), penalties));
            }
            return new Policies(
                    unplanned, null, null, null, optimum(PolicyKind.MINIMAL_REPAIR, minimal, penalties), limits);
        }
        TotalTimeOnTest empirical = new TotalTimeOnTest(sample);
        PolicyFigures modelFree = empirical
                .optimum(penalties)
                .map(choice -> model.figures(
                        PolicyKind.AGE,
                        choice.interval(),
                        choice.frequencies(),
                        empirical.reliability(choice.interval(), job.analysis().missionTime())))
                .orElse(null);
        return new Policies(
                unplanned,
                optimum(PolicyKind.AGE, model.policy(PolicyKind.AGE), penalties),
                optimum(PolicyKind.BLOCK, model.policy(PolicyKind.BLOCK), penalties),
                modelFree,
                null,
                null);
    }

    @Nullable
    WorksheetCheck worksheet() {
        Penalties penalties = model.penalties();
        if (penalties == null || !(model.policy(PolicyKind.AGE) instanceof AgeReplacement age)) {
            return null;
        }
        Basis basis = model.basis();
        Penalties stops = new Penalties(inLifeUnit(basis.preventiveHours()), inLifeUnit(basis.failureHours()));
        WorksheetFormula formula = new WorksheetFormula(age.life(), stops);
        OptionalDouble best = formula.optimum(penalties);
        if (best.isEmpty()) {
            return null;
        }
        double interval = best.getAsDouble();
        PolicyFigures real = model.figures(PolicyKind.AGE, interval);
        Double plannedCost = basis.preventiveCost();
        Double failureCost = basis.failureCost();
        return new WorksheetCheck(
                interval,
                real.availability() == null ? null : 1 - formula.claimedRate(interval, stops),
                real.availability(),
                plannedCost == null || failureCost == null
                        ? null
                        : formula.claimedRate(interval, new Penalties(plannedCost, failureCost)),
                real.costRate());
    }

    /** A worksheet without stop times leaves them out of its cycle. */
    private double inLifeUnit(@Nullable Double hours) {
        return hours == null ? 0 : job.timeUnit().fromHours(hours);
    }

    private @Nullable PolicyFigures optimum(PolicyKind kind, Policy policy, Penalties penalties) {
        OptionalDouble interval = policy.optimum(penalties);
        return interval.isEmpty() ? null : model.figures(kind, policy, interval.getAsDouble());
    }
}
