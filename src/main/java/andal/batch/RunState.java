package andal.batch;

import andal.analysis.ComponentProgress;
import andal.analysis.PlantAnalysis;
import andal.analysis.history.PlantHistory;
import andal.archive.ArchiveDraft;
import andal.archive.Fingerprint;
import andal.ingest.PlantInput;
import andal.report.PageOne;
import andal.report.PdfReport;
import andal.report.ReportContent;
import andal.store.JobFolders;
import andal.store.RevisionStore.Revision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the steps of one run hand on to each other. */
final class RunState {
    private final List<String> notices = new ArrayList<>();
    private final List<String> mailed = new ArrayList<>();
    private @Nullable Imported imported;
    private @Nullable ReportContent content;
    private @Nullable ArchiveDraft draft;
    private @Nullable Revision revision;
    private @Nullable String mailFailure;

    /**
     * The import step's work.
     *
     * @param assets the logo, fonts and edited templates
     * @param progress by each component's position in the plant
     */
    record Imported(
            PlantInput input,
            PlantAnalysis analysis,
            PdfReport report,
            Map<String, byte[]> assets,
            Fingerprint fingerprint,
            Map<Integer, ComponentProgress> progress) {
        PlantHistory plant() {
            return analysis.plant();
        }
    }

    Imported imported() {
        return Objects.requireNonNull(imported);
    }

    void imported(Imported work) {
        imported = work;
    }

    ReportContent content() {
        return Objects.requireNonNull(content);
    }

    void summarised(ReportContent summary, ArchiveDraft begun) {
        content = summary;
        draft = begun;
    }

    ArchiveDraft draft() {
        return Objects.requireNonNull(draft);
    }

    Revision revision() {
        return Objects.requireNonNull(revision);
    }

    /** Lets go of the data, which a large plant's mail needs the room of. */
    void archived(Revision current) {
        revision = current;
        imported = null;
    }

    void notice(String text) {
        notices.add(text);
    }

    void mailed(String text) {
        mailed.add(text);
    }

    void mailFailed(String cause) {
        mailFailure = cause;
    }

    RunOutcome outcome(JobFolders folders) {
        return new RunOutcome(
                revision().number(),
                folders.archive(revision().period(), revision().number()),
                content == null ? null : PageOne.of(content.job(), content.result(), content.edition()),
                content == null ? null : content.result(),
                notices,
                mailed,
                mailFailure);
    }
}
