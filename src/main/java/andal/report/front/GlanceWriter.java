package andal.report.front;

import andal.analysis.modes.ModeResult;
import andal.analysis.result.SystemResult;
import andal.analysis.review.ComingMonth;
import andal.analysis.review.Direction;
import andal.analysis.review.Forecast;
import andal.analysis.review.Indicators;
import andal.analysis.review.Losses;
import andal.analysis.review.Losses.Loss;
import andal.analysis.review.Review;
import andal.analysis.review.Scorecard;
import andal.lifedata.Point;
import andal.report.Display;
import andal.report.PageOne;
import andal.report.chart.Chart;
import andal.report.chart.ChartStyle;
import andal.report.chart.RankedBars;
import andal.report.chart.Scale;
import andal.report.chart.Tiles;
import andal.report.wording.Catalogue;
import andal.report.wording.ForecastWording;
import andal.report.wording.Indicator;
import andal.report.wording.LossWording;
import andal.report.wording.ModeTally;
import andal.report.wording.MonthAxis;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes page one's indicators, its ranking and its chart. */
record GlanceWriter(Display display, Catalogue parts) {
    private static final int MONTHS_IN_A_TILE = 13;
    private static final int MOST_BARS = 10;
    /** More months without data than this are drawn as so many. */
    private static final int WIDEST_GAP = 2;

    Glance write(PageOne.Comparison columns) {
        Review review = parts.result().review();
        Scorecard plant = review == null ? null : review.plant();
        if (review == null || plant == null) {
            return new Glance(columns, "", List.of(), review == null ? List.of() : worst(review.losses()), null);
        }
        String month = display.observedMonth(plant.month());
        return new Glance(
                columns,
                plant.usual() == null
                        ? display.say("glance.caption.first", month)
                        : display.say("glance.caption", month, display.counted("months", plant.monthsCompared())),
                Indicator.shownBy(plant).stream()
                        .map(indicator -> tile(indicator, plant))
                        .toList(),
                worst(review.losses()),
                chart(plant, review.comingMonths()));
    }

    private Tiles.Tile tile(Indicator indicator, Scorecard plant) {
        Display.Magnitude money =
                display.magnitude(Stream.of(plant.latest(), plant.usual()).map(Indicator.COST::of));
        Map<YearMonth, Indicators> byMonth =
                plant.months().stream().collect(Collectors.toMap(Scorecard.Month::month, Scorecard.Month::indicators));
        // The table below has the availability of the whole system, which its redundancy may put far higher.
        boolean besideASystem = indicator == Indicator.AVAILABILITY
                && parts.result().systems().stream().anyMatch(system -> system.kind() == SystemResult.Kind.SYSTEM);
        String label = besideASystem ? display.say("glance.machine-availability") : indicator.label(display, money);
        return new Tiles.Tile(
                // The availability beside it counts planned work too.
                indicator == Indicator.DOWNTIME ? display.say("glance.failure-hours") : label,
                indicator.show(display, plant.latest(), money),
                indicator.of(plant.usual()) == null
                        ? ""
                        : display.say("glance.usual", indicator.show(display, plant.usual(), money)),
                IntStream.range(0, MONTHS_IN_A_TILE)
                        .<@Nullable Double>mapToObj(
                                i -> indicator.of(byMonth.get(plant.month().minusMonths(MONTHS_IN_A_TILE - 1 - i))))
                        .toList(),
                indicator.isAmount(),
                indicator == Indicator.FAILURES && plant.againstUsual() == Direction.WORSE);
    }

    private List<Glance.Ranking> worst(Losses losses) {
        LossWording words = new LossWording(display, losses);
        List<Loss> machines = losses.machines();
        List<Loss> ranking = words.ranking();
        String caption =
                Display.capitalised(words.stopped().isPresent() ? display.say("glance.added") : words.measure()) + " "
                        + words.span() + ".";
        List<Glance.Ranking> rankings = new ArrayList<>();
        if (machines.size() > 1) {
            rankings.add(new Glance.Ranking(
                    display.say("glance.machines"),
                    caption,
                    bars(words, machines, loss -> display.machine(loss.machine()), this::remark)));
        }
        if (losses.parts().size() > 1 && !ranking.stream().map(LossWording::id).allMatch(Display::isWholeMachine)) {
            rankings.add(new Glance.Ranking(
                    display.say("glance.parts"),
                    caption,
                    bars(
                            words,
                            ranking,
                            loss -> words.label(parts, loss),
                            loss -> loss.standsOut() ? display.say("glance.marked") : "")));
        }
        if (losses.parts().size() == 1) {
            modes().ifPresent(rankings::add);
        }
        return rankings;
    }

