package andal.report.engineer;

import andal.analysis.fleet.FleetResult;
import andal.lifedata.Point;
import andal.plant.JobSettings;
import andal.repairable.MeanCumulative;
import andal.report.Display;
import andal.report.chart.Chart;
import andal.report.chart.ChartStyle;
import andal.report.chart.Scale;
import andal.report.pdf.Block;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The failures that a member of a fleet has had on average by each age, with the members that lie well above. */
record FleetChart(JobSettings job, Display display, ChartStyle style, FleetResult fleet) {
    private static final double STANDARD_ERRORS = 1.96;
    private static final int MOST_MEMBERS = 5;
    private static final int FEWEST_STEPS = 4;
    /** More steps than this are too fine to see. */
    private static final int MOST_STEPS = 120;

    Optional<Block.Titled> chart() {
        List<MeanCumulative.Step> steps = fleet.meanCumulative();
        if (steps.size() < FEWEST_STEPS) {
            return Optional.empty();
        }
        List<Point> mean = new ArrayList<>(List.of(new Point(0, 0)));
        List<Chart.Span> band = new ArrayList<>(List.of(new Chart.Span(0, 0, 0)));
        int stride = (steps.size() + MOST_STEPS - 1) / MOST_STEPS;
        for (int i = (steps.size() - 1) % stride; i < steps.size(); i += stride) {
            MeanCumulative.Step step = steps.get(i);
            if (stride == 1) {
                Chart.Span before = band.get(band.size() - 1);
                mean.add(new Point(step.age(), mean.get(mean.size() - 1).y()));
                band.add(new Chart.Span(step.age(), before.low(), before.high()));
            }
            double margin = STANDARD_ERRORS * step.standardError();
            mean.add(new Point(step.age(), step.mean()));
            band.add(new Chart.Span(step.age(), Math.max(0, step.mean() - margin), step.mean() + margin));
        }
        List<FleetResult.Member> above = fleet.members().stream()
                .filter(member -> !member.curve().isEmpty())
                .sorted(Comparator.comparingInt(member -> -member.failures()))
                .limit(MOST_MEMBERS)
                .toList();
        List<Point> reach = Stream.concat(
                        band.stream().map(span -> new Point(span.x(), span.high())),
                        above.stream().flatMap(member -> member.curve().stream()))
                .toList();
        Chart chart = new Chart(
                        style,
                        Scale.upTo(
                                display.say(
                                        job.timeUnit().isTime() ? "axis.service" : "axis.use",
                                        display.word("axis.time", job.timeUnit())),
                                1.02
                                        * reach.stream()
                                                .mapToDouble(Point::x)
                                                .max()
                                                .orElse(1),
                                display::tick),
                        Scale.linear(
                                display.say("axis.failures"),
                                0,
                                1.1 * reach.stream().mapToDouble(Point::y).max().orElse(1),
                                display::tick))
                .band(display.say("legend.bounds"), band, ChartStyle.OBSERVED)
                .line(display.say("legend.mean"), mean, ChartStyle.INK, Chart.Stroke.SOLID);
        for (int i = 0; i < above.size(); i++) {
            chart.line(
                    i == 0 ? display.say("legend.above") : "",
                    above.get(i).curve(),
                    ChartStyle.ALERT,
                    Chart.Stroke.THIN);
        }
        chart.names(above.stream()
                .map(member -> new Chart.Named(
                        member.machine(), member.curve().get(member.curve().size() - 1), ChartStyle.ALERT))
                .toList());
        return Optional.of(new Block.Titled(
                display.say("chart.fleet", display.count(fleet.members().size())), chart));
    }
}
