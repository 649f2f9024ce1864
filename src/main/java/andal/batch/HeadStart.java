package andal.batch;

import andal.ingest.FileFinder;
import andal.ingest.SourceFile;
import andal.plant.JobSettings;
import andal.report.PdfReport;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** What needs no database, and so is begun while that and Spring start, which use one core only. */
final class HeadStart {
    private final JobSettings job;
    private final CompletableFuture<List<SourceFile>> files;
    private final CompletableFuture<PdfReport> report;

    HeadStart(JobSettings job) {
        this.job = job;
        this.files = CompletableFuture.supplyAsync(() -> FileFinder.find(job, List.of()));
        this.report = CompletableFuture.supplyAsync(() -> PdfReport.of(job.report()));
    }

    /** Where the early search failed, it is repeated, since a file that was imported before may be absent by right. */
    List<SourceFile> files(Collection<String> importedBefore) {
        return files.thenApply(Optional::of)
                .exceptionally(fault -> Optional.empty())
                .join()
                .orElseGet(() -> FileFinder.find(job, importedBefore));
    }

    PdfReport report() {
        return report.join();
    }
}
