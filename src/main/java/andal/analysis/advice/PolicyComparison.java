package andal.analysis.advice;

import andal.analysis.Diagnosis;
import andal.analysis.result.Basis;
import andal.analysis.result.Policies;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.WorksheetCheck;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Sample;
import andal.lifedata.SelectedModel;
import andal.plant.Life;
import andal.plant.PolicyKind;
import andal.plant.RepairKind;
import andal.policy.AgeReplacement;
import andal.policy.BlockReplacement;
import andal.policy.FailureLimit;
import andal.policy.MinimalRepair;
import andal.policy.Penalties;
import andal.policy.Policy;
import andal.policy.Regime;
import andal.policy.TotalTimeOnTest;
import andal.policy.WorksheetFormula;
import andal.repairable.FailureAges;
import andal.repairable.PowerLawFit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The textbook figures: every policy at its optimum under the component's own selected fit, and beside them the worksheet's. */
record PolicyComparison(Costing costing, Diagnosis diagnosis, Sample sample, List<Life> lives) {
    private static final int FAILURE_LIMITS = 4;

    PolicyComparison(Case facts) {
        this(
                facts.costing(),
                facts.diagnosis(),
                facts.sample(),
                facts.component().lives());
    }

    Policies optima() {
        if (diagnosis.repairKind() == RepairKind.MINIMAL) {
            PowerLawFit fit = diagnosis.powerLaw();
            return fit == null ? Policies.NONE : underMinimalRepair(fit);
        }
        SelectedModel life = diagnosis.life();
        return life == null ? Policies.NONE : underRenewal(life.distribution());
    }

    private Policies underMinimalRepair(PowerLawFit fit) {
        double age = FailureAges.of(lives).end();
        MinimalRepair minimal = new MinimalRepair(
                fit.process(), age, Objects.requireNonNullElse(costing.basis().yearlyOperatingTime(), age));
        PolicyFigures unplanned = costing.figures(
                PolicyKind.RUN_TO_FAILURE, null, minimal.runToFailure(), minimal.unplannedReliability(mission()));
        Penalties penalties = costing.penalties();
        if (penalties == null) {
            return Policies.unplanned(unplanned);
        }
        List<@Nullable PolicyFigures> limits = new ArrayList<>();
        for (int limit = 1; limit <= FAILURE_LIMITS; limit++) {
            limits.add(optimum(PolicyKind.MINIMAL_REPAIR, new FailureLimit(minimal, limit), penalties));
        }
        return Policies.underMinimalRepair(unplanned, optimum(PolicyKind.MINIMAL_REPAIR, minimal, penalties), limits);
    }

    private Policies underRenewal(LifeDistribution life) {
        PolicyFigures unplanned = costing.figures(Grounds.ofFit(life, sample), Regime.RUN_TO_FAILURE);
        Penalties penalties = costing.penalties();
        if (penalties == null) {
            return Policies.unplanned(unplanned);
        }
        return Policies.underRenewal(
                unplanned,
                optimum(PolicyKind.AGE, new AgeReplacement(life), penalties),
                optimum(PolicyKind.BLOCK, new BlockReplacement(life), penalties),
                sample.coversEveryAge() ? modelFree(penalties) : null);
    }

    private @Nullable PolicyFigures modelFree(Penalties penalties) {
        TotalTimeOnTest empirical = new TotalTimeOnTest(sample);
        return empirical
                .optimum(penalties)
                .map(choice -> costing.figures(
                        PolicyKind.AGE,
                        choice.interval(),
                        choice.frequencies(),
                        empirical.reliability(choice.interval(), mission())))
                .orElse(null);
    }

    /** Null unless the job asks for it. A worksheet knows neither minimal repair nor parts that were old at the start. */
    @Nullable
    WorksheetCheck worksheet() {
        Penalties penalties = costing.penalties();
        SelectedModel life = diagnosis.life();
        boolean applies = costing.job().analysis().worksheetCheck()
                && diagnosis.repairKind() == RepairKind.RENEWAL
                && sample.lateEntries() == 0;
        if (!applies || penalties == null || life == null) {
            return null;
        }
        Basis basis = costing.basis();
        Penalties stops = new Penalties(inLifeUnit(basis.preventiveHours()), inLifeUnit(basis.failureHours()));
        WorksheetFormula formula = new WorksheetFormula(life.distribution(), stops);
        OptionalDouble best = formula.optimum(penalties);
        if (best.isEmpty()) {
            return null;
        }
        double interval = best.getAsDouble();
        PolicyFigures real = figures(PolicyKind.AGE, new AgeReplacement(life.distribution()), interval);
        Penalties costs = costing.costs();
        return new WorksheetCheck(
                interval,
                real.availability() == null ? null : 1 - formula.claimedRate(interval, stops),
                real.availability(),
                costs == null ? null : formula.claimedRate(interval, costs),
                real.costRate());
    }

    /** A worksheet without stop times leaves them out of its cycle. */
    private double inLifeUnit(@Nullable Double hours) {
        Double each = costing.hoursEach();
        return hours == null || each == null ? 0 : hours / each;
    }

    private @Nullable PolicyFigures optimum(PolicyKind kind, Policy policy, Penalties penalties) {
        OptionalDouble interval = policy.optimum(penalties);
        return interval.isEmpty() ? null : figures(kind, policy, interval.getAsDouble());
    }

    private PolicyFigures figures(PolicyKind kind, Policy policy, double interval) {
        return costing.figures(kind, interval, policy.frequencies(interval), policy.reliability(interval, mission()));
    }

    private double mission() {
        return costing.job().analysis().missionTime();
    }
}
