package andal.cli;

import andal.store.JobFolders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.logging.Formatter;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** The log file of one run, which takes all that the program and its libraries log while it is open. */
final class RunLog extends StreamHandler implements AutoCloseable {
    private static final DateTimeFormatter FILE_NAME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Path file;

    private RunLog(Path file) throws IOException {
        super(Files.newOutputStream(file), new Formatter() {
            @Override
            public String format(LogRecord entry) {
                return entry.getInstant() + " " + entry.getLevel() + " " + formatMessage(entry) + "\n"
                        + (entry.getThrown() == null ? "" : ExceptionUtils.getStackTrace(entry.getThrown()));
            }
        });
        this.file = file;
    }

    static RunLog open(JobFolders folders) throws IOException {
        RunLog log =
                new RunLog(Files.createDirectories(folders.logs()).resolve(FILE_NAME.format(Instant.now()) + ".log"));
        log.setEncoding(StandardCharsets.UTF_8.name());
        // A full disk is reported once, by the run, and not by the logger on the console.
        log.setErrorManager(new java.util.logging.ErrorManager() {
            @Override
            public synchronized void error(String message, Exception fault, int code) {}
        });
        Logger.getLogger("").addHandler(log);
        return log;
    }

    Path file() {
        return file;
    }

    /** Flushed at once, so that the log of a killed run shows how far it came. */
    @Override
    public synchronized void publish(LogRecord entry) {
        super.publish(entry);
        flush();
    }

    @Override
    public synchronized void close() {
        Logger.getLogger("").removeHandler(this);
        super.close();
    }
}
