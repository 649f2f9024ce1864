package andal.report.front;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.Edition;
import andal.analysis.result.PlantFigures;
import andal.analysis.result.PlantResult;
import andal.analysis.result.PlantTotals;
import andal.plant.JobSettings;
import andal.plant.ProductionSettings;
import andal.plant.Quantities;
import andal.report.Display;
import andal.report.Instruction;
import andal.report.PageOne;
import andal.report.PageOne.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words page one. */
public record PageOneWriter(JobSettings job, PlantResult result, Edition edition, Display display) {
    private static final int ACTIONS = 5;
    private static final double LEAST_POINTS = 1e-6;

    public PageOne write() {
        List<ComponentResult> ranked = result.byImportance();
        return new PageOne(
                job.title(),
                display.say("subtitle", display.month(result.period()), edition.revision()),
                Objects.requireNonNullElse(job.report().note(), ""),
                headline(),
                figures(),
                basis(),
                ranked.stream()
                        .limit(ACTIONS)
                        .map(component ->
                                Instruction.of(display, component, result.plan().failureModes()))
                        .toList(),
                furtherChanges(),
                new PageOneNews(job, result, edition, display).paragraphs(ranked),
                new PageOneWarnings(result, display).paragraphs());
    }

    private String furtherChanges() {
        int changes = result.totals().change();
        if (changes > 100) {
            return display.counted("actions.further-in-workbook", changes - ACTIONS);
        }
        return changes > ACTIONS ? display.counted("actions.further", changes - ACTIONS) : "";
    }

    private String headline() {
        PlantTotals totals = result.totals();
        int all = result.components().size();
        if (totals.change() == 0) {
            if (all == 0) {
                return display.say("headline.nothing");
            }
            if (totals.keep() == 0) {
                return display.say("headline.undecided");
            }
            return totals.undecided() == 0
                    ? display.say("headline.keep")
                    : display.say(
                            "headline.mixed",
                            display.count(totals.keep()),
                            display.count(all),
                            display.count(totals.undecided()));
        }
        Quantities quantities = display.quantities();
        List<String> effects = new ArrayList<>();
        Double cost = rise(totals.existing().yearlyCost(), totals.proposed().yearlyCost());
        Double hours =
                rise(totals.existing().yearlyDowntimeHours(), totals.proposed().yearlyDowntimeHours());
        if (cost != null && cost != 0) {
            effects.add(display.say(cost < 0 ? "effect.saves" : "effect.costs", quantities.money(Math.abs(cost))));
        }
        if (hours != null && hours != 0) {
            effects.add(display.say(
                    hours < 0 ? "effect.less-downtime" : "effect.more-downtime", quantities.hours(Math.abs(hours))));
        }
        String scope = totals.change() == all
                ? display.counted("scope.all", all)
                : display.say("scope.some", display.count(totals.change()), display.count(all));
        return effects.isEmpty()
                ? display.say("headline.change.plain", scope)
                : display.say("headline.change", scope, quantities.list(effects));
    }

    private List<Comparison> figures() {
        Quantities quantities = display.quantities();
        ProductionSettings production = job.production();
        String unit = production == null ? "" : " " + production.unit();
        return Stream.of(
                        share(display.say("figure.availability"), PlantFigures::availability),
                        share(
                                display.say("figure.reliability", quantities.operatingTime(result.missionTime())),
                                PlantFigures::reliability),
                        amount(display.say("figure.cost"), PlantFigures::yearlyCost, quantities::money),
                        amount(
                                display.say("figure.downtime"),
                                PlantFigures::yearlyDowntimeHours,
                                (hours, digits) -> display.say("hours", quantities.amount(hours, digits))),
                        amount(
                                display.say("figure.production"),
                                PlantFigures::yearlyProduction,
                                (made, digits) -> (quantities.amount(made, digits) + unit).strip()))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Comparison> share(String label, Function<PlantFigures, @Nullable Double> figure) {
        Double before = figure.apply(result.totals().existing());
        Double after = figure.apply(result.totals().proposed());
        return Optional.ofNullable(before)
                .map(known -> new Comparison(
                        label,
                        display.percent(before, after),
                        display.percent(after, before),
                        after != null && !after.equals(before) && Math.abs(after - before) < LEAST_POINTS
                                ? display.say("negligible")
                                : difference(
                                        rise(before, after),
                                        size -> display.say("points", display.number(100 * size, 2)))));
    }

    private Optional<Comparison> amount(
            String label, Function<PlantFigures, @Nullable Double> figure, BiFunction<Double, Integer, String> format) {
        Double before = figure.apply(result.totals().existing());
        Double after = figure.apply(result.totals().proposed());
        if (before == null || after == null) {
            return Optional.empty();
        }
        int digits = display.digitsToTell(before, after);
        return Optional.of(new Comparison(
                label,
                format.apply(before, digits),
                format.apply(after, digits),
                difference(after - before, size -> format.apply(size, 3))));
    }

    private String difference(@Nullable Double rise, DoubleFunction<String> format) {
        if (rise == null) {
            return Display.DASH;
        }
        return rise == 0 ? display.say("no-change") : (rise > 0 ? "+" : "−") + format.apply(Math.abs(rise));
    }

    private static @Nullable Double rise(@Nullable Double before, @Nullable Double after) {
        return before == null || after == null ? null : after - before;
    }

    private String basis() {
        PlantTotals totals = result.totals();
        int all = result.components().size();
        if (figures().isEmpty()) {
            return all == 0 ? "" : display.say("basis.none");
        }
        List<String> sentences = new ArrayList<>(List.of(
                totals.system() == null ? display.say("basis.machines") : display.say("basis.system", totals.system()),
                display.say(
                        "basis.year", display.numbers().number(job.analysis().operatingHoursPerYear(), 4))));
        long modelled = result.components().stream()
                .filter(component -> component.existing().reliability() != null)
                .count();
        if (modelled < all) {
            sentences.add(display.say("basis.some-models", display.count(modelled), display.count(all)));
        }
        if (totals.componentsWithCost() < all) {
            sentences.add(display.say(
                    totals.componentsWithCost() == 0 ? "basis.no-cost" : "basis.some-cost",
                    display.count(totals.componentsWithCost()),
                    display.count(all)));
        }
        if (totals.componentsWithDowntime() < all) {
            sentences.add(display.say(
                    totals.componentsWithDowntime() == 0 ? "basis.no-downtime" : "basis.some-downtime",
                    display.count(totals.componentsWithDowntime()),
                    display.count(all)));
        }
        return String.join(" ", sentences);
    }
}
