package andal.report.manager;

import andal.analysis.review.Budget;
import andal.analysis.review.Forecast;
import andal.analysis.review.LikelyFailure;
import andal.analysis.review.Review;
import andal.planning.PlannedJob;
import andal.plant.ComponentId;
import andal.report.Display;
import andal.report.chart.Abreast;
import andal.report.chart.ChartStyle;
import andal.report.pdf.Block;
import andal.report.pdf.Grid.Side;
import andal.report.wording.Catalogue;
import andal.report.wording.Economy;
import andal.report.wording.ForecastWording;
import andal.report.wording.GridBuilder;
import andal.report.wording.JobTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forecast with its track record, the budget, the jobs that fall due, and the parts likeliest to fail. */
record ComingPage(Catalogue parts, Review review, ChartStyle style, Economy economy) {
    private static final int JOBS = 8;
    private static final int LIKELY = 6;
    /** Failures of parts not yet named are worth a sentence from this share of the forecast. */
    private static final double NOTABLE = 0.1;

    List<Block> blocks() {
        Display display = economy.display();
        Forecast forecast = parts.result().totals().forecast();
        List<PlannedJob> jobs = parts.result().plan().jobs();
        List<Block> blocks = new ArrayList<>(List.of(
                Block.chapter(display.say("section.coming")),
                Block.paragraph(forecast == null ? display.say("forecast.none") : lead(forecast))));
        Optional.ofNullable(review.budget()).ifPresent(budget -> blocks.addAll(budget(budget)));
        List<Abreast.Part> charts = new ComingCharts(display, style, review).parts();
        if (!charts.isEmpty()) {
            blocks.add(new Block.Panel(new Abreast(style, charts), 130, 230));
        }
        if (forecast != null) {
            blocks.add(Block.note(new ForecastWording(display).trackRecord(review.trackRecord())));
        }
        blocks.addAll(new JobTable(display, parts, jobs).first(economy.rows(forecast == null ? 4 * JOBS : JOBS)));
        if (jobs.isEmpty()) {
            blocks.add(Block.note(display.say("jobs.none")));
        }
        blocks.addAll(likely(economy.first(review.likelyFailures(), jobs.size() < JOBS ? 2 * LIKELY : LIKELY)));
        return blocks;
    }

    private String lead(Forecast forecast) {
        Display display = economy.display();
        ForecastWording words = new ForecastWording(display);
        List<String> sentences = new ArrayList<>(List.of(display.say(
                "forecast.lead", words.failures(forecast.nextMonth()), words.everything(forecast.nextYear()))));
        Optional.ofNullable(forecast.proposed())
                .ifPresent(proposed ->
                        sentences.add(display.say("forecast.proposed", words.everything(proposed.nextYear()))));
        Double unnamed = review.newPartFailures();
        if (unnamed != null
                && unnamed >= 1
                && unnamed > NOTABLE * forecast.nextYear().failures()) {
            sentences.add(display.say("forecast.new-parts", display.about(unnamed)));
        }
        sentences.add(display.say("forecast.ranges"));
        return String.join(" ", sentences);
    }

    private List<Block> budget(Budget budget) {
        Display display = economy.display();
        record Line(String key, ToDoubleFunction<Budget.Lines> amount) {}
        Display.Magnitude money = display.magnitude(Stream.of(budget.existing().total()));
        List<Budget.Lines> sides = Stream.of(budget.lastYear(), budget.existing(), budget.proposed())
                .filter(Objects::nonNull)
                .toList();
        Function<Budget.@Nullable Lines, Function<Line, String>> column = side -> line ->
                side == null ? Display.DASH : display.amount(line.amount().applyAsDouble(side), null, money);
        return new GridBuilder<>(
                        display,
                        Stream.of(
                                        new Line("failures", Budget.Lines::failures),
                                        new Line("planned", Budget.Lines::plannedJobs),
                                        new Line("other", Budget.Lines::otherWork))
                                .filter(line -> sides.stream()
                                                .mapToDouble(line.amount())
                                                .sum()
                                        > 0)
                                .toList())
                .title(display.say("budget.title"))
                .total(new Line("total", Budget.Lines::total))
                .words(money.label(), line -> display.say("budget." + line.key()))
                .figures(display.say("head.last-year"), column.apply(budget.lastYear()))
                .figures(display.say("head.next-year.existing"), Side.EXISTING, column.apply(budget.existing()))
                .figures(display.say("head.next-year.proposed"), Side.PROPOSED, column.apply(budget.proposed()))
                .note(
                        budget.componentsWithCost() < budget.components()
                                ? display.say(
                                        "basis.some-cost",
                                        display.count(budget.componentsWithCost()),
                                        display.count(budget.components()))
                                : "")
                .build();
    }

    private List<Block> likely(List<LikelyFailure> failures) {
        Display display = economy.display();
        Display.Magnitude money = display.magnitude(failures.stream().map(LikelyFailure::costEach));
        return new GridBuilder<>(display, failures)
                .title(display.say("likely.title"))
                .words(
                        display.say("head.component"),
                        part -> display.label(new ComponentId(part.machine(), part.component())))
                .figures(display.say("head.fails-month"), part -> display.chance(part.chance()))
                .figures(display.say("head.expected-failures"), part -> display.number(part.failures(), 2))
                .figures(display.say("head.age", display.unit()), part -> display.number(part.age()))
                .figures(display.say("head.hours-each"), part -> display.number(part.hoursEach()))
                .figures(
                        display.say("head.cost-each", money.label()),
                        part -> display.amount(part.costEach(), null, money))
                .build();
    }
}
