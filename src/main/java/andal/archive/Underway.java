package andal.archive;

import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;

/** Work on files that other threads do. Safe for several threads. */
final class Underway implements AutoCloseable {
    private final Executor threads;
    private final Queue<FutureTask<?>> tasks = new ConcurrentLinkedQueue<>();

    Underway(Executor threads) {
        this.threads = threads;
    }

    void begin(ArchiveDraft.Part part) {
        FutureTask<?> task = new FutureTask<>(() -> {
            part.add();
            return part;
        });
        tasks.add(task);
        threads.execute(task);
    }

    /** Waits for all that was begun, and only then throws the first fault. */
    @Override
    public void close() throws IOException {
        Throwable first = null;
        for (FutureTask<?> task = tasks.poll(); task != null; task = tasks.poll()) {
            try {
                task.get();
            } catch (ExecutionException failed) {
                first = first == null ? failed.getCause() : first;
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(interrupted);
            }
        }
        if (first instanceof IOException disk) {
            throw disk;
        }
        if (first != null) {
            throw first instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(first);
        }
    }
}
