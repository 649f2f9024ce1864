package andal.report.manager;

import andal.analysis.review.Budget;
import andal.analysis.review.Forecast;
import andal.analysis.review.LastYear;
import andal.analysis.review.Outlook;
import andal.analysis.review.Review;
import andal.forecast.Range;
import andal.report.Display;
import andal.report.pdf.Block;
import andal.report.pdf.Grid.Side;
import andal.report.wording.ForecastWording;
import andal.report.wording.GridBuilder;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Failures, downtime and the budget: the last twelve months, the next month, and the next twelve under each plan. */
record ForecastTable(Display display, Forecast forecast, Review review) {
    /** Failures of parts not yet named are worth a sentence from this share of the forecast. */
    private static final double NOTABLE = 0.1;

    /** A column. The last year has no outlook, and a plant without prices no costs. */
    private record Stretch(@Nullable Outlook outlook, Budget.@Nullable Lines costs) {}

    private record Row(String label, String lastYear, Function<Stretch, String> coming, boolean total) {}

    List<Block> blocks() {
        Budget budget = review.budget();
        Forecast.Proposed proposed = forecast.proposed();
        Stretch month = new Stretch(
                forecast.nextMonth(),
                review.comingMonths().isEmpty()
                        ? null
                        : review.comingMonths().get(0).existingCost());
        Stretch existing = new Stretch(forecast.nextYear(), budget == null ? null : budget.existing());
        Stretch changed =
                new Stretch(proposed == null ? null : proposed.nextYear(), budget == null ? null : budget.proposed());
        return new GridBuilder<>(
                        display,
                        rows().stream()
                                .filter(row -> Stream.of(
                                                row.lastYear(),
                                                row.coming().apply(existing),
                                                row.coming().apply(changed))
                                        .anyMatch(cell -> !cell.equals(Display.DASH) && !cell.equals("0")))
                                .toList())
                .introduction(display.say("forecast.introduction"))
                .strongWhere(Row::total)
                .words("", Row::label)
                .figures(display.say("head.last-year"), Row::lastYear)
                .figures(
                        display.say("head.next-month.existing"),
                        Side.EXISTING,
                        row -> row.coming().apply(month))
                .figures(
                        display.say("head.next-year.existing"),
                        Side.EXISTING,
                        row -> row.coming().apply(existing))
                .figures(
                        display.say("head.next-year.proposed"),
                        Side.PROPOSED,
                        row -> row.coming().apply(changed))
                .note(note())
                .build();
    }

    private List<Row> rows() {
        Budget budget = review.budget();
        Budget.Lines past = budget == null ? null : budget.lastYear();
        Display.Magnitude money =
                display.magnitude(Stream.of(forecast.nextYear().cost()));
        BiFunction<String, ToDoubleFunction<Budget.Lines>, Row> cost = (key, line) -> {
            Function<Budget.@Nullable Lines, String> show =
                    lines -> lines == null ? Display.DASH : display.amount(line.applyAsDouble(lines), null, money);
            return new Row(
                    display.inMoney("budget." + key, money),
                    show.apply(past),
                    stretch -> show.apply(stretch.costs()),
                    false);
        };
        Optional<LastYear> last = Optional.ofNullable(review.lastYear());
        ForecastWording words = new ForecastWording(display);
        return List.of(
                new Row(
                        display.say("indicator.failures"),
                        last.map(year -> display.count(year.failures())).orElse(Display.DASH),
                        expected(outlook -> display.about(outlook.failures()) + " ("
                                + words.counts(outlook.low(), outlook.high()) + ")"),
                        false),
                new Row(
                        display.say("column.planned-jobs"),
                        last.map(year -> display.count(year.plannedJobs())).orElse(Display.DASH),
                        expected(outlook -> display.about(outlook.plannedJobs())),
                        false),
                new Row(
                        display.say("figure.all-downtime") + " (" + display.say("unit.hours") + ")",
                        display.number(last.map(LastYear::downtimeHours).orElse(null)),
                        expected(outlook -> ranged(outlook.downtimeRange(), 1, display::spanOfHours)),
                        false),
                cost.apply("failures", Budget.Lines::failures),
                cost.apply("planned", Budget.Lines::plannedJobs),
                cost.apply("other", Budget.Lines::otherWork),
                new Row(
                        display.inMoney("budget.total", money),
                        display.amount(past == null ? null : past.total(), null, money),
                        expected(outlook -> ranged(outlook.costRange(), money.divisor(), display::span)),
                        true));
    }

    private static Function<Stretch, String> expected(Function<Outlook, String> cell) {
        return stretch -> stretch.outlook() == null ? Display.DASH : cell.apply(stretch.outlook());
    }

    private String ranged(@Nullable Range range, double divisor, BiFunction<Double, Double, String> span) {
        return range == null
                ? Display.DASH
                : display.number(range.expected() / divisor) + "\n("
                        + span.apply(range.low() / divisor, range.high() / divisor) + ")";
    }

    private String note() {
        Budget budget = review.budget();
        Double unnamed = review.newPartFailures();
        return Display.sentences(
                budget != null && budget.componentsWithCost() < budget.components()
                        ? display.say(
                                "basis.some-cost",
                                display.count(budget.componentsWithCost()),
                                display.count(budget.components()))
                        : "",
                unnamed != null
                                && unnamed >= 1
                                && unnamed > NOTABLE * forecast.nextYear().failures()
                        ? display.say("forecast.new-parts", display.about(unnamed))
                        : "",
                forecast.proposed() == null ? "" : display.say("forecast.first-year"));
    }
}
