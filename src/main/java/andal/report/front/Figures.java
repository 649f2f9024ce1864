package andal.report.front;

import andal.analysis.result.ComponentCurves;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Obstacle;
import andal.analysis.result.PlantFigures;
import andal.analysis.result.PlantResult;
import andal.analysis.result.PlantTotals;
import andal.analysis.result.PolicyFigures;
import andal.analysis.review.Forecast;
import andal.analysis.review.LastYear;
import andal.analysis.review.Outlook;
import andal.analysis.review.Review;
import andal.plant.ComponentSetting;
import andal.plant.JobSettings;
import andal.plant.ProductionSettings;
import andal.plant.Quantities;
import andal.report.Display;
import andal.report.PageOne.Comparison;
import andal.report.wording.ForecastWording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Page one's table: existing beside proposed. Where the two are the same plan and there is a forecast, the coming year
 * stands beside the last one instead.
 */
record Figures(JobSettings job, PlantResult result, Display display) {
    private static final double LEAST_POINTS = 1e-6;
    private static final int DIGITS = 3;
    private static final double HOPELESS = 0.001;
    private static final double USE = ComponentCurves.ByInterval.WITHOUT_A_PACE;
    /** A move below this part of a figure, or of what a share lacks, gets no further digits. */
    private static final double LEAST_MOVE = 0.002;

    /** The heads, the rows, and what the figures cover. */
    record Table(Comparison columns, List<Comparison> rows, String basis) {}

    Table table(boolean inFull) {
        Forecast forecast = result.totals().forecast();
        Review review = result.review();
        if (result.totals().change() > 0 || forecast == null || review == null) {
            return new Table(
                    new Comparison(
                            display.say("expected"),
                            display.say("existing"),
                            display.say("proposed"),
                            display.say("difference")),
                    expected(),
                    coverage(inFull));
        }
        return new Table(
                new Comparison(
                        display.say("figure.same-plan"),
                        display.say("head.last-year"),
                        display.say("head.next-year"),
                        display.say("legend.range")),
                comingYear(forecast.nextYear(), review),
                Display.sentences(
                        display.say("basis.same-plan"),
                        inFull ? new ForecastWording(display).trackRecord(review.trackRecord()) : ""));
    }

    private List<Comparison> comingYear(Outlook year, Review review) {
        Quantities quantities = display.quantities();
        Optional<LastYear> last = Optional.ofNullable(review.lastYear());
        List<Comparison> rows = new ArrayList<>(List.of(new Comparison(
                display.say("indicator.failures"),
                last.map(past -> display.count(past.failures())).orElse(Display.DASH),
                display.about(year.failures()),
                new ForecastWording(display).counts(year.low(), year.high()))));
        Optional.ofNullable(year.downtimeRange())
                .ifPresent(hours -> rows.add(new Comparison(
                        display.say("figure.all-downtime"),
                        last.map(LastYear::downtimeHours)
                                .map(past -> display.say("hours", quantities.amount(past, 3)))
                                .orElse(Display.DASH),
                        display.say("hours", quantities.amount(hours.expected(), 3)),
                        display.spanOfHours(hours.low(), hours.high()))));

        Optional.ofNullable(year.costRange())
                .ifPresent(cost -> rows.add(new Comparison(
                        display.say("figure.all-cost"),
                        last.map(LastYear::cost).map(quantities::money).orElse(Display.DASH),
                        quantities.money(cost.expected()),
                        display.span(cost.low(), cost.high()))));
        return rows;
    }

