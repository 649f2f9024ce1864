package andal.archive;

import andal.ingest.SourceFile;
import andal.store.JobFolders;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** An archive in the making. It is written out of sight, and appears whole by one rename. */
public final class ArchiveDraft {
    public static final String REPORT = "report.pdf";
    public static final String RESULTS = "results.json";
    public static final String WORKBOOK = "results.xlsx";
    public static final String LIVES = "lives.csv";
    public static final String FINDINGS = "findings.csv";
    static final String PLAN = "plan.csv";
    static final String CALENDAR = "plan.ics";

    private final Path staging;
    private final Path folder;
    private final Path target;
    private final Map<String, String> checksums = new ConcurrentHashMap<>();
    /** These differ from the checksums by the files that are packed, and their pieces. */
    private final Map<String, String> onDisk = new ConcurrentHashMap<>();

    private final Shelf shelf;

    /** Writes a file's content, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Adds one or more files to a draft. */
    @FunctionalInterface
    public interface Part {
        void add() throws IOException;
    }

    public ArchiveDraft(JobFolders folders, YearMonth period, int revision) throws IOException {
        discard(folders);
        this.staging = staging(folders);
        this.target = folders.archive(period, revision);
        this.folder = Files.createDirectories(staging.resolve("r" + revision));
        this.shelf = new Shelf(Archive.ofJob(folders.archives()));
    }

    /** Removes what a failed or killed run left. */
    public static void discard(JobFolders folders) throws IOException {
        if (Files.exists(staging(folders))) {
            PathUtils.deleteDirectory(staging(folders));
        }
    }

    static Path staging(JobFolders folders) {
        return folders.state().resolve("staging");
    }

    /** Safe for several threads. The name is the program's own, never a user's text. */
    public void add(String name, Content content) throws IOException {
        Disk.write(folder.resolve(name), disk -> {
            OutputStream out = new BufferedOutputStream(disk, 1 << 16);
            content.writeTo(out);
            out.flush();
        });
        added(name, FileChecksum.of(folder.resolve(name)));
    }

    /** An input, whose checksum is known. If an earlier archive has it, the two share one file on disk. */
    void addInput(String name, SourceFile source) throws IOException {
        Optional<Path> earlier = shelf.plain(source.sha256(), source.content());
        if (earlier.isEmpty() || !Disk.link(folder.resolve(name), earlier.get())) {
            Disk.write(folder.resolve(name), disk -> disk.write(source.content().get()));
        }
        added(name, source.sha256());
    }

    /** An earlier version of a log, which stays packed if it already is. */
    void addOldInput(String name, SourceFile source) throws IOException {
        Pieces pieces = shelf.packed(source.sha256()).orElse(null);
        if (pieces == null) {
            addInput(name, source);
            return;
        }
        for (String piece : pieces.needed(source.sha256())) {
            if (!onDisk.containsKey(piece)) {
                Disk.linkOrCopy(folder.resolve(piece), pieces.archive().resolve(piece));
                onDisk.put(piece, FileChecksum.of(folder.resolve(piece)));
            }
        }
        checksums.put(name, source.sha256());
    }

    private void added(String name, String sha256) {
        checksums.put(name, sha256);
        onDisk.put(name, sha256);
    }

    public void add(String name, byte[] content) throws IOException {
        add(name, out -> out.write(content));
    }

    public Part file(String name, Content content) {
        return () -> add(name, content);
    }

    /** Writes the parts side by side, and returns only when all have ended, so that none is still writing after a failure. */
    public void addAll(List<Part> parts) throws IOException {
        ExecutorService writers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<Callable<Part>> tasks = parts.stream()
                    .<Callable<Part>>map(part -> () -> {
                        part.add();
                        return part;
                    })
                    .toList();
            for (Future<Part> written : writers.invokeAll(tasks)) {
                written.get();
            }
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof IOException disk) {
                throw disk;
            }
            throw failed.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(failed.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        } finally {
            writers.shutdown();
        }
    }

    public Map<String, String> checksums() {
        return new TreeMap<>(checksums);
    }

    /** Adds the manifest and the sums, and moves the whole into place. */
    public void publish(byte[] manifest) throws IOException {
        add(Manifest.FILE, manifest);
        add(Sums.FILE, Sums.text(onDisk));
        try (Stream<Path> all = Files.walk(staging)) {
            all.filter(Files::isDirectory).forEach(Disk::sync);
        }
        Path period = target.resolveSibling("");
        Files.createDirectories(period.resolveSibling(""));
        // A period's first revision brings its folder along, so that not even an empty one can be left behind.
        boolean first = !Files.exists(period);
        Files.move(first ? staging : folder, first ? period : target, StandardCopyOption.ATOMIC_MOVE);
        Disk.sync(first ? period.resolveSibling("") : period);
        Files.deleteIfExists(staging);
    }
}
