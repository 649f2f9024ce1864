package andal.batch;

import andal.analysis.result.Edition;
import andal.analysis.result.ReportedFigures;
import andal.archive.ArchiveDraft;
import andal.archive.JobClaim;
import andal.archive.Ledger;
import andal.archive.Manifest;
import andal.archive.Signatures;
import andal.report.ReportContent;
import andal.store.RevisionStore.Revision;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Seals the draft and publishes it. */
record ArchiveStep(RunRequest request, Ledger ledger, RunState state) {
    void run() throws IOException {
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
                draft.checksums(),
                new JobClaim(content.job(), request.folders()).home());
        Path key = content.job().archive().signingKey();
        if (key != null) {
            Ledger.sign(draft, manifest, Signatures.privateKey(key));
        }
        state.archived(ledger.publish(
                draft, manifest, ReportedFigures.of(content.result(), edition.revision()), request.mail() != null));
    }
}
