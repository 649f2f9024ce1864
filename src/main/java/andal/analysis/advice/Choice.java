package andal.analysis.advice;

import andal.analysis.result.Changes.Advice;
import andal.analysis.result.Verdict;
import andal.plant.AnalysisSettings;
import andal.policy.Penalties;
import andal.policy.Policy;
import andal.policy.Regime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Picks a component's regime: the one with the least expected cost among those that are likely enough to save. Not for
 * use by two threads at once.
 */
final class Choice {
    /** No more is claimed of a model that its own test rejects. */
    private static final double SUREST_IF_REJECTED = 0.9;
    /** Earlier advice stands until another regime costs this much less, or its chance falls this far below the bar. */
    private static final double HELD_WITHIN = 0.04;

    private static final double HELD_CHANCE_MARGIN = 0.15;
    /** A planned job that gains less than this over running to failure is not worth organising. */
    private static final double NOT_WORTH_PLANNING = 1.005;

    /** Advice that was taken runs for so many intervals, and then gives way only to so large a saving. */
    private static final double INTERVALS_OF_TRIAL = 2;

    private static final double SAVING_OVER_OWN_ADVICE = 0.1;
    private static final double SAME_INTERVAL = 0.02;

    private final Case facts;
    private final Grounds grounds;
    private final Options options;
    private final Penalties penalties;
    private final AnalysisSettings settings;
    private final double reliableUpTo;
    private final List<Regime> candidates;

    Choice(Case facts, Grounds grounds, Options options, Penalties penalties) {
        this.facts = facts;
        this.grounds = grounds;
        this.options = options;
        this.penalties = penalties;
        this.settings = facts.costing().job().analysis();
        Double least = facts.costing().basis().minReliability();
        this.reliableUpTo =
                least == null ? Double.POSITIVE_INFINITY : grounds.shown().ageAtSurvival(least);
        this.candidates = new ArrayList<>(options.upTo(longest(), penalties));
        if (facts.existing().irregularRate() > 0 && !isForced()) {
            candidates.removeIf(regime -> !meetsWear(regime));
        }
        if (mayRunToFailure()) {
            candidates.add(Regime.RUN_TO_FAILURE);
        }
    }

    /** Whether today's regime breaks {@code min-reliability}, as running to failure always does. */
    boolean isForced() {
        Double present = facts.existing().interval();
        return Double.isFinite(reliableUpTo) && (present == null || present > reliableUpTo * (1 + Policy.MARGIN));
    }

    /** The candidate with the least expected cost, however unsure. */
    Regime cheapest() {
        return least(candidates, regime -> 0).orElse(facts.existing());
    }

    /** Empty where no change is both worth making and likely enough to save. */
    Optional<Regime> change() {
        return held().or(this::fresh);
    }

    /** The earlier report's change, while the evidence has not really moved. */
    Optional<Regime> held() {
        Advice earlier = facts.earlier();
        if (earlier == null || earlier.verdict() != Verdict.CHANGE || isTaken(earlier)) {
            return Optional.empty();
        }
        Double interval = earlier.interval();
        Regime regime = interval == null ? Regime.RUN_TO_FAILURE : options.every(interval);
        boolean stands = regime.policy() == earlier.policy()
                && (interval == null ? candidates.contains(regime) : isPlannable(interval))
                && (isForced() || pays(regime, Options.LEAST_SAVING / 2, HELD_CHANCE_MARGIN))
                && cost(regime) * (1 - HELD_WITHIN) <= cost(fresh().orElse(regime));
        return stands ? Optional.of(regime) : Optional.empty();
    }

    /** Whether the interval could be proposed in place of the best. */
    boolean allows(double interval) {
        return interval <= longest() * (1 + Policy.MARGIN) && qualifies(options.every(interval));
    }

    /** Whether it would rather have no planned job, or the rarest that it may. */
    boolean shunsPlannedJobs() {
        return !Double.isFinite(reliableUpTo) && cost(Regime.RUN_TO_FAILURE) <= NOT_WORTH_PLANNING * cost(cheapest());
    }

    double cost(Regime regime) {
        return options.under(regime).mean().rate(penalties);
    }

    /** As a share of today's cost. */
    double saving(Regime regime) {
        return 1 - cost(regime) / cost(facts.existing());
    }

