package andal.batch;

import andal.analysis.ComponentAnalysis;
import andal.analysis.PlantSummary;
import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Edition;
import andal.analysis.result.PlantResult;
import andal.analysis.result.ReportedFigures;
import andal.archive.ArchiveDraft;
import andal.archive.ArchivedInputs;
import andal.archive.Ledger;
import andal.archive.Manifest;
import andal.job.SettingsInForce;
import andal.mail.DeliveryException;
import andal.mail.Postman;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import andal.plant.Program;
import andal.report.CsvFiles;
import andal.report.MissingGlyphs;
import andal.report.PlanCalendar;
import andal.report.ReportContent;
import andal.report.ResultsWorkbook;
import andal.store.Database;
import andal.store.Json;
import andal.store.RevisionStore;
import andal.store.RevisionStore.Delivery;
import andal.store.RevisionStore.Revision;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The steps that follow the components' analysis. */
record ClosingSteps(RunRequest request, Database database, Ledger ledger, RunState state) {
    void summarise() {
        JobSettings job = request.job().settings();
        RunState.Imported work = state.imported();
        PlantHistory plant = work.plant();
        List<ComponentResult> results = IntStream.range(0, plant.components().size())
                .mapToObj(i -> Objects.requireNonNull(
                        Objects.requireNonNull(work.progress().get(i)).result()))
                .toList();
        PlantResult result = PlantSummary.of(
                job, plant, results, MissingGlyphs.in(job, plant, work.report().typeface()));
        int number = ledger.nextNumber(request.period());
        Optional<Revision> before = ledger.latestUpTo(request.period());
        Edition edition = new Edition(
                number,
                before.filter(revision -> revision.period().equals(request.period()))
                        .map(revision -> ledger.manifest(revision).differencesFrom(work.fingerprint(), plant.files()))
                        .orElse(List.of()),
                before.map(revision -> ReportedFigures.of(result, number)
                                .since(database.revisions().figures(revision)))
                        .orElse(null),
                Program.version());
        Map<ComponentId, ComponentHistory> histories =
                plant.components().stream().collect(Collectors.toMap(ComponentHistory::id, history -> history));
        ComponentAnalysis analysis = work.analysis();
        state.summarised(new ReportContent(
                job,
                result,
                edition,
                plant.files(),
                SettingsInForce.of(job),
                component -> analysis.curves(Objects.requireNonNull(histories.get(component.id())), component)));
        done("summarise");
    }

    void render() throws IOException {
        ReportContent content = state.content();
        RunState.Imported work = state.imported();
        ArchiveDraft draft = new ArchiveDraft(
                request.folders(), request.period(), content.edition().revision());
        PlantResult result = content.result();
        Edition edition = content.edition();
        ReportedFigures previous = ledger.latestUpTo(request.period())
                .map(database.revisions()::figures)
                .orElse(null);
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
        done("render");
    }

    void archive() throws IOException {
        ReportContent content = state.content();
        RunState.Imported work = state.imported();
        Edition edition = content.edition();
        ArchiveDraft draft = state.draft();
        Optional<Revision> last = ledger.endOfChain();
        Manifest manifest = new Manifest(
                Manifest.FORMAT,
                content.job().name(),
                request.period(),
                edition.revision(),
                last.map(Revision::sequence).orElse(0) + 1,
                edition.programVersion(),
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                last.map(revision -> new Manifest.Link(revision.period(), revision.number(), revision.manifestSha256()))
                        .orElse(null),
                edition.causes(),
                work.fingerprint(),
                content.files(),
                content.settings(),
                draft.checksums());
        state.archived(ledger.publish(
                draft, manifest, ReportedFigures.of(content.result(), edition.revision()), request.mail() != null));
        database.progress().clear();
        done("archive");
    }

    /** Sends this run's revision, and before it any that an earlier run could not deliver. */
    void mail() {
        Postman postman = request.mail();
        if (postman == null) {
            return;
        }
        RevisionStore store = database.revisions();
        store.setMailDue(state.revision(), true);
        for (Revision revision : store.awaitingMail()) {
            Path archive = ledger.folder(revision);
            if (!Files.isDirectory(archive)) {
                store.setMailDue(revision, false);
                state.notice(archive + " was never mailed and is no longer there.");
                continue;
            }
            try {
                postman.sendReport(archive, revision.manifestSha256());
                store.add(new Delivery(revision.sequence(), Instant.now(), postman.recipients(), null));
                state.mailed(revision.period() + ", revision " + revision.number() + ", to " + postman.recipients());
            } catch (DeliveryException undelivered) {
                store.add(new Delivery(
                        revision.sequence(), Instant.now(), postman.recipients(), undelivered.getMessage()));
                state.mailFailed(String.valueOf(undelivered.getMessage()));
            }
        }
    }

    private void done(String step) {
        int size = state.content().result().components().size();
        request.progress().report(step, size, size);
    }
}
