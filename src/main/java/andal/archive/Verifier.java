package andal.archive;

import andal.plant.Checksum;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks an archive's files against its sums and its manifest, and its manifest against its neighbours in the chain. */
public final class Verifier {
    private static final Pattern SUM_LINE = Pattern.compile("([0-9a-f]{64}) [ *](.+)");

    private final Map<Path, List<Neighbour>> byJob = new HashMap<>();

    /** The archive passes if there are no problems. */
    public record Examination(@Nullable String manifestSha256, List<String> problems, List<String> notes) {}

    private record Neighbour(String place, String sha256, Manifest.@Nullable Link previous) {}

    /**
     * Examines one archive.
     *
     * @param alone whether it was asked for by itself, so that with no neighbours it is a copy and not a broken chain
     */
    public Examination examine(Path archive, boolean alone, boolean recompute) throws IOException {
        Map<String, String> actual = checksums(archive);
        Set<String> problems = new LinkedHashSet<>();
        List<String> notes = new ArrayList<>();
        if (actual.remove(ArchiveDraft.SUMS) == null) {
            problems.add(ArchiveDraft.SUMS + " is missing");
        } else {
            compare(listedSums(archive, problems), actual, problems);
        }
        String sha256 = actual.remove(Manifest.FILE);
        Manifest manifest = manifest(archive);
        if (sha256 == null || manifest == null) {
            problems.add(Manifest.FILE + (sha256 == null ? " is missing" : " cannot be read"));
            return new Examination(sha256, List.copyOf(problems), notes);
        }
        compare(manifest.files(), actual, problems);
        checkChain(archive, manifest, sha256, alone, problems, notes);
        if (recompute) {
            problems.addAll(Recomputation.differences(archive, manifest));
        }
        return new Examination(sha256, List.copyOf(problems), notes);
    }

    private static void compare(Map<String, String> expected, Map<String, String> actual, Set<String> problems) {
        expected.forEach((name, sum) -> {
            if (!Objects.equals(sum, actual.get(name))) {
                problems.add(name + (actual.containsKey(name) ? " has changed" : " is missing"));
            }
        });
        actual.keySet().stream()
                .filter(name -> !expected.containsKey(name))
                .forEach(name -> problems.add(name + " was added"));
    }

    private void checkChain(
            Path archive, Manifest manifest, String sha256, boolean alone, Set<String> problems, List<String> notes)
            throws IOException {
        String place = place(manifest.period(), manifest.revision());
        boolean inPlace = ArchiveFinder.isInPlace(archive);
        if (inPlace && !ArchiveFinder.place(archive).equals(place)) {
            problems.add("its manifest says that it is " + place + ", so it was moved or copied here");
        }
        List<Neighbour> neighbours = inPlace
                ? neighbours(
                        archive.toAbsolutePath().normalize().resolveSibling("").resolveSibling(""))
                : List.of();
        for (Neighbour later : neighbours) {
            Manifest.Link link = later.previous();
            if (link != null
                    && place(link.period(), link.revision()).equals(place)
                    && !link.sha256().equals(sha256)) {
                problems.add(Manifest.FILE + " has changed since " + later.place() + " recorded its checksum");
            }
        }
        Manifest.Link link = manifest.previous();
        if (link != null) {
            String before = place(link.period(), link.revision());
            Optional<Neighbour> found = neighbours.stream()
                    .filter(neighbour -> neighbour.place().equals(before))
                    .findFirst();
            if (found.isEmpty() && (!inPlace || (alone && neighbours.size() == 1))) {
                notes.add("it stands alone here, so its link to " + before + " is not checked");
            } else if (found.isEmpty()) {
                problems.add("missing link: the archive before it in the chain, " + before + ", is not there");
            } else if (!found.get().sha256().equals(link.sha256())) {
                problems.add("broken link: the manifest of " + before + " is not the one that this archive recorded");
            }
        }
    }

    private List<Neighbour> neighbours(Path jobFolder) throws IOException {
        List<Neighbour> neighbours = byJob.get(jobFolder);
        if (neighbours == null) {
            neighbours = new ArrayList<>();
            for (Path archive : ArchiveFinder.ofJob(jobFolder)) {
                Manifest manifest = manifest(archive);
                if (manifest != null) {
                    neighbours.add(new Neighbour(
                            ArchiveFinder.place(archive),
                            checksum(archive.resolve(Manifest.FILE)),
                            manifest.previous()));
                }
            }
            byJob.put(jobFolder, neighbours);
        }
        return neighbours;
    }

    private static String place(YearMonth period, int revision) {
        return period + "/r" + revision;
    }

    private static @Nullable Manifest manifest(Path archive) {
        try {
            return Manifest.read(archive);
        } catch (IOException | RuntimeException damaged) {
            return null;
        }
    }

    private static Map<String, String> listedSums(Path archive, Set<String> problems) throws IOException {
        Map<String, String> sums = new TreeMap<>();
        new String(Files.readAllBytes(archive.resolve(ArchiveDraft.SUMS)), StandardCharsets.UTF_8)
                .lines()
                .map(SUM_LINE::matcher)
                .forEach(line -> {
                    if (!line.matches() || sums.put(line.group(2), line.group(1)) != null) {
                        problems.add(ArchiveDraft.SUMS + " has changed");
                    }
                });
        return sums;
    }

    /** A link in an archive is not followed, and so counts as a changed file. */
    private static Map<String, String> checksums(Path archive) throws IOException {
        Map<String, String> sums = new TreeMap<>();
        Path root = archive.toRealPath();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                sums.put(
                        root.relativize(file)
                                .toString()
                                .replace(file.getFileSystem().getSeparator(), "/"),
                        Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) ? checksum(file) : "");
            }
        }
        return sums;
    }

    static String checksum(Path file) throws IOException {
        MessageDigest digest = Checksum.start();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return Checksum.finish(digest);
    }
}
