package andal.archive;

import andal.hashing.FileSums;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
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

    /** The waiting for the disk is left to a thread of its own, which ends when it is idle. */
    private final Underway syncing =
            new Underway(new ThreadPoolExecutor(0, 1, 100, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>()));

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
        write(name, disk -> {
            OutputStream out = new BufferedOutputStream(disk, 1 << 16);
            content.writeTo(out);
            out.flush();
        });
        added(name, FileSums.of(folder.resolve(name)).sha256());
    }

    /** An input, whose checksum is known. If an earlier archive has it, the two share one file on disk. */
    void addInput(String name, SourceFile source) throws IOException {
        Optional<Path> earlier = shelf.plain(source.sha256(), source.content());
        if (earlier.isEmpty() || !Disk.link(folder.resolve(name), earlier.get())) {
            write(name, disk -> disk.write(source.content().get()));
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
                onDisk.put(piece, FileSums.of(folder.resolve(piece)).sha256());
            }
        }
        checksums.put(name, source.sha256());
    }

    private void write(String name, Content content) throws IOException {
        Path file = folder.resolve(name);
        Disk.writeUnsynced(file, content);
        syncing.begin(() -> Disk.syncFile(file));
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
        try (Underway writing = new Underway(writers)) {
            parts.forEach(writing::begin);
        } finally {
            writers.shutdown();
        }
    }

    /** Writes a part while this thread does other work, and likewise returns only when both have ended. */
    public void addBeside(Part part, Runnable work) throws IOException {
        try (Underway writing = new Underway(ForkJoinPool.commonPool())) {
            writing.begin(part);
            work.run();
        }
    }

    public Map<String, String> checksums() {
        return new TreeMap<>(checksums);
    }

    /** Adds the manifest and the sums, and moves the whole into place. */
    public void publish(byte[] manifest) throws IOException {
        add(Manifest.FILE, manifest);
        add(Sums.FILE, Sums.text(onDisk));
        syncing.close();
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
