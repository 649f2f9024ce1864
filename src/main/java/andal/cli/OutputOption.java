package andal.cli;

import andal.archive.ArchiveFinder;
import andal.archive.JobClaim;
import andal.archive.Recovery;
import andal.plant.JobSettings;
import andal.store.Database;
import andal.store.JobFolders;
import andal.store.JobLock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The {@code --output} option that several commands share. */
final class OutputOption {
    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "The folder of the archives and the database (default: output).")
    private Path folder = Path.of("output");

    Path folder() {
        return folder;
    }

    JobFolders of(JobSettings job) {
        return new JobFolders(folder, job.name());
    }

    /** Whether there is a database, or archives to rebuild it from. */
    boolean hasRun(JobSettings job) throws IOException {
        return Database.exists(of(job))
                || !ArchiveFinder.periods(of(job).archives()).isEmpty();
    }

    /** Gives a command the job's database, under the job's lock. */
    void withDatabase(JobSettings job, Consumer<Database> command) throws IOException {
        JobLock lock = JobLock.acquire(of(job));
        try (lock) {
            new JobClaim(job, of(job)).check();
            try (Database database = Database.open(of(job))) {
                Recovery.run(job, of(job), database);
                command.accept(database);
            }
        }
    }
}
