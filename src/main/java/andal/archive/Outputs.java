package andal.archive;

import andal.analysis.PlantAnalysis;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.PlantResult;
import andal.report.CsvFiles;
import andal.report.PdfReport;
import andal.report.PlanCalendar;
import andal.report.ReportContent;
import andal.report.ResultsWorkbook;
import andal.store.Json;
import java.util.LinkedHashMap;
import java.util.Map;

/** The files that a run works out. An audit works out the same list, so none can escape it. */
public final class Outputs {
    private static final String CURVES = "curves.csv";

    private Outputs() {}

    /** The one that needs no result. */
    public static ArchiveDraft.Content lives(PlantHistory plant) {
        return out -> CsvFiles.lives(plant, out);
    }

    /** By name, the slowest first. */
    public static Map<String, ArchiveDraft.Content> of(
            ReportContent content, PlantAnalysis analysis, PdfReport report) {
        PlantResult result = content.result();
        Map<String, ArchiveDraft.Content> files = new LinkedHashMap<>();
        files.put(ArchiveDraft.REPORT, out -> out.write(report.render(content)));
        files.put(ArchiveDraft.WORKBOOK, out -> ResultsWorkbook.write(content, out));
        files.put(ArchiveDraft.RESULTS, out -> Json.writeIndented(result, out));
        files.put(ArchiveDraft.LIVES, lives(analysis.plant()));
        files.put(CURVES, out -> CsvFiles.curves(result, analysis.weightedCurves(), out));
        files.put(ArchiveDraft.FINDINGS, out -> CsvFiles.findings(result, out));
        files.put(ArchiveDraft.PLAN, out -> CsvFiles.plan(result, out));
        files.put(
                ArchiveDraft.CALENDAR,
                out -> PlanCalendar.write(
                        content.job(), result, content.edition().revision(), out));
        return files;
    }
}
