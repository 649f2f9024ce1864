package andal.cli;

import andal.plant.BadInputException;
import andal.store.JobBusyException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** A fault as the user hears of it: one message and an exit status, never a stack trace. */
record Failure(int status, String message) {
    /** The log is where the details went, if anywhere. */
    static Failure of(Throwable fault, @Nullable Path log) {
        List<Throwable> chain = ExceptionUtils.getThrowableList(fault);
        for (Throwable cause : chain) {
            if (cause instanceof BadInputException) {
                return new Failure(Exit.BAD_INPUT, String.valueOf(cause.getMessage()));
            }
            if (cause instanceof JobBusyException) {
                return new Failure(Exit.BUSY, String.valueOf(cause.getMessage()));
            }
        }
        return new Failure(Exit.INTERNAL_FAILURE, explain(chain) + (log == null ? "" : " Details: " + log));
    }

    int report(Terminal terminal) {
        terminal.warn("andal: " + message);
        return status;
    }

    private static String explain(List<Throwable> chain) {
        if (chain.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            return "Out of memory. Allow more, as in JAVA_OPTS=-Xmx4g, and run again.";
        }
        Optional<Throwable> disk =
                chain.stream().filter(IOException.class::isInstance).reduce((outer, inner) -> inner);
        if (disk.isPresent()) {
            return "Cannot read or write a file (" + describe(disk.get())
                    + "). Check the free space and the permissions of the output folder, and run again. Earlier archives are unharmed.";
        }
        String root = ExceptionUtils.getRootCauseMessage(chain.get(0))
                .lines()
                .findFirst()
                .orElse("");
        return chain.stream().anyMatch(SQLException.class::isInstance)
                ? "The job's database cannot be used (" + root
                        + "). Check the free space and the permissions of the output folder; if the file is damaged, restore it from a backup, or delete the job's folder in _state, and the next run rebuilds it from the archives."
                : "Internal failure: " + root + ".";
    }

    /** These exceptions' messages hold only the path. */
    static String describe(Throwable fault) {
        if (fault instanceof AccessDeniedException) {
            return fault.getMessage() + ": permission denied";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return fault.getMessage() + ": a file is in the way";
        }
        return fault.getMessage() + (fault instanceof NoSuchFileException ? ": no such file or folder" : "");
    }
}
