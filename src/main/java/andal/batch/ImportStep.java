package andal.batch;

import andal.analysis.PlantAnalysis;
import andal.analysis.SystemLayout;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.ReportedFigures;
import andal.archive.ArchivedInputs;
import andal.archive.Fingerprint;
import andal.archive.Ledger;
import andal.ingest.PlantInput;
import andal.ingest.ReadFile;
import andal.job.SettingsInForce;
import andal.plant.Finding;
import andal.plant.JobSettings;
import andal.report.PdfReport;
import andal.store.Database;
import andal.store.RevisionStore.Revision;
import andal.store.SourceStore;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/** Reads and checks all input, stores it only if all of it is sound, and sees whether a new revision is needed. */
record ImportStep(RunRequest request, Database database, Ledger ledger, RunState state, HeadStart headStart)
        implements Tasklet {
    static final String UNCHANGED = "UNCHANGED";

    private static final int MOST_DOUBTS = 5;
    private static final System.Logger LOG = System.getLogger(ImportStep.class.getName());

    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext context) throws IOException {
        JobSettings job = request.job().settings();

        Optional<Revision> before = ledger.latestUpTo(request.period());
        Intake intake = new Intake(job, database.sources(), headStart::files);
        List<ReadFile> files = intake.read();
        PdfReport report = headStart.report();
        Map<String, byte[]> assets =
                ArchivedInputs.assets(job.report(), report.templates().editedSources());
        // Packing and hashing keep a second core busy while this one joins the files and stores them.
        CompletableFuture<List<SourceStore.Packed>> packing = CompletableFuture.supplyAsync(() -> intake.pack(files));
        PlantInput input = intake.assemble(
                files,
                request.period(),
                before.filter(latest -> Files.isDirectory(ledger.folder(latest)))
                        .map(ledger::manifest)
                        .orElse(null));
        CompletableFuture<Fingerprint> hashing =
                CompletableFuture.supplyAsync(() -> Fingerprint.of(input.records(), SettingsInForce.of(job), assets));
        intake.store(packing.join());
        // A fault from here on still rolls the step's transaction back.
        PlantHistory plant = PlantHistory.of(job, request.period(), input.records());
        SystemLayout.check(job, plant);
        LOG.log(System.Logger.Level.INFO, "Parsed " + packing.join().size() + " of " + files.size() + " file versions");
        intake.stillWithdrawn()
                .forEach(path -> state.notice(path + " was withdrawn, and is passed over until it changes."));
        if (input.laterRows() > 0) {
            state.notice("Rows after the period, stored to wait for their month: " + input.laterRows() + ".");
        }
        request.progress()
                .report("import", plant.components().size(), plant.components().size());

        Fingerprint fingerprint = hashing.join();
        Optional<Revision> current = before.filter(latest -> latest.period().equals(request.period())
                && Files.isDirectory(ledger.folder(latest))
                && ledger.manifest(latest).fingerprint().equals(fingerprint));
        if (current.isPresent()) {
            // A cut-off export changes no event, and still deserves its warning.
            plant.findings().stream()
                    .filter(Finding::onPageOne)
                    .map(doubt -> (doubt.file() == null ? "" : doubt.file() + ": ") + doubt.message())
                    .distinct()
                    .limit(MOST_DOUBTS)
                    .forEach(state::notice);
            state.archived(current.get());
            contribution.setExitStatus(new ExitStatus(UNCHANGED));
        } else {
            ReportedFigures previous = before.map(database.revisions()::figures).orElse(null);
            state.imported(new RunState.Imported(
                    input,
                    new PlantAnalysis(job, plant, previous),
                    report,
                    assets,
                    fingerprint,
                    new ConcurrentHashMap<>()));
        }
        return RepeatStatus.FINISHED;
    }
}