    private List<Comparison> expected() {
        Quantities quantities = display.quantities();
        ProductionSettings production = job.production();
        String unit = production == null ? "" : " " + production.unit();
        return Stream.of(
                        share(display.say("figure.availability"), PlantFigures::availability),
                        reliability(),
                        costOfUse(),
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

    /** Where no machine gets through the mission under either plan, the figure tells nothing. */
    private Optional<Comparison> reliability() {
        PlantTotals totals = result.totals();
        boolean hopeless = Stream.of(totals.existing(), totals.proposed())
                .allMatch(side -> side.reliability() != null && side.reliability() < HOPELESS);
        return hopeless && totals.componentsWithCost() + totals.componentsWithDowntime() > 0
                ? Optional.empty()
                : share(
                        display.say("figure.reliability", display.quantities().operatingTime(result.missionTime())),
                        PlantFigures::reliability);
    }

    private Optional<Comparison> share(String label, Function<PlantFigures, @Nullable Double> figure) {
        Double before = figure.apply(result.totals().existing());
        Double after = figure.apply(result.totals().proposed());
        if (before == null) {
            return Optional.empty();
        }
        if (after != null
                && !after.equals(before)
                && Math.abs(after - before) < Math.max(LEAST_POINTS, LEAST_MOVE * Math.min(before, 1 - before))) {
            return Optional.of(
                    new Comparison(label, display.percent(before), display.percent(after), display.say("negligible")));
        }
        return Optional.of(new Comparison(
                label,
                display.percent(before, after),
                display.percent(after, before),
                difference(rise(before, after), size -> display.say("points", display.number(100 * size, 2)))));
    }

    private Optional<Comparison> amount(
            String label, Function<PlantFigures, @Nullable Double> figure, BiFunction<Double, Integer, String> format) {
        return amount(
                label,
                figure.apply(result.totals().existing()),
                figure.apply(result.totals().proposed()),
                format);
    }

    private Optional<Comparison> amount(
            String label, @Nullable Double before, @Nullable Double after, BiFunction<Double, Integer, String> format) {
        if (before == null || after == null) {
            return Optional.empty();
        }
        int digits = Math.abs(after - before) < LEAST_MOVE * before ? DIGITS : display.digitsToSubtract(before, after);
        return Optional.of(new Comparison(
                label,
                format.apply(before, digits),
                format.apply(after, digits),
                difference(after - before, size -> format.apply(size, DIGITS))));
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

    /** Without a pace there is no year, but each machine's cost for some of its use can still be compared. */
    private Optional<Comparison> costOfUse() {
        List<ComponentResult> rated = result.components().stream()
                .filter(component -> component.existing().costRate() != null
                        && component.proposed().figures().costRate() != null)
                .toList();
        if (rated.isEmpty() || result.totals().existing().yearlyCost() != null) {
            return Optional.empty();
        }
        ToDoubleFunction<Function<ComponentResult, PolicyFigures>> cost = side -> USE
                * rated.stream()
                        .mapToDouble(component ->
                                Objects.requireNonNull(side.apply(component).costRate()))
                        .sum();
        return amount(
                display.say("figure.cost-of-use", display.quantities().operatingTime(USE)),
                cost.applyAsDouble(ComponentResult::existing),
                cost.applyAsDouble(component -> component.proposed().figures()),
                display.quantities()::money);
    }

    private String coverage(boolean inFull) {
        PlantTotals totals = result.totals();
        int retired = count(component -> component.proposed().obstacle() == Obstacle.RETIRED);
        int all = result.components().size() - retired;
        String withoutRetired = retired == 0 ? "" : display.say("basis.retired", display.count(retired));
        if (expected().isEmpty()) {
            return Display.sentences(all == 0 ? "" : display.say("basis.none"), withoutRetired);
        }
        int modelled = count(component -> component.existing().reliability() != null);
        boolean paceless = count(component -> component.existing().reliability() != null
                                && component.basis().yearlyOperatingTime() == null)
                        > 0
                && !job.timeUnit().isTime();
        return Display.sentences(
                shares(),
                inFull && totals.componentsWithCost() + totals.componentsWithDowntime() > 0
                        ? display.say("basis.year")
                        : "",
                totals.change() > 0 ? display.say("basis.ranges") : "",
                modelled < all ? display.say("basis.some-models", display.count(modelled), display.count(all)) : "",
                withoutRetired,
                paceless
                        ? display.say("basis.no-pace", ComponentSetting.USE_PER_YEAR.key())
                        : Display.sentences(
                                gap("cost", totals.componentsWithCost(), modelled),
                                gap("downtime", totals.componentsWithDowntime(), modelled)));
    }

    private String shares() {
        PlantTotals totals = result.totals();
        if (totals.existing().availability() == null && reliability().isEmpty()) {
            return "";
        }
        return totals.system() == null
                ? display.say("basis.machines")
                : display.say("basis.system", display.text(totals.system()));
    }

    private String gap(String figure, int covered, int modelled) {
        return covered > 0 && covered >= modelled
                ? ""
                : display.say(
                        (covered == 0 ? "basis.no-" : "basis.some-") + figure,
                        display.count(covered),
                        display.count(result.components().size()));
    }

    private int count(Predicate<ComponentResult> test) {
        return (int) result.components().stream().filter(test).count();
    }
}
