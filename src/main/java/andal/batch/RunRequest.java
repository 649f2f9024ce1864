package andal.batch;

import andal.job.JobFile;
import andal.mail.Postman;
import andal.store.JobFolders;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * What to run.
 *
 * @param mail null where nothing is to be sent
 */
public record RunRequest(
        JobFile job,
        YearMonth period,
        JobFolders folders,
        @Nullable Postman mail,
        Progress progress) {}
