package andal.report.engineer;

import andal.report.Display;
import andal.report.ReportContent;
import andal.report.chart.ChartStyle;
import andal.report.pdf.Block;
import andal.report.pdf.Typeface;
import java.util.List;
import java.util.stream.Stream;

/** All that follows the manager's pages. */
public record EngineerPages(ReportContent content, Display display, ChartStyle style, Typeface typeface) {
    public List<Block> blocks() {
        AuditSections audit = new AuditSections(content, display);
        return Stream.of(
                        new ReviewSection(content, display).blocks(),
                        new ComparisonSection(content, display, style).blocks(),
                        new SystemsSection(content, display, style, typeface).blocks(),
                        new PlanSection(content, display, style).blocks(),
                        new ComponentSection(content, display, style).blocks(),
                        audit.dataQuality(),
                        audit.method())
                .flatMap(List::stream)
                .toList();
    }
}
