package andal.store;

import java.nio.file.Path;
import java.time.YearMonth;

/** Where a job's files lie under the output folder. A job's name cannot start with an underscore. */
public record JobFolders(Path output, String jobName) {
    public static final String STATE = "_state";

    public Path archives() {
        return output.resolve(jobName);
    }

    public Path archive(YearMonth period, int revision) {
        return archives().resolve(period.toString()).resolve("r" + revision);
    }

    public Path state() {
        return output.resolve(STATE).resolve(jobName);
    }

    public Path logs() {
        return output.resolve("_logs").resolve(jobName);
    }
}
