package andal.batch;

import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Edition;
import andal.analysis.result.PlantResult;
import andal.analysis.result.ReportedFigures;
import andal.archive.ArchiveDraft;
import andal.archive.Ledger;
import andal.archive.Outputs;
import andal.job.SettingsInForce;
import andal.plant.JobSettings;
import andal.plant.Program;
import andal.report.MissingGlyphs;
import andal.report.ReportContent;
import andal.store.RevisionStore.Revision;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts the components' results together, and places the report in its job's history. */
record SummaryStep(RunRequest request, Ledger ledger, RunState state) {
    /** Much of the summary keeps to one core, so the archive's draft is begun beside it. */
    void run() throws IOException {
        int revision = ledger.nextNumber(request.period());
        ArchiveDraft draft = new ArchiveDraft(request.folders(), request.period(), revision);
        draft.addBeside(
                draft.file(ArchiveDraft.LIVES, Outputs.lives(state.imported().plant())),
                () -> state.summarised(content(revision), draft));
    }

    private ReportContent content(int number) {
        JobSettings job = request.job().settings();
        RunState.Imported work = state.imported();
        PlantHistory plant = work.plant();
        List<ComponentResult> results = IntStream.range(0, plant.components().size())
                .mapToObj(i -> Objects.requireNonNull(
                        Objects.requireNonNull(work.progress().get(i)).result()))
                .toList();
        PlantResult result = work.analysis()
                .summary(results, MissingGlyphs.in(job, plant, work.report().typeface()));

        Optional<Revision> before = ledger.latestUpTo(request.period());
        ReportedFigures previous = work.analysis().previous();
        Edition edition = new Edition(
                number,
                before.filter(revision -> revision.period().equals(request.period()))
                        .map(revision -> ledger.manifest(revision).differencesFrom(work.fingerprint(), plant.files()))
                        .orElse(List.of()),
                previous == null ? null : ReportedFigures.of(result, number).since(previous),
                Program.version());
        return new ReportContent(
                job,
                result,
                edition,
                plant.files(),
                SettingsInForce.of(job),
                work.analysis().curves());
    }
}
