package andal.report.engineer;

import andal.analysis.result.ComponentCurves;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Obstacle;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Proposal;
import andal.analysis.result.Verdict;
import andal.lifedata.Point;
import andal.lifedata.ProbabilityPlot;
import andal.plant.JobSettings;
import andal.plant.Objective;
import andal.plant.RepairKind;
import andal.report.Display;
import andal.report.chart.Chart;
import andal.report.chart.Chart.Stroke;
import andal.report.chart.ChartStyle;
import andal.report.chart.Scale;
import andal.report.pdf.Block.Titled;
import andal.report.wording.AdviceWording;
import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Draws a component's curves. */
record ComponentCharts(
        JobSettings job, Display display, ChartStyle style, ComponentResult component, ComponentCurves curves) {

    private static final double MARK = 3;

    /** Those behind the advice. */
    List<Titled> decision() {
        return Stream.of(
                        Optional.ofNullable(curves.byInterval()).map(this::byInterval),
                        Optional.ofNullable(curves.reliability()).map(this::reliability))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Those behind the model. */
    List<Titled> evidence() {
        return Stream.of(
                        Optional.ofNullable(curves.probabilityPlot()).map(this::probabilityPlot),
                        Optional.ofNullable(curves.history()).map(this::history),
                        nonEmpty(curves.totalTimeOnTest()).map(this::totalTimeOnTest),
                        Optional.ofNullable(curves.history()).map(this::rate))
                .flatMap(Optional::stream)
                .toList();
    }

    /** What an interval would give, and the record that shows wear, chance or a trend. */
    List<Titled> bearingOnTheVerdict() {
        boolean trending = component.investigate()
                || component.basis().repair() == RepairKind.MINIMAL
                || AdviceWording.isManyParts(component);
        Optional<Titled> history =
                Optional.ofNullable(curves.history()).filter(known -> trending).map(this::history);
        if (AdviceWording.isManyParts(component) || component.proposed().obstacle() == Obstacle.FEW_FAILURES) {
            return history.stream().toList();
        }
        return Stream.of(
                        Optional.ofNullable(curves.byInterval()).map(this::byInterval),
                        Optional.ofNullable(curves.probabilityPlot())
                                .filter(plot -> component.basis().repair() == RepairKind.RENEWAL
                                        && plot.observed().size() > 2)
                                .map(this::probabilityPlot),
                        history)
                .flatMap(Optional::stream)
                .toList();
    }

    List<Titled> repair() {
        return Stream.of(
                        nonEmpty(curves.maintainability()).map(this::maintainability),
                        nonEmpty(curves.pointAvailability()).map(this::pointAvailability))
                .flatMap(Optional::stream)
                .toList();
    }

    private Titled byInterval(ComponentCurves.ByInterval curve) {
        boolean byCost = component.basis().objective() == Objective.COST;
        boolean paceless = component.basis().yearlyOperatingTime() == null
                && !job.timeUnit().isTime();
        Function<PolicyFigures, List<Point>> mark = figures -> {
            Double yearly = byCost ? figures.yearlyCost() : figures.yearlyDowntimeHours();
            if (paceless && byCost && figures.costRate() != null) {
                yearly = figures.costRate() * ComponentCurves.ByInterval.WITHOUT_A_PACE;
            }
            return figures.interval() == null || yearly == null
                    ? List.of()
                    : List.of(new Point(figures.interval(), yearly));
        };
        Proposal proposal = component.proposed();
        List<Point> existing = mark.apply(component.existing());
        List<Point> proposed = proposal.verdict() == Verdict.CHANGE ? mark.apply(proposal.figures()) : List.of();
        double top = Stream.of(existing, proposed)
                .flatMap(List::stream)
                .mapToDouble(point -> 1.2 * point.y())
                .reduce(
                        Math.max(
                                1.35 * curve.runToFailure(),
                                1.5
                                        * curve.yearly().stream()
                                                .mapToDouble(Point::y)
                                                .min()
                                                .orElse(0)),
                        Math::max);
        Display.Magnitude unit =
                byCost ? display.magnitude(Stream.of(top)) : new Display.Magnitude(1, display.say("axis.hours"));
        UnaryOperator<List<Point>> scaled = points -> points.stream()
                .map(point -> new Point(point.x(), Math.min(point.y(), 10 * top) / unit.divisor()))
                .toList();
        double end = greatest(curve.yearly(), Point::x);
        Chart chart = new Chart(
                style,
                Scale.upTo(display.say("axis.interval", time()), end, display::tick),
                Scale.linear(
                        display.say(
                                paceless ? "axis.per-use" : "axis.yearly",
                                unit.label(),
                                display.quantities().operatingTime(ComponentCurves.ByInterval.WITHOUT_A_PACE)),
                        0,
                        top / unit.divisor(),
                        display::tick));
        Double low = proposal.intervalLow();
        chart.line(display.say("legend.planned"), scaled.apply(curve.yearly()), ChartStyle.INK, Stroke.SOLID)
                .line(
                        unplannedLabel(),
                        scaled.apply(List.of(new Point(0, curve.runToFailure()), new Point(end, curve.runToFailure()))),
                        unplannedColour(),
                        Stroke.DASHED)
                .dots(display.say("existing"), scaled.apply(existing), style.existing(), MARK)
                .dots(display.say("proposed"), scaled.apply(proposed), style.proposed(), MARK);
        if (low != null) {
            chart.shade(
                    display.say("legend.flat"),
                    low,
                    Math.min(end, Objects.requireNonNullElse(proposal.intervalHigh(), end)),
                    style.proposed());
        }
        return new Titled(display.word("chart.by-interval", component.basis().objective()), chart);
    }

    private Titled reliability(ComponentCurves.Reliability curve) {
        return new Titled(
                display.say("chart.reliability"),
                new Chart(
                                style,
                                Scale.upTo(
                                        Display.capitalised(time()),
                                        greatest(curve.unplanned(), Point::x),
                                        display::tick),
                                shares(display.say("axis.no-failure")))
                        .line(unplannedLabel(), curve.unplanned(), unplannedColour(), Stroke.DASHED)
                        .line(display.say("existing"), curve.existing(), style.existing(), Stroke.SOLID)
                        .line(display.say("proposed"), curve.proposed(), style.proposed(), Stroke.SOLID));
    }

    private String unplannedLabel() {
        if (existsUnplanned()) {
            return display.say("existing");
        }
        return display.say(proposedUnplanned() ? "proposed" : "legend.unplanned");
    }

    private boolean existsUnplanned() {
        return component.existing().interval() == null
                && !component.existingPlan().hasPlannedJobs();
    }

    private boolean proposedUnplanned() {
        return component.proposed().verdict() == Verdict.CHANGE
                && component.proposed().figures().interval() == null;
    }

    private Color unplannedColour() {
        if (existsUnplanned()) {
            return style.existing();
        }
        return proposedUnplanned() ? style.proposed() : ChartStyle.OBSERVED;
    }

    private Titled probabilityPlot(ProbabilityPlot plot) {
        List<Point> all =
                Stream.of(plot.observed(), plot.fitted()).flatMap(List::stream).toList();
        double most = greatest(all, Point::x);
        String title = display.say("axis.age", time());
        double low = -greatest(all, point -> -point.y());
        double high = greatest(all, Point::y);
        Map<Double, String> ticks = new TreeMap<>();
        plot.ticks().stream()
                .sorted(Comparator.comparingDouble(tick -> -tick.y()))
                .forEach(tick -> {
                    if (ticks.keySet().stream().allMatch(other -> other - tick.y() > (high - low) / 11)) {
                        ticks.put(tick.y(), display.percentTick(tick.x()));
                    }
                });
        Scale across = plot.logarithmicTime()
                ? Scale.logarithmic(title, -greatest(all, point -> -point.x()), most, display::tick)
                : Scale.linear(title, 0, most, display::tick);
        return new Titled(
                display.say(
                        "chart.probability",
                        display.word(
                                "family",
                                Objects.requireNonNull(component.life()).selected())),
                new Chart(style, across, new Scale(display.say("axis.failed"), low, high, false, ticks))
                        .line(display.say("legend.bounds"), plot.earlyBound(), ChartStyle.FAINT, Stroke.DASHED)
                        .line("", plot.lateBound(), ChartStyle.FAINT, Stroke.DASHED)
                        .line(display.say("legend.fit"), plot.fitted(), ChartStyle.INK, Stroke.THIN)
                        .dots(
                                display.say("legend.observed"),
                                plot.observed(),
                                ChartStyle.OBSERVED,
                                dot(plot.observed())));
    }

    private Titled history(ComponentCurves.FailureHistory history) {
        return new Titled(
                display.say("chart.cumulative"),
                new Chart(
                                style,
                                service(history),
                                Scale.linear(
                                        display.say("axis.failures"),
                                        0,
                                        Math.max(4, 1.02 * greatest(history.observed(), Point::y)),
                                        display::tick))
                        .line(display.say("legend.power-law"), history.expected(), ChartStyle.INK, Stroke.THIN)
                        .dots(
                                display.say("legend.observed"),
                                history.observed(),
                                ChartStyle.OBSERVED,
                                dot(history.observed())));
    }

    private Titled rate(ComponentCurves.FailureHistory history) {
        return new Titled(
                display.say("chart.rate"),
                new Chart(
                                style,
                                service(history),
                                Scale.linear(
                                        display.say("head.yearly-failures"),
                                        0,
                                        1.05 * greatest(history.yearlyRate(), Point::y),
                                        display::tick))
                        .line(display.say("legend.power-law"), history.yearlyRate(), ChartStyle.INK, Stroke.SOLID));
    }

    private Titled totalTimeOnTest(List<Point> points) {
        return new Titled(
                display.say("chart.ttt"),
                new Chart(style, shares(display.say("axis.failed")), shares(display.say("axis.ttt")))
                        .line(
                                display.say("legend.no-wear"),
                                List.of(new Point(0, 0), new Point(1, 1)),
                                ChartStyle.FAINT,
                                Stroke.DASHED)
                        .line(display.say("legend.ttt"), points, ChartStyle.OBSERVED, Stroke.SOLID));
    }

    private Titled maintainability(List<Point> points) {
        return new Titled(
                display.say("chart.maintainability"),
                new Chart(
                                style,
                                Scale.upTo(display.say("axis.hours"), greatest(points, Point::x), display::tick),
                                shares(display.say("axis.repaired")))
                        .line("", points, ChartStyle.INK, Stroke.SOLID));
    }

    private Titled pointAvailability(List<Point> points) {
        double least = Math.min(0.9999, -greatest(points, point -> -point.y()));
        return new Titled(
                display.say("chart.point-availability"),
                new Chart(
                                style,
                                Scale.upTo(display.say("axis.hours"), greatest(points, Point::x), display::tick),
                                Scale.linear(
                                        display.say("axis.working"),
                                        Math.max(0, least - (1 - least) / 10),
                                        1,
                                        display::percentTick))
                        .line("", points, ChartStyle.INK, Stroke.SOLID));
    }

    private Scale service(ComponentCurves.FailureHistory history) {
        return Scale.upTo(
                display.say(job.timeUnit().isTime() ? "axis.service" : "axis.use", time()),
                greatest(history.expected(), Point::x),
                display::tick);
    }

    private Scale shares(String title) {
        return Scale.linear(title, 0, 1, display::percentTick);
    }

    private String time() {
        return display.word("axis.time", job.timeUnit());
    }

    private static double dot(List<Point> points) {
        return points.size() > 30 ? 1.3 : 2;
    }

    private static double greatest(List<Point> points, ToDoubleFunction<Point> value) {
        return points.stream().mapToDouble(value).max().orElse(1);
    }

    private static Optional<List<Point>> nonEmpty(List<Point> points) {
        return points.isEmpty() ? Optional.empty() : Optional.of(points);
    }
}
