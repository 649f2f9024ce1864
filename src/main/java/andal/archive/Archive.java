package andal.archive;

import andal.plant.Checksum;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * An archive on disk whose manifest can be read.
 *
 * @param sha256 that of the manifest, which stands for the whole archive
 */
public record Archive(Path folder, Manifest manifest, String sha256) {
    /** Empty if the manifest is missing or damaged. */
    public static Optional<Archive> at(Path folder) {
        try {
            byte[] json = Files.readAllBytes(folder.resolve(Manifest.FILE));
            return Optional.of(
                    new Archive(folder, Manifest.parse(new String(json, StandardCharsets.UTF_8)), Checksum.of(json)));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    /** Those in a job's folder, in the order in which they say they were made. */
    static List<Archive> ofJob(Path jobFolder) throws IOException {
        List<Archive> archives = new ArrayList<>();
        ArchiveFinder.ofJob(jobFolder).forEach(folder -> at(folder).ifPresent(archives::add));
        archives.sort(Comparator.comparingInt(archive -> archive.manifest.sequence()));
        return archives;
    }

    /** Such as {@code 2024-01/r1}, by its manifest. */
    String place() {
        return manifest.period() + "/r" + manifest.revision();
    }

    /** A file's content, packed or not. It fails unless that is what the manifest vouches for. */
    public byte[] read(String name) throws IOException {
        return read(name, new Pieces(folder));
    }

    byte[] read(String name, Pieces pieces) throws IOException {
        String expected = manifest.files().get(name);
        if (expected == null) {
            throw new IOException(name + " is not in the manifest");
        }
        Path file = file(name);
        byte[] content =
                !Files.exists(file) && pieces.has(expected) ? pieces.unpack(expected) : Files.readAllBytes(file);
        if (!Checksum.of(content).equals(expected)) {
            throw new IOException(name + " has changed");
        }
        return content;
    }

    /** An archive may have been tampered with, so the names in it are not trusted to stay inside it. */
    Path file(String name) throws IOException {
        Path root = folder.toRealPath();
        Path file = root.resolve(name).normalize();
        if (!(Files.exists(file) ? file.toRealPath() : file).startsWith(root)) {
            throw new IOException(name + " points outside the archive");
        }
        return file;
    }
}
