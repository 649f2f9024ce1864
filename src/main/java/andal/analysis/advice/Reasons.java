package andal.analysis.advice;

import andal.analysis.IntervalWords;
import andal.analysis.result.Basis;
import andal.analysis.result.LikeAdvice;
import andal.analysis.result.Obstacle;
import andal.analysis.result.PolicyFigures;
import andal.lifedata.SelectedModel;
import andal.lifedata.StandardNormal;
import andal.plant.ComponentSetting;
import andal.plant.JobSettings;
import andal.plant.Objective;
import andal.plant.Phrasebook;
import andal.plant.PolicyKind;
import andal.plant.Quantities;
import andal.plant.RepairKind;
import andal.policy.AgeReplacement;
import andal.policy.Penalties;
import andal.policy.Policy;
import andal.policy.Regime;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one sentence behind each verdict. None of them tells the reader to run to failure, since that must never be said of
 * a component that affects safety; the report adds the instruction.
 */
record Reasons(Phrasebook words, Quantities quantities, IntervalWords intervals) {
    /** An interval within this of the longest allowed was held back by the limit. */
    private static final double AT_THE_LIMIT = 0.8;

    static Reasons of(JobSettings job) {
        return new Reasons(Phrasebook.of("advice", job.language()), Quantities.of(job), IntervalWords.of(job));
    }

    String analysisFailed() {
        return words.say("undecided.error");
    }

    String evidence(Belief belief, int ownFailures) {
        Support support = belief.support();
        String failures = counted("evidence.failures", support.failures());
        String record = support.plannedJobs() == 0
                ? failures
                : words.say("evidence.and", failures, counted("evidence.jobs", support.plannedJobs()));
        String whose = support.components() > 1
                ? words.say("evidence.alike", record, words.count(support.components()), words.count(ownFailures))
                : words.say("evidence.own", record);
        return switch (belief.source()) {
            case SELECTED_FIT -> words.say("evidence.pinned", whose);
            case MODES -> words.say("evidence.modes", whose);
            case OWN, LIKE_PARTS ->
                words.say(belief.otherComponents() > 0 ? "evidence.plant" : "evidence.alone", whose);
        };
    }

    String hindrance(
            Case facts, Hindrance.Found found, List<ComponentSetting> missing, Options.@Nullable BreakEven breakEven) {
        String settings =
                quantities.list(missing.stream().map(ComponentSetting::key).toList());
        if (found.obstacle() != Obstacle.SETTING) {
            return words.say(
                    found.phrase(),
                    Hindrance.failures(facts),
                    facts.costing().job().analysis().minFailures(),
                    missing.isEmpty() ? "" : words.say("undecided.also", settings));
        }
        if (facts.costing().penalties() != null || (facts.existing().hasPlannedJobs() && breakEven == null)) {
            return words.say(found.phrase(), settings);
        }
        if (breakEven == null) {
            return words.say("undecided.settings.no-wear", settings);
        }
        // Rounded up, so that "over" stays true.
        double ratio = BigDecimal.valueOf(breakEven.ratio())
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
        return words.say("undecided.settings.break-even", settings, interval(facts, breakEven.interval()), ratio);
    }

    String keep(Case facts, Choice choice, Regime best) {
        Basis basis = facts.costing().basis();
        Penalties penalties = Objects.requireNonNull(facts.costing().penalties());
        Double present = facts.existing().interval();
        String least = quantities.percent(choice.leastSaving());
        if (present != null) {
            return words.say("keep.interval", interval(facts, present), objective(basis), least);
        }
        if (facts.existing().hasPlannedJobs()) {
            return words.say("keep.irregular");
        }
        if (basis.repair() == RepairKind.MINIMAL) {
            return words.say("keep.minimal", objective(basis));
        }
        if (penalties.planned() >= penalties.failure()) {
            return basis.objective() == Objective.COST
                    ? words.say(
                            "keep.dearer", quantities.money(penalties.planned()), quantities.money(penalties.failure()))
                    : words.say(
                            "keep.longer",
                            quantities.hours(penalties.planned()),
                            quantities.hours(penalties.failure()));
        }
        if (promisesASaving(facts.diagnosis().life(), penalties)) {
            return words.say("keep.despite-fit", objective(basis));
        }
        return words.say(best.interval() == null ? "keep.no-wear" : "keep.small", objective(basis));
    }

