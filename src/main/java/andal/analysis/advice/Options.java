package andal.analysis.advice;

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
import java.util.function.Function;

/** The regimes that could be proposed for one component, and what each would give. Not for use by two threads at once. */
final class Options {
    /** A smaller saving is not worth changing a routine for. */
    static final double LEAST_SAVING = 0.02;

    /** Each point of chance that a change is over 2% dearer must be met by this many points of expected saving. */
    private static final double RISK_ALONE = 0.4;
    /** More, since a mistake is repeated on every like part. */
    private static final double RISK_AMONG_LIKE_PARTS = 1.2;
    /** More again, since the case for a longer interval rests on ages that the log has hardly seen. */
    private static final double RISK_OF_EASING = 1.5;

    private static final double USUAL_CHANCE = 0.8;
    private static final double GREATEST_RATIO = 100;
    private static final double RATIO_STEP = 1.02;
    /** A job that fewer parts than this would live to see is as good as dropped. */
    private static final double HARDLY_ANY = 0.01;

    private final Grounds grounds;
    private final Expectation plausible;
    /** Kept, since the quick compiler makes a bound method reference slowly. */
    private final Function<Regime, Outcomes> expected;

    private final RoundSteps steps;
    private final PolicyKind policy;
    private final Regime existing;
    private final double minChance;
    private final Map<Regime, Outcomes> outcomes = new HashMap<>();

    /** The least Cf/Cp at which a planned job pays, and that job's interval. */
    record BreakEven(double ratio, double interval) {}

    Options(Costing costing, Grounds grounds, PolicyKind policy, Regime existing) {
        Basis basis = costing.basis();
        this.grounds = grounds;
        this.plausible = grounds.plausible().get();
        this.expected = plausible::under;
        this.steps = new RoundSteps(costing.job().timeUnit(), basis.weeklyOperatingTime());
        this.policy = policy;
        this.existing = existing;
        this.minChance = costing.job().analysis().minChanceOfSaving();
    }

    Regime every(double interval) {
        return Regime.every(policy, interval);
    }

    RoundSteps steps() {
        return steps;
    }

    Outcomes under(Regime regime) {
        return outcomes.computeIfAbsent(regime, expected);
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

    /** The saving, as a share, that makes up for a change's chance of being plainly dearer. A bolder job asks for less. */
    double risk(Regime regime, Regime instead, Penalties penalties, boolean eases) {
        double weight =
                eases ? RISK_OF_EASING : grounds.support().components() > 1 ? RISK_AMONG_LIKE_PARTS : RISK_ALONE;
        double caution = Math.min(1, (1 / USUAL_CHANCE - 1) / (1 / minChance - 1));
        return caution * weight * under(regime).chanceOfLosing(under(instead), penalties, LEAST_SAVING);
    }

    /** By the rule for advice, against running to failure. Empty where no ratio up to 100 would do. */
    Optional<BreakEven> breakEven() {
        double failures = under(Regime.RUN_TO_FAILURE).mean().failures();
        double limit = longest();
        double shortest = Math.max(1 / (GREATEST_RATIO * failures), limit * 1e-6);
        double[] intervals = shortest < limit ? steps.between(shortest, limit) : new double[0];
        BreakEven least = new BreakEven(GREATEST_RATIO, limit);
        // Jobs alone rule out ever shorter intervals as the ratio to beat falls.
        for (int i = intervals.length - 1; i >= 0; i--) {
            Regime regime = every(intervals[i]);
            double ratio = ratioThatPays(regime, least.ratio());
            least = ratio < least.ratio() ? new BreakEven(ratio, intervals[i]) : least;
            if (under(regime).mean().plannedJobs() > least.ratio() * failures) {
                break;
            }
        }
        return Optional.of(least).filter(found -> found.ratio() < GREATEST_RATIO);
    }

    /** Stops short once it is plain that the ratio is no less than the one to beat. */
    private double ratioThatPays(Regime regime, double toBeat) {
        Outcomes unplanned = under(Regime.RUN_TO_FAILURE);
        Outcomes planned = under(regime);
        double ratio = planned.ratioForSaving(unplanned, LEAST_SAVING);
        if (ratio >= toBeat || planned.chanceOfBeating(unplanned, new Penalties(1, toBeat)) < minChance) {
            return toBeat;
        }
        for (ratio = Math.max(ratio, planned.ratioForChance(unplanned, minChance));
                ratio < toBeat;
                ratio *= RATIO_STEP) {
            Penalties penalties = new Penalties(1, ratio);
            double saving =
                    1 - planned.mean().rate(penalties) / unplanned.mean().rate(penalties);
            if (saving >= risk(regime, Regime.RUN_TO_FAILURE, penalties, false)) {
                break;
            }
        }
        return ratio;
    }
}
