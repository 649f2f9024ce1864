package andal.batch;

import andal.archive.ArchiveDraft;
import andal.archive.ArchivedInputs;
import andal.archive.Outputs;
import andal.ingest.PlantInput;
import andal.ingest.SourceFile;
import andal.report.ReportContent;
import andal.store.Database;
import andal.store.SourceStore.Version;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the files of the archive that its draft still lacks. */
record RenderStep(RunRequest request, Database database, RunState state) {
    void run() throws IOException {
        ReportContent content = state.content();
        RunState.Imported work = state.imported();
        ArchiveDraft draft = state.draft();
        List<ArchiveDraft.Part> parts = new ArrayList<>();
        Map<String, ArchiveDraft.Content> files = Outputs.of(content, work.analysis(), work.report());
        files.keySet().removeAll(draft.checksums().keySet());
        files.forEach((name, file) -> parts.add(draft.file(name, file)));
        // The PDF takes longest, so it stays first.
        parts.add(1, inputs(draft));
        draft.addAll(parts);
    }

    /** Adds what it takes to repeat the run, and to rebuild the database. */
    private ArchiveDraft.Part inputs(ArchiveDraft draft) {
        RunState.Imported work = state.imported();
        List<Version> versions = database.sources().versions();
        ArchivedInputs.Sources sources = new ArchivedInputs.Sources(
                request.job(),
                work.input(),
                work.assets(),
                later(versions, work.input()),
                versions.stream()
                        .map(version -> new ArchivedInputs.Known(
                                version.source().path(),
                                version.source().sha256(),
                                version.source().settled(),
                                version.withdrawn()))
                        .toList());
        return () -> ArchivedInputs.write(
                draft,
                sources,
                work.analysis().previous(),
                state.content().edition().changes());
    }

    /** The versions that this period has no use for, but a later one may have. */
    private List<SourceFile> later(List<Version> versions, PlantInput input) {
        Set<String> used =
                input.logs().stream().map(log -> log.source().sha256()).collect(Collectors.toSet());
        Map<String, Long> newest = versions.stream()
                .filter(version -> !version.withdrawn())
                .collect(Collectors.toMap(version -> version.source().path(), Version::id, Math::max));
        Instant end = request.job().settings().observationEnd(request.period());
        return versions.stream()
                .filter(version ->
                        !version.withdrawn() && !used.contains(version.source().sha256()))
                .filter(version -> newest.containsValue(version.id())
                        || database.sources().parsed(version).events().stream()
                                .anyMatch(event -> !event.start().isBefore(end)))
                .map(Version::source)
                .toList();
    }
}