    String keepOnTrial() {
        return words.say("keep.trial");
    }

    String keepForSafety() {
        return words.say("keep.safety");
    }

    String notSureEnough(Case facts, Choice choice, int failures) {
        Regime candidate = choice.cheapest();
        double chance = choice.chance(candidate);
        double needed = facts.costing().job().analysis().minChanceOfSaving();
        String option = option(facts, candidate.policy(), candidate.interval());
        if (chance >= needed) {
            boolean saves = choice.shownSaving(candidate) > Policy.MARGIN;
            return words.say(saves ? "undecided.risk" : "undecided.disagree", option, words.say("more.many", failures));
        }
        // The evidence, as a normal deviate, grows with the square root of the failures.
        double growth = Math.pow(
                StandardNormal.quantile(Math.min(needed, 0.999)) / StandardNormal.quantile(Math.max(chance, 0.501)), 2);
        String more = growth > 2 || growth < 1
                ? words.say("more.many", failures)
                : words.say("more.some", Math.max(2, (int) Math.ceil(failures * (growth - 1))));
        return words.say("undecided.chance", option, quantities.chance(chance), quantities.percent(needed), more);
    }

    String change(Case facts, PolicyFigures existing, PolicyFigures proposed, Choice choice) {
        Basis basis = facts.costing().basis();
        Double before = existing.interval();
        Double after = proposed.interval();
        boolean irregular = before == null && facts.existing().hasPlannedJobs();
        String key = switch (LikeAdvice.Kind.of(existing, proposed)) {
            case START ->
                irregular ? "change.regular" : basis.repair() == RepairKind.MINIMAL ? "change.minimal" : "change.start";
            case STOP -> irregular ? "change.stop-irregular" : "change.stop";
            case RECOUNT -> "change.kind";
            case MORE_OFTEN -> "change.shorter";
            case LESS_OFTEN ->
                Objects.requireNonNull(after) > AT_THE_LIMIT * choice.longest() && basis.minReliability() == null
                        ? "change.longer.stepwise"
                        : "change.longer";
        };
        return words.say(
                key,
                option(facts, proposed.policy(), after),
                objective(basis),
                words.number(100 * choice.shownSaving(new Regime(proposed.policy(), after, 0)), 2) + "%",
                before == null ? "" : interval(facts, before));
    }

    String changeForReliability(Case facts, Grounds grounds, PolicyFigures proposed) {
        String required = quantities.percent(
                Objects.requireNonNull(facts.costing().basis().minReliability()));
        String option = option(facts, proposed.policy(), proposed.interval());
        Double present = facts.existing().interval();
        return present == null
                ? words.say("change.reliability.start", required, option)
                : words.say(
                        "change.reliability",
                        required,
                        option,
                        interval(facts, present),
                        quantities.chance(grounds.shown().survival(present)));
    }

    /** The selected fit's optimum stands in the report beside the verdict, so the reason must answer it. */
    private static boolean promisesASaving(@Nullable SelectedModel life, Penalties penalties) {
        if (life == null) {
            return false;
        }
        AgeReplacement policy = new AgeReplacement(life.distribution());
        return policy.optimum(penalties).stream()
                .anyMatch(interval -> policy.frequencies(interval).rate(penalties)
                        < (1 - Options.LEAST_SAVING) * policy.runToFailure().rate(penalties));
    }

    private String option(Case facts, PolicyKind policy, @Nullable Double interval) {
        return words.say("option." + policy.key(), interval == null ? "" : interval(facts, interval));
    }

    private String interval(Case facts, double interval) {
        return intervals.full(facts.costing().basis(), interval);
    }

    private String counted(String key, int count) {
        return words.say(count < 2 ? key + "." + count : key, words.count(count));
    }

    private String objective(Basis basis) {
        return words.say("objective." + basis.objective().key());
    }
}
