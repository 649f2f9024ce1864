package andal.report.manager;

import andal.analysis.history.MonthlyActivity;
import andal.analysis.result.Changes;
import andal.analysis.result.ComponentResult;
import andal.lifedata.Point;
import andal.planning.Pareto;
import andal.plant.ComponentId;
import andal.report.Display;
import andal.report.ReportContent;
import andal.report.chart.Chart;
import andal.report.chart.ChartStyle;
import andal.report.chart.Scale;
import andal.report.pdf.Block;
import andal.report.pdf.Block.Charts;
import andal.report.pdf.Block.Titled;
import andal.report.wording.GridBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the log itself shows: the month against those before, the Pareto ranking, and what is getting worse. */
public record MonthSection(ReportContent content, Display display, ChartStyle style) {
    private static final int MOST_RANKED = 20;
    private static final int MOST_LISTED = 20;

    public List<Block> blocks() {
        List<Block> blocks = Stream.of(months(), pareto(), worsening(), changedAdvice())
                .flatMap(List::stream)
                .collect(Collectors.toCollection(ArrayList::new));
        if (!blocks.isEmpty()) {
            blocks.add(
                    0,
                    new Block.Text(
                            Block.Kind.SECTION,
                            "",
                            display.say(content.result().months().isEmpty() ? "section.observed" : "section.month"),
                            "",
                            Block.Room.PAGE));
        }
        return blocks;
    }

    private List<Block> months() {
        List<MonthlyActivity> months = content.result().months();
        if (months.size() < 2) {
            return List.of();
        }
        List<MonthlyActivity> before = months.subList(0, months.size() - 1);
        MonthlyActivity now = months.get(months.size() - 1);
        Double hours = now.downtimeHours();
        ToDoubleFunction<MonthlyActivity> downtime = month -> Objects.requireNonNullElse(month.downtimeHours(), 0.0);
        String sentence = display.say(
                        "month.failures",
                        display.observedMonth(now.month()),
                        display.counted("failures", now.failures()),
                        display.numbers()
                                .number(
                                        before.stream()
                                                .mapToInt(MonthlyActivity::failures)
                                                .average()
                                                .orElse(0),
                                        2),
                        display.counted("months", before.size()))
                + (hours == null || now.failures() == 0
                        ? ""
                        : " "
                                + display.say(
                                        "month.downtime",
                                        display.quantities().hours(hours),
                                        display.quantities()
                                                .hours(before.stream()
                                                        .mapToDouble(downtime)
                                                        .average()
                                                        .orElse(0))));
        return List.of(
                Block.paragraph(sentence),
                new Charts(
                        new Titled(
                                display.say("chart.failures"),
                                monthly(months, MonthlyActivity::failures, display.say("axis.failures"))),
                        hours == null
                                ? null
                                : new Titled(
                                        display.say("chart.downtime"),
                                        monthly(months, downtime, display.say("axis.hours"))),
                        hours == null));
    }

    private Chart monthly(List<MonthlyActivity> months, ToDoubleFunction<MonthlyActivity> figure, String unit) {
        int last = months.size() - 1;
        List<Point> points = IntStream.rangeClosed(0, last)
                .mapToObj(i -> new Point(i, figure.applyAsDouble(months.get(i))))
                .toList();
        Map<Double, String> ticks = new TreeMap<>();
        for (int i = last; i >= 0; i -= last > 7 ? 2 : 1) {
            ticks.put((double) i, display.shortMonth(months.get(i).month()));
        }
        Scale time = new Scale(
                display.say(
                        "axis.months",
                        display.month(months.get(0).month()),
                        display.month(months.get(last).month())),
                -0.6,
                last + 0.6,
                false,
                ticks);
        return new Chart(
                        style,
                        time,
                        Scale.linear(
                                unit,
                                0,
                                Math.max(
                                        4,
                                        points.stream()
                                                .mapToDouble(Point::y)
                                                .max()
                                                .orElse(0)),
                                display::tick))
                .bars("", points.subList(0, last), ChartStyle.FAINT)
                .bars("", points.subList(last, last + 1), ChartStyle.INK);
    }

