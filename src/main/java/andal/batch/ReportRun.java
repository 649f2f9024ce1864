package andal.batch;

import andal.archive.ArchiveDraft;
import andal.archive.Recovery;
import andal.store.Database;
import java.io.IOException;

/** Launches the job once. The caller holds the job's lock. */
public final class ReportRun {
    private ReportRun() {}

    /** Throws whatever stopped the job. */
    public static RunOutcome launch(RunRequest request) throws IOException {
        RunState state = new RunState();
        HeadStart headStart = new HeadStart(request.job().settings());

        try (Database database = Database.open(request.folders());
                JobEngine engine = new JobEngine(database.dataSource())) {
            Recovery.run(request.job().settings(), request.folders(), database).forEach(state::notice);
            engine.run(new ReportJob(request, database, engine, state).job(headStart), request.period());
            return state.outcome(request.folders());
        } finally {
            ArchiveDraft.discard(request.folders());
        }
    }
}