    /** Where there is one kind of part, what tells its failures apart is their mode. */
    private Optional<Glance.Ranking> modes() {
        List<ModeTally> modes = ModeTally.of(parts.ranked());
        return modes.size() < 2
                ? Optional.empty()
                : Optional.of(new Glance.Ranking(
                        display.say("modes.title"),
                        Display.capitalised(display.say("span.record")) + ".",
                        modes.stream()
                                .limit(MOST_BARS)
                                .map(mode -> new RankedBars.Bar(
                                        display.text(mode.name()),
                                        mode.clearest().pattern() == ModeResult.Pattern.UNCLEAR
                                                ? ""
                                                : display.word(
                                                        "pattern",
                                                        mode.clearest().pattern()),
                                        display.counted("failures", mode.failures()),
                                        mode.failures(),
                                        false))
                                .toList()));
    }

    private List<RankedBars.Bar> bars(
            LossWording words, List<Loss> losses, Function<Loss, String> name, Function<Loss, String> remark) {
        return losses.stream()
                .limit(MOST_BARS)
                .map(loss -> new RankedBars.Bar(
                        name.apply(loss),
                        remark.apply(loss),
                        words.amount(loss) + " · " + display.share(loss.share()),
                        loss.share(),
                        loss.standsOut()))
                .toList();
    }

    private String remark(Loss machine) {
        return machine.standsOut()
                ? display.say("glance.marked")
                : parts.worstPart(machine)
                        .filter(part -> parts.kinds().size() > 1)
                        .map(part -> display.say("glance.chiefly", display.text(part)))
                        .orElse("");
    }

    private Glance.@Nullable Drawing chart(Scorecard plant, List<ComingMonth> coming) {
        if (plant.months().isEmpty() || plant.months().size() + coming.size() < 2) {
            return null;
        }
        Forecast forecast = parts.result().totals().forecast();
        return new Glance.Drawing(
                display.say("glance.chart"),
                Display.sentences(
                        gap(plant, coming) > WIDEST_GAP ? display.say("glance.gap", gap(plant, coming)) : "",
                        forecast == null ? "" : caption(forecast)),
                style -> draw(style, plant, coming));
    }

    /** The months between the last one observed and the first one forecast. */
    private static int gap(Scorecard plant, List<ComingMonth> coming) {
        return coming.isEmpty() ? 0 : (int) plant.month().until(coming.get(0).month(), ChronoUnit.MONTHS) - 1;
    }

    private String caption(Forecast forecast) {
        String existing = new ForecastWording(display).failures(forecast.nextYear());
        Forecast.Proposed proposed = forecast.proposed();
        return proposed == null || !proposalShows()
                ? display.say("glance.forecast", existing)
                : display.say(
                        "glance.forecast.both",
                        existing,
                        display.about(proposed.nextYear().failures()));
    }

    /** Whether the proposal moves the year's failures by a number that can be seen. */
    private boolean proposalShows() {
        Forecast forecast = parts.result().totals().forecast();
        Forecast.Proposed proposed = forecast == null ? null : forecast.proposed();
        return forecast != null
                && proposed != null
                && !display.about(forecast.nextYear().failures())
                        .equals(display.about(proposed.nextYear().failures()));
    }

    private Chart draw(ChartStyle style, Scorecard plant, List<ComingMonth> coming) {
        MonthAxis axis = new MonthAxis(
                plant.months().get(0).month(),
                coming.isEmpty() ? plant.month() : coming.get(coming.size() - 1).month(),
                plant.month(),
                Math.max(0, gap(plant, coming) - WIDEST_GAP));
        List<Point> observed = plant.months().stream()
                .map(month -> new Point(
                        axis.position(month.month()), month.indicators().failures()))
                .toList();
        List<Chart.Span> ranges = coming.stream()
                .map(month -> new Chart.Span(
                        axis.position(month.month()),
                        month.existing().low(),
                        month.existing().high()))
                .toList();
        List<Point> existing = coming.stream()
                .map(month ->
                        new Point(axis.position(month.month()), month.existing().failures()))
                .toList();
        List<Point> proposed = coming.stream()
                .filter(month -> proposalShows())
                .flatMap(month -> Stream.ofNullable(month.proposed())
                        .map(outlook -> new Point(axis.position(month.month()), outlook.failures())))
                .toList();
        double top = Stream.of(observed, existing, proposed)
                .flatMap(List::stream)
                .mapToDouble(Point::y)
                .reduce(ranges.stream().mapToDouble(Chart.Span::high).reduce(4, Math::max), Math::max);
        int last = observed.size() - 1;
        return new Chart(style, axis.scale(display), Scale.upTo("", 1.08 * top, display::tick))
                .band(display.say("legend.range"), ranges, style.existing())
                .bars("", observed.subList(0, last), ChartStyle.FAINT)
                .bars("", observed.subList(last, last + 1), ChartStyle.INK)
                .line(
                        display.say(proposed.isEmpty() ? "legend.forecast" : "existing"),
                        existing,
                        style.existing(),
                        Chart.Stroke.SOLID)
                .line(display.say("proposed"), proposed, style.proposed(), Chart.Stroke.DASHED);
    }
}
