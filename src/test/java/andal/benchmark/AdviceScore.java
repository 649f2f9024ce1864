package andal.benchmark;

import andal.analysis.PlantAnalysis;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PlantResult;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.SavingRange;
import andal.analysis.result.Verdict;
import andal.plant.ComponentId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Andal's advice on ordinary plants, costed under the truth.
 *
 * @param rangesThatHold how many of the plants' true savings lie in their stated range
 */
public record AdviceScore(List<Outcome> outcomes, int plants, int rangesThatHold) {
    /** One component's true yearly costs: under its plan, under the advice and under the best age policy. */
    public record Outcome(ComponentResult result, double existing, double advised, double best) {
        boolean changed() {
            return result.proposed().verdict() == Verdict.CHANGE;
        }
    }

    public static AdviceScore of(OrdinaryPlant plant) {
        PlantResult result = new PlantAnalysis(plant.job(), plant.history(), null).result(List.of());
        Map<ComponentId, OrdinaryPlant.Part> parts =
                plant.parts().stream().collect(Collectors.toMap(OrdinaryPlant.Part::id, part -> part));
        List<Outcome> outcomes = result.components().stream()
                .map(component -> outcome(parts.get(component.id()), component))
                .toList();
        double saved = outcomes.stream()
                .mapToDouble(outcome -> outcome.existing() - outcome.advised())
                .sum();
        SavingRange range = Objects.requireNonNullElse(result.totals().yearlySavingRange(), new SavingRange(0, 0));
        return new AdviceScore(outcomes, 1, range.low() <= saved && saved <= range.high() ? 1 : 0);
    }

    private static Outcome outcome(OrdinaryPlant.Part part, ComponentResult result) {
        double ratio = part.failureCost() / OrdinaryPlant.PLANNED_COST;
        double year = OrdinaryPlant.PLANNED_COST * OrdinaryPlant.YEAR_HOURS;
        double existing = part.life().rate(part.plan().policy(), part.plan().interval(), ratio);
        PolicyFigures proposed = result.proposed().figures();
        double advised = result.proposed().verdict() == Verdict.CHANGE
                ? part.life().rate(proposed.policy(), Objects.requireNonNullElse(proposed.interval(), 0.0), ratio)
                : existing;
        return new Outcome(
                result,
                year * existing,
                year * advised,
                year * Math.min(existing, part.life().bestRate(ratio)));
    }

    /** Both taken as one plant. */
    public AdviceScore plus(AdviceScore other) {
        return new AdviceScore(
                Stream.concat(outcomes.stream(), other.outcomes.stream()).toList(),
                plants + other.plants,
                rangesThatHold + other.rangesThatHold);
    }

    /** The share of the attainable money. Losses count against the savings. */
    public double captured() {
        return saved() / attainable();
    }

    public double attainable() {
        return sum(outcome -> outcome.existing() - outcome.best());
    }

    /** The same with each component's saving as a share of its own cost, so that dear parts weigh no more than others. */
    public double capturedByComponent() {
        return sum(outcome -> 1 - outcome.advised() / outcome.existing())
                / sum(outcome -> 1 - outcome.best() / outcome.existing());
    }

    /** The share of components that the advice makes over 2% dearer. */
    public double harmed() {
        return share(outcome -> outcome.advised() > 1.02 * outcome.existing());
    }

    /** The saving that page one states, over the true one. */
    public double claimed() {
        return sum(outcome ->
                        Objects.requireNonNullElse(outcome.result().proposed().yearlySaving(), 0.0))
                / saved();
    }

    public double changed() {
        return share(Outcome::changed);
    }

    public double undecided() {
        return share(outcome -> outcome.result().proposed().verdict() == Verdict.UNDECIDED);
    }

    /** Of the changes with a stated chance in a range, the share that truly save. */
    public double trulySaving(double from, double below) {
        Predicate<Outcome> within = outcome -> outcome.changed()
                && outcome.result().proposed().chanceOfSaving() >= from
                && outcome.result().proposed().chanceOfSaving() < below;
        return share(within.and(outcome -> outcome.advised() < outcome.existing())) / share(within);
    }

    private double saved() {
        return sum(outcome -> outcome.existing() - outcome.advised());
    }

    private double sum(ToDoubleFunction<Outcome> figure) {
        return outcomes.stream().mapToDouble(figure).sum();
    }

    private double share(Predicate<Outcome> wanted) {
        return (double) outcomes.stream().filter(wanted).count() / outcomes.size();
    }
}
