package andal.archive;

import andal.hashing.FileSums;
import andal.plant.Checksum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks an archive's files against its sums and its manifest. */
final class Seal {
    /** By the file system's own key, so that a file which many archives share is read once. */
    private final Map<Object, String> known = new HashMap<>();

    /** The archive is null where its manifest cannot be read. */
    Set<String> problems(Path folder, @Nullable Archive archive) throws IOException {
        Map<String, String> onDisk = checksums(folder);
        Set<String> problems = new LinkedHashSet<>();
        Pieces pieces = new Pieces(folder);
        Map<String, String> vouched =
                archive == null ? Map.of() : archive.manifest().files();
        // Packing that was cut short leaves a file beside its pieces, with only one of the two in the sums.
        Set<String> twice = new HashSet<>(vouched.keySet());
        twice.removeIf(name -> !onDisk.containsKey(name) || !pieces.has(String.valueOf(vouched.get(name))));
        if (onDisk.remove(Sums.FILE) == null) {
            problems.add(Sums.FILE + " is missing");
        } else {
            Sums sums = Sums.read(folder);
            if (!sums.wellFormed()) {
                problems.add(Sums.FILE + " has changed");
            }
            Map<String, String> listed = new TreeMap<>(onDisk);
            listed.keySet()
                    .removeIf(name -> !sums.byName().containsKey(name)
                            && (twice.contains(name) || (Pieces.isPiece(name) && isSound(pieces, name))));
            compare(sums.byName(), listed, problems);
        }
        if (archive == null) {
            problems.add(Manifest.FILE + (onDisk.containsKey(Manifest.FILE) ? " cannot be read" : " is missing"));
            return problems;
        }
        compare(vouched, unpacked(onDisk, vouched, pieces), problems);
        return problems;
    }

    /** The checksums of the files as the manifest sees them: with packed files in place of their pieces. */
    private static Map<String, String> unpacked(
            Map<String, String> onDisk, Map<String, String> vouched, Pieces pieces) {
        Map<String, String> files = new TreeMap<>(onDisk);
        files.keySet().removeAll(Set.of(Manifest.FILE, Signatures.FILE));
        vouched.forEach((name, sum) -> {
            if (!onDisk.containsKey(name) && pieces.has(String.valueOf(sum))) {
                files.put(name, unpackedChecksum(pieces, sum));
                pieces.reached(sum).forEach(files::remove);
            }
        });
        files.keySet().removeIf(name -> Pieces.isPiece(name) && isSound(pieces, name));
        return files;
    }

    private static boolean isSound(Pieces pieces, String name) {
        String sum = name.substring(name.indexOf('/') + 1, name.indexOf('.'));
        return unpackedChecksum(pieces, sum).equals(sum);
    }

    private static String unpackedChecksum(Pieces pieces, String sha256) {
        try {
            return Checksum.of(pieces.unpack(sha256));
        } catch (IOException damaged) {
            return "";
        }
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

    /** A symbolic link in an archive is not followed, and so counts as a changed file. */
    private Map<String, String> checksums(Path archive) throws IOException {
        Map<String, String> sums = new TreeMap<>();
        Path root = archive.toRealPath();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                sums.put(
                        root.relativize(file)
                                .toString()
                                .replace(file.getFileSystem().getSeparator(), "/"),
                        checksum(file));
            }
        }
        return sums;
    }

    private String checksum(Path file) throws IOException {
        BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        Object key = List.of(Objects.requireNonNullElse(facts.fileKey(), file), facts.size(), facts.lastModifiedTime());
        String sum = facts.isRegularFile() ? known.get(key) : "";
        if (sum == null) {
            sum = FileSums.of(file).sha256();
            known.put(key, sum);
        }
        return sum;
    }
}
