package andal.analysis;

import andal.analysis.result.Basis;
import andal.planning.RoundSteps;
import andal.plant.PolicyKind;
import andal.policy.Expectation;
import andal.policy.Outcomes;
import andal.policy.Penalties;
import andal.policy.Regime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The regimes that could be proposed for one component, and what each would give. Not for use by two threads at once. */
final class Options {
    /** A smaller saving is not worth changing a routine for. */
    static final double LEAST_SAVING = 0.02;

    private static final double GREATEST_RATIO = 100;
    /** A job that fewer parts than this would live to see is as good as dropped. */
    private static final double HARDLY_ANY = 0.01;

    private final Grounds grounds;
    private final Expectation plausible;
    private final RoundSteps steps;
    private final PolicyKind policy;
    private final Regime existing;
    private final Map<Regime, Outcomes> outcomes = new HashMap<>();

    /** The least Cf/Cp at which a planned job pays, and that job's interval. */
    record BreakEven(double ratio, double interval) {}

    Options(Costing costing, Grounds grounds, PolicyKind policy, Regime existing) {
        Basis basis = costing.basis();
        this.grounds = grounds;
        this.plausible = grounds.plausible().get();
        this.steps = new RoundSteps(costing.job().timeUnit(), basis.weeklyOperatingTime());
        this.policy = policy;
        this.existing = existing;
    }

    Regime every(double interval) {
        return Regime.every(policy, interval);
    }

    RoundSteps steps() {
        return steps;
    }

    Outcomes under(Regime regime) {
        return outcomes.computeIfAbsent(regime, plausible::under);
    }

    /** A planned job may hide a wear-out that the log never shows, so an interval at most about doubles. A new one lies within the ages seen. */
    double longest() {
        Double interval = existing.interval();
        return interval == null ? grounds.support().oldestAge() : Math.min(grounds.reach(), Grounds.REACH * interval);
    }

    /** The round intervals up to a limit, from the shortest whose jobs alone would not cost more than today's regime. */
    List<Regime> upTo(double limit, Penalties penalties) {
        double shortest = penalties.planned() / under(existing).mean().rate(penalties);
        double[] intervals = steps.between(Math.max(Math.min(shortest, limit / 4), limit * 1e-6), limit);
        List<Regime> regimes = new ArrayList<>();
        Arrays.stream(intervals).forEach(interval -> regimes.add(every(interval)));
        return regimes;
    }

    /**
     * Whether the planned jobs may be dropped outright: they cost no less than a failure, or hardly a part would live to
     * the longest interval allowed, or enough parts were seen to fail beyond it.
     */
    boolean mayDrop(Penalties penalties, long failuresBeyond, int enough) {
        return penalties.planned() >= penalties.failure()
                || failuresBeyond >= enough
                || (existing.interval() != null && plausible.survival(longest()) < HARDLY_ANY);
    }

    /** By the rule for advice, against running to failure. Empty where no ratio up to 100 would do. */
    Optional<BreakEven> breakEven(double minChance) {
        Outcomes unplanned = under(Regime.RUN_TO_FAILURE);
        double limit = longest();
        double shortest = Math.max(1 / (GREATEST_RATIO * unplanned.mean().failures()), limit * 1e-6);
        @Nullable BreakEven least = null;
        double[] intervals = shortest < limit ? steps.between(shortest, limit) : new double[0];
        for (int i = intervals.length - 1; i >= 0; i--) {
            Outcomes planned = under(every(intervals[i]));
            double toBeat = least == null ? GREATEST_RATIO : least.ratio();
            double ratio = planned.ratioForSaving(unplanned, LEAST_SAVING);
            ratio = ratio < toBeat ? Math.max(ratio, planned.ratioForChance(unplanned, minChance)) : ratio;
            least = ratio < toBeat ? new BreakEven(ratio, intervals[i]) : least;
            if (planned.mean().plannedJobs() > toBeat * unplanned.mean().failures()) {
                break;
            }
        }
        return Optional.ofNullable(least);
    }
}
