package andal.analysis;

import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Proposal;
import andal.analysis.result.Verdict;
import andal.lifedata.Weighted;
import andal.plant.AnalysisSettings;
import andal.plant.PolicyKind;
import andal.policy.MinimalRepair;
import andal.policy.Penalties;
import andal.policy.Policy;
import andal.policy.WeightedChoice;
import andal.policy.WeightedChoice.Best;
import andal.policy.WeightedChoice.Scenario;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the weighted choice of interval into a verdict for one component.
 *
 * @param kind the kind of planned policy to propose
 * @param affectsSafety whether a failure mode forbids the advice to stop replacing it
 */
record Advisor(
        AnalysisSettings settings,
        Reasons reasons,
        PolicyModel model,
        Penalties penalties,
        PolicyFigures existing,
        PolicyKind kind,
        boolean affectsSafety) {
    static final double LEAST_SAVING = 0.02;

    Proposal advise(List<Weighted<Scenario>> scenarios, int failures) {
        Best best = search(new WeightedChoice(scenarios, penalties));
        PolicyFigures candidate = model.figures(kind, best.interval());
        Double present = existing.interval();
        double limit = model.longestAllowed();
        if (Double.isFinite(limit) && (present == null || present > limit * (1 + Policy.MARGIN))) {
            return change(candidate, best, true, reasons.changeForReliability(model, existing, candidate));
        }
        if (1 - best.expectedRatio() < LEAST_SAVING) {
            return stay(
                    Verdict.KEEP,
                    best,
                    selectedFitPromisesASaving()
                            ? reasons.keepDespiteFit(model.basis())
                            : reasons.keep(model.basis(), penalties, existing, best));
        }
        if (affectsSafety && best.interval() == null) {
            return stay(Verdict.KEEP, best, reasons.keepForSafety());
        }
        if (best.chanceOfSaving() < settings.minChanceOfSaving()) {
            return stay(
                    Verdict.UNDECIDED,
                    best,
                    reasons.notSureEnough(candidate, best.chanceOfSaving(), settings.minChanceOfSaving(), failures));
        }
        if (rate(candidate) >= rate(existing) * (1 - Policy.MARGIN)) {
            return stay(Verdict.UNDECIDED, best, reasons.modelsDisagree(candidate, failures));
        }
        return change(
                candidate,
                best,
                false,
                reasons.change(model.basis(), existing, candidate, 1 - rate(candidate) / rate(existing)));
    }

    /** Its optimum stands in the report beside the verdict, so the reason must answer it. */
    private boolean selectedFitPromisesASaving() {
        return existing.interval() == null
                && model.policy(kind).optimum(penalties).stream()
                        .anyMatch(interval -> model.frequencies(kind, interval).rate(penalties)
                                < (1 - LEAST_SAVING) * rate(existing));
    }

    /** The range is wide enough to hold the optimum of any model that carries weight. */
    private Best search(WeightedChoice choice) {
        Policy policy = model.policy(kind);
        double ratio = penalties.planned() / penalties.failure();
        double typical = policy.ageAtCumulativeHazard(Math.log(2));
        double shortest = typical * Math.min(1, ratio) / 8;
        double longest = policy instanceof MinimalRepair minimal
                ? 4 * Math.max(minimal.presentAge() + minimal.year(), typical)
                : Math.min(Math.max(policy.ageAtCumulativeHazard(10), 4 * typical), 1000 * typical);
        Double present = existing.interval();
        if (present != null) {
            shortest = Math.min(shortest, present / 2);
            longest = Math.max(longest, present * 2);
        }
        double limit = model.longestAllowed();
        return Double.isFinite(limit) ? choice.upTo(shortest, limit) : choice.among(shortest, longest);
    }

    private double rate(PolicyFigures figures) {
        return model.frequencies(figures.policy(), figures.interval()).rate(penalties);
    }

    private Proposal change(PolicyFigures proposed, Best best, boolean forReliability, String reason) {
        return new Proposal(
                proposed,
                Verdict.CHANGE,
                best.chanceOfSaving(),
                1 - best.expectedRatio(),
                best.low(),
                best.high(),
                reason,
                less(existing.yearlyCost(), proposed.yearlyCost()),
                less(existing.yearlyDowntimeHours(), proposed.yearlyDowntimeHours()),
                forReliability,
                List.of());
    }

    /** The flat range is the planner's freedom only around an interval that is kept. */
    private Proposal stay(Verdict verdict, Best best, String reason) {
        Double present = existing.interval();
        Double low = best.low();
        Double high = best.high();
        boolean inRange = verdict == Verdict.KEEP
                && present != null
                && low != null
                && present >= low
                && (high == null || present <= high);
        return new Proposal(
                existing,
                verdict,
                best.chanceOfSaving(),
                1 - best.expectedRatio(),
                inRange ? low : null,
                inRange ? high : null,
                reason,
                null,
                null,
                false,
                List.of());
    }

    private static @Nullable Double less(@Nullable Double before, @Nullable Double after) {
        return before == null || after == null ? null : before - after;
    }
}
