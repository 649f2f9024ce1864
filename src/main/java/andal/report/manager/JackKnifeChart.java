package andal.report.manager;

import andal.analysis.review.JackKnife;
import andal.lifedata.Point;
import andal.plant.ComponentId;
import andal.report.Display;
import andal.report.chart.Chart;
import andal.report.chart.ChartStyle;
import andal.report.chart.Scale;
import andal.report.wording.Catalogue;
import java.awt.Color;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** How often each kind of part fails against how long a failure takes. */
record JackKnifeChart(Display display, Catalogue parts, ChartStyle style, JackKnife diagram) {
    private static final int MOST_NAMES = 24;
    private static final double MARGIN = 1.5;

    Chart chart() {
        Scale across = scale(display.say("axis.failures"), JackKnife.Point::failures, diagram.failuresLimit());
        Scale up = scale(display.say("axis.hours-each"), JackKnife.Point::meanHours, diagram.hoursLimit());
        Point least = new Point(Math.pow(10, across.low()), Math.pow(10, up.low()));
        Point most = new Point(Math.pow(10, across.high()), Math.pow(10, up.high()));
        Chart chart = new Chart(style, across, up)
                .line(
                        display.say("legend.mean"),
                        List.of(
                                new Point(diagram.failuresLimit(), least.y()),
                                new Point(diagram.failuresLimit(), most.y())),
                        ChartStyle.FAINT,
                        Chart.Stroke.DASHED)
                .line(
                        "",
                        List.of(new Point(least.x(), diagram.hoursLimit()), new Point(most.x(), diagram.hoursLimit())),
                        ChartStyle.FAINT,
                        Chart.Stroke.DASHED);
        for (JackKnife.Quadrant quadrant : JackKnife.Quadrant.values()) {
            chart.dots(
                    display.word("quadrant", quadrant),
                    diagram.points().stream()
                            .filter(point -> point.quadrant() == quadrant)
                            .map(JackKnifeChart::place)
                            .toList(),
                    colour(quadrant),
                    quadrant == JackKnife.Quadrant.MINOR ? 1.8 : 2.6);
        }
        return chart.names(diagram.points().stream()
                .limit(MOST_NAMES)
                .map(point -> new Chart.Named(name(point), place(point), ChartStyle.INK))
                .toList());
    }

    private String name(JackKnife.Point point) {
        String machine = point.machine();
        if (machine == null
                && parts.kinds().stream()
                        .anyMatch(kind ->
                                kind.areUnnamed() && kind.first().component().equals(point.component()))) {
            return display.say("like.unnamed.label");
        }
        boolean shared = diagram.points().stream()
                        .filter(other -> other.component().equals(point.component()))
                        .count()
                > 1;
        return machine != null && shared
                ? display.label(new ComponentId(machine, point.component()))
                : point.component();
    }

    private Color colour(JackKnife.Quadrant quadrant) {
        return switch (quadrant) {
            case ACUTE_AND_CHRONIC -> ChartStyle.ALERT;
            case ACUTE -> ChartStyle.INK;
            case CHRONIC -> ChartStyle.OBSERVED;
            case MINOR -> ChartStyle.FAINT;
        };
    }

    private static Point place(JackKnife.Point point) {
        return new Point(point.failures(), point.meanHours());
    }

    private Scale scale(String title, ToDoubleFunction<JackKnife.Point> figure, double limit) {
        double least = diagram.points().stream().mapToDouble(figure).reduce(limit, Math::min);
        double greatest = diagram.points().stream().mapToDouble(figure).reduce(limit, Math::max);
        double margin = Math.min(MARGIN, Math.max(1.05, Math.pow(greatest / least, 0.12)));
        return Scale.logarithmic(title, least / margin, greatest * margin, display::tick);
    }
}
