package andal.cli;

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

    /** Gives a command the job's existing database, under the job's lock. */
    void withDatabase(JobSettings job, Consumer<Database> command) throws IOException {
        JobLock lock = JobLock.acquire(of(job));
        try (lock;
                Database database = Database.open(of(job))) {
            command.accept(database);
        }
    }
}
