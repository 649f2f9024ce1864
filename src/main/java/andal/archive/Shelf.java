package andal.archive;

import andal.plant.Checksum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The inputs that a job's archives already hold, by checksum. Each is checked before it is handed out, so damage does not spread. */
final class Shelf {
    /** Newest first. */
    private final Map<String, List<Copy>> copies = new HashMap<>();

    private Pieces lastPieces = new Pieces(Path.of(""));

    private record Copy(Archive archive, String name) {}

    Shelf(List<Archive> archives) {
        for (Archive archive : archives) {
            archive.manifest().files().forEach((name, sum) -> {
                if (name.startsWith(ArchivedInputs.FOLDER)) {
                    copies.computeIfAbsent(sum, none -> new ArrayList<>()).add(0, new Copy(archive, name));
                }
            });
        }
    }

    /** The newest plain copy, if it still has this content. Comparing is far quicker than hashing. */
    Optional<Path> plain(String sha256, Supplier<byte[]> content) {
        try {
            for (Copy copy : copies.getOrDefault(sha256, List.of())) {
                Path file = copy.archive().file(copy.name());
                if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                    return Arrays.equals(Files.readAllBytes(file), content.get())
                            ? Optional.of(file)
                            : Optional.empty();
                }
            }
            return Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** The pieces of the newest copy, if that is packed and sound. */
    Optional<Pieces> packed(String sha256) {
        return copies.getOrDefault(sha256, List.of()).stream()
                .limit(1)
                .map(this::pieces)
                .filter(pieces -> {
                    try {
                        return pieces.has(sha256)
                                && Checksum.of(pieces.unpack(sha256)).equals(sha256);
                    } catch (IOException damaged) {
                        return false;
                    }
                })
                .findFirst();
    }

    /** From any archive in which it is sound. */
    Optional<byte[]> content(String sha256) {
        return copies.getOrDefault(sha256, List.of()).stream()
                .map(this::read)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<byte[]> read(Copy copy) {
        try {
            return Optional.of(copy.archive().read(copy.name(), pieces(copy)));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    private Pieces pieces(Copy copy) {
        if (!lastPieces.archive().equals(copy.archive().folder())) {
            lastPieces = new Pieces(copy.archive().folder());
        }
        return lastPieces;
    }
}
