package andal.report.manager;

import andal.analysis.review.Budget;
import andal.analysis.review.ComingMonth;
import andal.analysis.review.Review;
import andal.analysis.review.TrackRecord;
import andal.lifedata.Point;
import andal.report.Display;
import andal.report.chart.Abreast;
import andal.report.chart.Chart;
import andal.report.chart.ChartStyle;
import andal.report.chart.Scale;
import andal.report.wording.MonthAxis;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The coming months' budget, and the earlier forecasts beside what came. */
record ComingCharts(Display display, ChartStyle style, Review review) {
    List<Abreast.Part> parts() {
        List<Abreast.Part> parts = new ArrayList<>();
        List<ComingMonth> months = review.comingMonths();
        if (!months.isEmpty() && months.get(0).existingCost() != null) {
            Display.Magnitude money = display.magnitude(months.stream().map(month -> total(month.existingCost())));
            parts.add(byMonth(
                    "coming.cost", money, month -> total(month.existingCost()), month -> total(month.proposedCost())));
        } else if (months.stream().anyMatch(month -> month.existing().plannedJobs() > 0 || month.proposed() != null)) {
            parts.add(byMonth(
                    "coming.jobs",
                    new Display.Magnitude(1, ""),
                    month -> month.existing().plannedJobs(),
                    month -> month.proposed() == null ? null : month.proposed().plannedJobs()));
        }
        TrackRecord record = review.trackRecord();
        if (record != null && record.months().size() > 2) {
            parts.add(new Abreast.Part(
                    display.say("track.title"), display.say("track.caption"), replays(record.months())));
        }
        return parts;
    }

    private static @Nullable Double total(Budget.@Nullable Lines lines) {
        return lines == null ? null : lines.total();
    }

    private Abreast.Part byMonth(
            String key,
            Display.Magnitude unit,
            Function<ComingMonth, @Nullable Double> existing,
            Function<ComingMonth, @Nullable Double> proposed) {
        List<ComingMonth> months = review.comingMonths();
        MonthAxis axis = new MonthAxis(
                months.get(0).month(),
                months.get(months.size() - 1).month(),
                months.get(0).month());
        Function<Function<ComingMonth, @Nullable Double>, List<Point>> points = figure -> months.stream()
                .flatMap(month -> Stream.ofNullable(figure.apply(month))
                        .map(value -> new Point(axis.position(month.month()), value / unit.divisor())))
                .toList();
        List<Point> before = points.apply(existing);
        List<Point> after = points.apply(proposed);
        double top = Stream.concat(before.stream(), after.stream())
                .mapToDouble(Point::y)
                .max()
                .orElse(1);
        return new Abreast.Part(
                display.say(key + ".title"),
                unit.label().isEmpty() ? display.say(key + ".caption") : display.inMoney(key + ".caption", unit),
                new Chart(style, axis.scale(display), Scale.linear("", 0, 1.03 * top, display::tick))
                        .bars(display.say("existing"), before, ChartStyle.pale(style.existing()))
                        .line("", after, style.proposed(), Chart.Stroke.THIN)
                        .dots(display.say("proposed"), after, style.proposed(), 2));
    }

    private Chart replays(List<TrackRecord.Replay> replays) {
        YearMonth last = replays.get(replays.size() - 1).from();
        MonthAxis axis = new MonthAxis(replays.get(0).from(), last, last);
        Function<Boolean, List<Point>> outcomes = held -> replays.stream()
                .filter(replay -> replay.held() == held)
                .map(replay -> new Point(axis.position(replay.from()), replay.outcome()))
                .toList();
        double top = replays.stream()
                .mapToDouble(replay -> Math.max(replay.high(), replay.outcome()))
                .reduce(4, Math::max);
        return new Chart(style, axis.scale(display), Scale.linear("", 0, 1.03 * top, display::tick))
                .band(
                        display.say("legend.range"),
                        replays.stream()
                                .map(replay ->
                                        new Chart.Span(axis.position(replay.from()), replay.low(), replay.high()))
                                .toList(),
                        style.existing())
                .line(
                        display.say("legend.forecast"),
                        replays.stream()
                                .map(replay -> new Point(axis.position(replay.from()), replay.failures()))
                                .toList(),
                        style.existing(),
                        Chart.Stroke.THIN)
                .dots(display.say("legend.came"), outcomes.apply(true), ChartStyle.INK, 2)
                .dots(display.say("legend.missed"), outcomes.apply(false), ChartStyle.ALERT, 2.8);
    }
}
