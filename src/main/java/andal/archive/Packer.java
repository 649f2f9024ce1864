package andal.archive;

import andal.hashing.FileSums;
import andal.plant.Checksum;
import andal.store.Delta;
import andal.store.Gzip;
import andal.store.JobFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the disk's growth linear. The lives, the findings and an export that grows repeat all history every month, so once a
 * large one is out of date it is replaced by its difference from the one before. What a manifest vouches for stays the same.
 */
public final class Packer {
    /** Below this, ten years of plain copies cost too little to be worth an unfamiliar layout. */
    public static final int SMALLEST_FILE = 500_000;
    /** The newest archives, and the newest versions of a log in them, stay as scripts and people expect to find them. */
    private static final int KEPT_PLAIN = 2;

    private final JobFolders folders;
    private final int smallestFile;
    private final Map<String, Path> packedIn = new HashMap<>();
    private final Map<String, String> lastOfSeries = new HashMap<>();

    /** One month's state of a file that recurs: a series is named by the file's name. */
    private record Member(String series, String name, String sha256) {}

    Packer(JobFolders folders, int smallestFile) {
        this.folders = folders;
        this.smallestFile = smallestFile;
    }

    /** The caller holds the job's lock. An archive verifies at every moment of this, so it may be killed. */
    public static void pack(JobFolders folders) throws IOException {
        new Packer(folders, SMALLEST_FILE).run();
    }

    /** Writes a copy of an archive, with every file plain, into a new folder. */
    public static void unpack(Archive archive, Path target) throws IOException {
        Map<String, String> sums = new TreeMap<>(archive.manifest().files());
        Pieces pieces = new Pieces(archive.folder());
        for (String name : sums.keySet()) {
            byte[] content = archive.read(name, pieces);
            Path inside = archive.folder().toRealPath().relativize(archive.file(name));
            Disk.write(target.resolve(inside), out -> out.write(content));
        }
        for (String name : List.of(Manifest.FILE, Signatures.FILE)) {
            if (Files.exists(archive.file(name))) {
                sums.put(
                        name,
                        FileSums.of(Files.copy(archive.file(name), target.resolve(name)))
                                .sha256());
            }
        }
        Files.write(target.resolve(Sums.FILE), Sums.text(sums));
    }

    void run() throws IOException {
        // Release 1.0.0 must still be able to recompute its own archives, and knows no pieces.
        List<Archive> archives = Archive.ofJob(folders.archives()).stream()
                .filter(archive -> !Release.FIRST.equals(archive.manifest().programVersion()))
                .toList();
        Set<String> current = current(archives);
        try {
            for (Archive archive : archives) {
                for (Member member : members(archive)) {
                    Path file = archive.file(member.name());
                    if (Files.exists(file)
                            && Files.size(file) >= smallestFile
                            && !current.contains(member.sha256())
                            && isWritable(archive.folder())
                            && isWritable(file.resolveSibling(""))) {
                        replace(archive, member);
                    }
                    if (!Files.exists(file) && new Pieces(archive.folder()).has(member.sha256())) {
                        packedIn.put(member.sha256(), archive.folder());
                        lastOfSeries.put(member.series(), member.sha256());
                    }
                }
            }
        } finally {
            ArchiveDraft.discard(folders);
        }
    }

