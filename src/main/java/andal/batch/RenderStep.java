package andal.batch;

import andal.analysis.result.Edition;
import andal.analysis.result.PlantResult;
import andal.analysis.result.ReportedFigures;
import andal.archive.ArchiveDraft;
import andal.archive.ArchivedInputs;
import andal.report.CsvFiles;
import andal.report.PlanCalendar;
import andal.report.ReportContent;
import andal.report.ResultsWorkbook;
import andal.store.Json;
import java.io.IOException;
import java.util.List;

/** Writes every file of the archive into a draft. */
record RenderStep(RunRequest request, RunState state) {
    void run() throws IOException {
        ReportContent content = state.content();
        RunState.Imported work = state.imported();
        ArchiveDraft draft = new ArchiveDraft(
                request.folders(), request.period(), content.edition().revision());
        PlantResult result = content.result();
        Edition edition = content.edition();
        ReportedFigures previous = work.analysis().previous();
        // The PDF takes longest, so it starts first.
        draft.addAll(List.of(
                draft.file(ArchiveDraft.REPORT, out -> out.write(work.report().render(content))),
                () -> ArchivedInputs.write(
                        draft, request.job(), work.input(), work.assets(), previous, edition.changes()),
                draft.file(ArchiveDraft.WORKBOOK, out -> ResultsWorkbook.write(content, out)),
                draft.file(ArchiveDraft.RESULTS, out -> Json.writeIndented(result, out)),
                draft.file(ArchiveDraft.LIVES, out -> CsvFiles.lives(work.plant(), out)),
                draft.file(ArchiveDraft.FINDINGS, out -> CsvFiles.findings(result, out)),
                draft.file("plan.csv", out -> CsvFiles.plan(result, out)),
                draft.file("plan.ics", out -> PlanCalendar.write(content.job(), result, edition.revision(), out))));
        state.rendered(draft);
        int size = state.content().result().components().size();
        request.progress().report("render", size, size);
    }
}