    private List<Block> pareto() {
        Pareto pareto = content.result().plan().pareto();
        boolean byDowntime = !pareto.downtime().isEmpty();
        List<Pareto.Entry> ranking = byDowntime ? pareto.downtime() : pareto.count();
        if (ranking.size() < 2) {
            return List.of();
        }
        List<Pareto.Entry> critical =
                ranking.stream().filter(Pareto.Entry::critical).toList();
        Display.Magnitude money = display.magnitude(pareto.cost().stream().map(Pareto.Entry::value));
        Function<Pareto.Entry, String> count = lookUp(pareto.count(), display::count);
        String measure = byDowntime ? "downtime" : "count";
        List<Block> blocks = new ArrayList<>(List.of(new Charts(
                new Titled(
                        display.say("chart.pareto." + measure),
                        paretoChart(ranking, display.say(byDowntime ? "axis.hours" : "axis.failures"))),
                null,
                true)));
        blocks.addAll(new GridBuilder<>(display, ranking)
                .limit(Math.min(MOST_RANKED, Math.max(critical.size(), Math.min(ranking.size(), 8))))
                .introduction(display.say(
                        "pareto." + measure,
                        display.count(critical.size()),
                        display.count(content.result().components().size()),
                        display.quantities()
                                .percent(critical.get(critical.size() - 1).cumulativeShare())))
                .words(display.say("head.rank"), entry -> display.count(ranking.indexOf(entry) + 1))
                .words(display.say("head.component"), entry -> display.label(id(entry)))
                .figures(display.say("head.observed-downtime"), lookUp(pareto.downtime(), display::number))
                .figures(display.say("head.failures"), count)
                .figures(
                        display.say("head.failure-cost", money.label()),
                        lookUp(pareto.cost(), cost -> display.amount(cost, null, money)))
                .figures(display.say("head.cumulative"), entry -> display.number(100 * entry.cumulativeShare()) + "%")
                .note(display.say("pareto.note"))
                .build());
        return blocks;
    }

    /** A dot marks a component that is critical by that measure. */
    private static Function<Pareto.Entry, String> lookUp(List<Pareto.Entry> ranking, Function<Double, String> format) {
        Map<ComponentId, Pareto.Entry> byId =
                ranking.stream().collect(Collectors.toMap(MonthSection::id, entry -> entry));
        return row -> Optional.ofNullable(byId.get(id(row)))
                .map(entry -> (entry.critical() ? "• " : "") + format.apply(entry.value()))
                .orElse(Display.DASH);
    }

    private static ComponentId id(Pareto.Entry entry) {
        return new ComponentId(entry.machine(), entry.component());
    }

    private Chart paretoChart(List<Pareto.Entry> ranking, String unit) {
        int shown = Math.min(ranking.size(), 2 * MOST_RANKED);
        Map<Double, String> ticks = new TreeMap<>();
        IntStream.rangeClosed(1, shown)
                .filter(rank -> shown <= 30 || rank == 1 || rank % 5 == 0)
                .forEach(rank -> ticks.put((double) rank, Integer.toString(rank)));
        Function<Boolean, List<Point>> bars = critical -> IntStream.range(0, shown)
                .filter(i -> ranking.get(i).critical() == critical)
                .mapToObj(i -> new Point(i + 1, ranking.get(i).value()))
                .toList();
        return new Chart(
                        style,
                        new Scale(
                                display.say(
                                        shown < ranking.size() ? "axis.rank.first" : "axis.rank",
                                        shown,
                                        display.count(ranking.size())),
                                0.4,
                                shown + 0.6,
                                false,
                                ticks),
                        Scale.linear(unit, 0, Math.max(4, ranking.get(0).value()), display::tick))
                .bars(display.say("legend.critical"), bars.apply(true), ChartStyle.OBSERVED)
                .bars(display.say("legend.other"), bars.apply(false), ChartStyle.FAINT)
                .rightAxis(Scale.upTo(display.say("head.cumulative"), 1.02, display::percentTick))
                .line(
                        display.say("head.cumulative"),
                        IntStream.range(0, shown)
                                .mapToObj(i -> new Point(i + 1, ranking.get(i).cumulativeShare()))
                                .toList(),
                        ChartStyle.INK,
                        Chart.Stroke.SOLID);
    }

    private List<Block> worsening() {
        return new GridBuilder<>(
                        display,
                        content.result().byImportance().stream()
                                .filter(ComponentResult::investigate)
                                .toList())
                .limit(MOST_LISTED)
                .title(display.say("worsening.title"))
                .introduction(display.say(
                        "worsening.introduction",
                        display.quantities().percent(content.job().analysis().significance())))
                .words(display.say("head.component"), component -> display.label(component.id()))
                .figures(display.say("head.failures"), component -> display.count(component.failures()))
                .figures(
                        display.say("head.lewis-robinson"),
                        component -> display.test(component.trend().lewisRobinson()))
                .figures(
                        display.say("head.shape"),
                        component -> display.number(
                                component.powerLaw() == null
                                        ? null
                                        : component.powerLaw().shape()))
                .words(
                        display.say("head.verdict"),
                        component ->
                                display.word("verdict", component.proposed().verdict()))
                .build();
    }

    private List<Block> changedAdvice() {
        Changes changes = content.edition().changes();
        Function<Changes.Advice, String> advice = value ->
                display.word("verdict", value.verdict()) + ": " + display.policy(value.policy(), value.interval());
        return changes == null
                ? List.of()
                : new GridBuilder<>(display, changes.advice())
                        .limit(MOST_LISTED)
                        .title(display.say(
                                "changes.title", display.month(changes.sincePeriod()), changes.sinceRevision()))
                        .words(display.say("head.component"), change -> display.label(change.id()))
                        .words(display.say("head.before"), change -> advice.apply(change.before()))
                        .words(display.say("head.now"), change -> advice.apply(change.now()))
                        .build();
    }
}