    double chance(Regime regime) {
        double chance = options.under(regime).chanceOfBeating(options.under(facts.existing()), penalties);
        return grounds.rejected() ? Math.min(SUREST_IF_REJECTED, chance) : chance;
    }

    /** It takes more to move a plan that is in place than to start one, and more again to move one that was advised. */
    double leastSaving() {
        if (facts.intervalsOnAdvice() != null) {
            return SAVING_OVER_OWN_ADVICE;
        }
        return facts.existing().interval() == null ? Options.LEAST_SAVING : HELD_WITHIN;
    }

    /** Whether advice was taken so lately that the log cannot show yet how it fares. */
    boolean isOnTrial() {
        Double intervals = facts.intervalsOnAdvice();
        return intervals != null && intervals < INTERVALS_OF_TRIAL;
    }

    double longest() {
        return Math.min(options.longest(), reliableUpTo);
    }

    /** The saving by the figures that the report shows, which under a pinned fit are that fit's. */
    double shownSaving(Regime regime) {
        return grounds.isAveraged() ? saving(regime) : 1 - shownCost(regime) / shownCost(facts.existing());
    }

    double shownCost(Regime regime) {
        return grounds.shown().under(regime).mean().rate(penalties);
    }

    private Optional<Regime> fresh() {
        return least(candidates.stream().filter(this::qualifies).toList(), regime -> isForced() ? 0 : risk(regime));
    }

    private Optional<Regime> least(List<Regime> regimes, ToDoubleFunction<Regime> surcharge) {
        return regimes.stream()
                .min(Comparator.comparingDouble(regime -> surcharge.applyAsDouble(regime)
                        + (1 - saving(regime)) * (regime.hasPlannedJobs() ? NOT_WORTH_PLANNING : 1)));
    }

    private boolean qualifies(Regime regime) {
        return isForced() || (pays(regime, leastSaving(), 0) && saving(regime) >= risk(regime));
    }

    private boolean pays(Regime regime, double leastSaving, double chanceMargin) {
        return !isOnTrial()
                && saving(regime) >= leastSaving
                && (hasEnoughFailures() || lengthens(regime))
                && chance(regime) >= settings.minChanceOfSaving() - chanceMargin
                && shownSaving(regime) > Policy.MARGIN;
    }

    private double risk(Regime regime) {
        return options.risk(regime, facts.existing(), penalties, lengthens(regime));
    }

    /** Irregular jobs may follow the part's condition, so a fixed interval takes their place only where there is wear to meet. */
    private boolean meetsWear(Regime regime) {
        return cost(regime) < (1 - Options.LEAST_SAVING) * cost(Regime.RUN_TO_FAILURE);
    }

    private boolean hasEnoughFailures() {
        return grounds.support().tellingFailures() >= settings.minFailures();
    }

    /** Jobs that find nothing wrong are evidence for doing them less often, and for nothing else. */
    private boolean lengthens(Regime regime) {
        return options.under(regime).mean().plannedJobs()
                        < options.under(facts.existing()).mean().plannedJobs()
                && Objects.requireNonNullElse(regime.interval(), Double.POSITIVE_INFINITY)
                        > Objects.requireNonNullElse(facts.existing().interval(), 0.0);
    }

    private boolean mayRunToFailure() {
        if (Double.isFinite(reliableUpTo)) {
            return false;
        }
        if (!facts.existing().hasPlannedJobs()) {
            return true;
        }
        Double present = facts.existing().interval();
        double beyond = Grounds.REACH * (present == null ? 1 / facts.existing().irregularRate() : present);
        return options.mayDrop(
                penalties,
                facts.component().lives().stream()
                        .filter(life -> life.failed() && life.duration() > beyond)
                        .count(),
                settings.minFailures());
    }

    /** An interval of 1.0.0's, or from before a change of working hours, is no step that a planner would enter now. */
    private boolean isPlannable(double interval) {
        return interval <= longest() * (1 + Policy.MARGIN) && options.steps().isRound(interval);
    }

    private boolean isTaken(Advice advice) {
        @Nullable Double present = facts.existing().interval();
        Double advised = advice.interval();
        return present != null
                && advised != null
                && advice.policy() == facts.existing().policy()
                && Math.abs(advised / present - 1) < SAME_INTERVAL;
    }
}
