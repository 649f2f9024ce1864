package andal.store;

/** Another process holds the job. */
public final class JobBusyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    JobBusyException(JobFolders folders) {
        super("Another run holds the job \"" + folders.jobName() + "\" in " + folders.output()
                + ". Try again when it has finished.");
    }
}
