package andal.report.engineer;

import andal.analysis.result.ComponentResult;
import andal.report.Display;
import andal.report.ReportContent;
import andal.report.chart.ChartStyle;
import andal.report.pdf.Block;
import andal.report.pdf.Typeface;
import andal.report.wording.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that follows the manager's pages. */
public record EngineerPages(
        ReportContent content, Catalogue parts, Display display, ChartStyle style, Typeface typeface) {
    public List<Block> blocks() {
        AuditSections audit = new AuditSections(content, display);
        List<Block> blocks = Stream.of(
                        new ReviewSection(content, display, style).blocks(),
                        new ComparisonSection(content, parts, display, style).blocks(),
                        new SystemsSection(content, display, style, typeface).blocks(),
                        new PlanSection(content, parts, display, style).blocks(),
                        new ComponentSection(content, parts, display, style).blocks(),
                        audit.dataQuality(),
                        audit.method())
                .flatMap(List::stream)
                .collect(Collectors.toCollection(ArrayList::new));
        if (blocks.get(0) instanceof Block.Text title) {
            blocks.set(0, Block.chapter(title.text()));
        }
        return blocks;
    }

    /** Those behind the most important advice, for a plant that has no months to show. */
    public List<Block.Titled> chartsForPageOne() {
        if (!content.result().months().isEmpty() || parts.ranked().isEmpty()) {
            return List.of();
        }
        ComponentResult first = parts.ranked().get(0);
        Stream<Block.Titled> own = new ComponentCharts(
                        content.job(), display, style, first, content.curves().apply(first))
                .bearingOnTheVerdict().stream()
                        .map(chart -> new Block.Titled(
                                display.withNamesUpTo(30).label(first.id()) + ": " + chart.title(), chart.picture()));
        List<Block.Titled> fleet =
                parts
                        .fleetOf(first)
                        .flatMap(known -> new FleetChart(content.job(), display, style, known).chart())
                        .stream()
                        .toList();
        return Stream.concat(own.limit(2L - fleet.size()), fleet.stream()).toList();
    }
}
