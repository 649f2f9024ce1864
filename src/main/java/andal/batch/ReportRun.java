package andal.batch;

import andal.archive.ArchiveDraft;
import andal.archive.Recovery;
import andal.report.PdfReport;
import andal.store.Database;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;

/** Launches the job once. The caller holds the job's lock. */
public final class ReportRun {
    private ReportRun() {}

    /** Throws whatever stopped the job. */
    public static RunOutcome launch(RunRequest request) throws IOException {
        RunState state = new RunState();
        // Fonts and templates load while the database and Spring start, which use one core only.
        CompletableFuture<PdfReport> report = CompletableFuture.supplyAsync(
                () -> PdfReport.of(request.job().settings().report()));
        try (Database database = Database.open(request.folders());
                JobEngine engine = new JobEngine(database.dataSource())) {
            Recovery.run(request.job().settings(), request.folders(), database).forEach(state::notice);
            engine.run(new ReportJob(request, database, engine, state).job(report), request.period());
            return state.outcome(request.folders());
        } finally {
            ArchiveDraft.discard(request.folders());
        }
    }
}