    /** An administrator may have made an archive read-only, which holds for the superuser too. */
    private static boolean isWritable(Path folder) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
        return Files.isWritable(folder)
                && (posix == null || posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE));
    }

    /** The checksums of what stays plain. A reissue of old months does not put the latest month out of date. */
    private static Set<String> current(List<Archive> archives) {
        List<Archive> recent = new ArrayList<>(last(archives));
        recent.addAll(last(archives.stream()
                .sorted(Comparator.comparing(archive -> archive.manifest().period()))
                .toList()));
        Set<String> current = new HashSet<>();
        for (Archive archive : recent) {
            Map<String, List<String>> series = new HashMap<>();
            members(archive)
                    .forEach(member -> series.computeIfAbsent(member.series(), none -> new ArrayList<>())
                            .add(member.sha256()));
            series.values().forEach(sums -> current.addAll(last(sums)));
        }
        return current;
    }

    private static <T> List<T> last(List<T> items) {
        return items.subList(Math.max(0, items.size() - KEPT_PLAIN), items.size());
    }

    /** None where the index is damaged: such an archive is evidence, and is left as it is. */
    private static List<Member> members(Archive archive) {
        Map<String, String> sums = archive.manifest().files();
        try {
            List<Member> members = new ArrayList<>();
            for (String table : List.of(ArchiveDraft.LIVES, ArchiveDraft.FINDINGS)) {
                members.add(new Member("/" + table, table, Objects.requireNonNull(sums.get(table))));
            }
            for (ArchivedInputs.Stored log : ArchivedInputs.of(archive).everyLog()) {
                members.add(new Member(log.name(), log.inArchive(), Objects.requireNonNull(sums.get(log.inArchive()))));
            }
            return members;
        } catch (IOException | RuntimeException damaged) {
            return List.of();
        }
    }

    /** The pieces come first, then the new sums, and the plain file goes last. */
    private void replace(Archive archive, Member member) throws IOException {
        Path folder = archive.folder();
        byte[] content = Files.readAllBytes(archive.file(member.name()));
        if (!Checksum.of(content).equals(member.sha256()) || !Files.exists(folder.resolve(Sums.FILE))) {
            return;
        }
        Sums sums = Sums.read(folder);
        Pieces pieces = new Pieces(folder);
        if (!pieces.has(member.sha256())) {
            addPieces(folder, member, content);
        }
        if (sums.wellFormed() && Arrays.equals(pieces.unpack(member.sha256()), content)) {
            Map<String, String> listed = new TreeMap<>(sums.byName());
            listed.remove(member.name());
            for (String piece : pieces.needed(member.sha256())) {
                if (!listed.containsKey(piece)) {
                    listed.put(piece, FileSums.of(folder.resolve(piece)).sha256());
                }
            }
            Disk.sync(folder.resolve(Pieces.whole(member.sha256())).resolveSibling(""));
            put(folder.resolve(Sums.FILE), Sums.text(listed));
            Disk.sync(folder);
            Files.delete(archive.file(member.name()));
        }
    }

    private void addPieces(Path folder, Member member, byte[] content) throws IOException {
        String sum = member.sha256();
        if (packedElsewhere(sum) != null) {
            share(sum, folder);
            return;
        }
        String baseSum = lastOfSeries.getOrDefault(member.series(), "");
        byte[] base = packedElsewhere(baseSum);
        byte[] delta = base == null ? null : Delta.between(base, content);
        if (delta == null) {
            put(folder.resolve(Pieces.whole(sum)), Gzip.pack(content));
        } else {
            share(baseSum, folder);
            put(folder.resolve(Pieces.delta(sum)), Pieces.withBase(baseSum, delta));
        }
    }

    /** Null unless an earlier archive's pieces give that very content. */
    private byte @Nullable [] packedElsewhere(String sha256) {
        Path archive = packedIn.get(sha256);
        try {
            byte[] content = archive == null ? null : new Pieces(archive).unpack(sha256);
            return content != null && Checksum.of(content).equals(sha256) ? content : null;
        } catch (IOException damaged) {
            return null;
        }
    }

    private void share(String sha256, Path folder) throws IOException {
        Path from = Objects.requireNonNull(packedIn.get(sha256));
        for (String piece : new Pieces(from).needed(sha256)) {
            if (!Files.exists(folder.resolve(piece)) && !Disk.link(folder.resolve(piece), from.resolve(piece))) {
                put(folder.resolve(piece), Files.readAllBytes(from.resolve(piece)));
            }
        }
    }

    /** Written out of sight, so that it appears whole. */
    private void put(Path file, byte[] content) throws IOException {
        Path draft = ArchiveDraft.staging(folders).resolve("piece");
        Disk.write(draft, out -> out.write(content));
        Files.createDirectories(file.resolveSibling(""));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
