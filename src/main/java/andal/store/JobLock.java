package andal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The right to work on a job. The system releases it when the process ends, however that happens. */
public final class JobLock implements AutoCloseable {
    /** Closing any channel to a file drops the whole process's lock on it, so a second one is never opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private JobLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Throws {@link JobBusyException} at once if another has it. */
    public static JobLock acquire(JobFolders folders) throws IOException {
        Path file = Files.createDirectories(folders.state()).toRealPath().resolve("run.lock");
        if (!HELD.add(file)) {
            throw new JobBusyException(folders);
        }
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw new JobBusyException(folders);
            }
            return new JobLock(file, channel);
        } catch (IOException | RuntimeException notHeld) {
            HELD.remove(file);
            throw notHeld;
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(file);
        }
    }
}
