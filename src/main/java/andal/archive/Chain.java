package andal.archive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A job's archives, which must form one line: each follows exactly one other, and takes the next number. */
final class Chain {
    private final List<Archive> archives;
    private final Map<String, Archive> bySha256 = new HashMap<>();
    private final Set<String> followed = new HashSet<>();

    /** In the order of their sequence numbers. */
    Chain(List<Archive> archives) {
        this.archives = archives;
        archives.forEach(archive -> bySha256.putIfAbsent(archive.sha256(), archive));
        archives.forEach(archive -> before(archive).ifPresent(earlier -> followed.add(earlier.sha256())));
    }

    List<Archive> archives() {
        return archives;
    }

    /** The one that was made last. */
    Optional<Archive> end() {
        return archives.stream().filter(this::isInStep).reduce((earlier, later) -> later);
    }

    /** Whether its number is the one after that of the archive which it follows, as far as that can be seen here. */
    boolean isInStep(Archive archive) {
        int sequence = archive.manifest().sequence();
        return archive.manifest().previous() == null
                ? sequence == 1
                : before(archive)
                        .map(earlier -> sequence == earlier.manifest().sequence() + 1)
                        .orElse(sequence > 1);
    }

    Optional<Archive> before(Archive archive) {
        Manifest.Link link = archive.manifest().previous();
        return Optional.ofNullable(link == null ? null : bySha256.get(link.sha256()));
    }

    /** The checksums of the trusted archives and of all that their links lead back to. */
    Set<String> vouchedBy(Predicate<Archive> trusted) {
        Set<String> vouched = new HashSet<>();
        for (int i = archives.size() - 1; i >= 0; i--) {
            Archive archive = archives.get(i);
            if (vouched.contains(archive.sha256()) || trusted.test(archive)) {
                vouched.add(archive.sha256());
                before(archive).ifPresent(earlier -> vouched.add(earlier.sha256()));
            }
        }
        return vouched;
    }

    /** Whether its links lead back to an archive with one of these checksums. */
    boolean descendsFrom(Archive archive, Set<String> checksums) {
        return vouchedBy(other -> other.sha256().equals(archive.sha256())).stream()
                .anyMatch(checksums::contains);
    }

    /** All but a missing link, which is no fault in an archive that was copied by itself. */
    List<String> problems(Archive archive) {
        List<String> problems = new ArrayList<>();
        Manifest manifest = archive.manifest();
        if ((manifest.previous() == null) != (manifest.sequence() == 1) || manifest.sequence() < 1) {
            problems.add("it is number " + manifest.sequence() + " of its chain, but names "
                    + (manifest.previous() == null ? "no" : "an") + " archive before it");
        }
        for (Archive other : archives) {
            if (!other.sha256().equals(archive.sha256())) {
                againstLinks(archive, other)
                        .or(() -> againstNumbers(archive, other))
                        .ifPresent(problems::add);
            }
        }
        return problems;
    }

    /** Whether the archive that it names as the one before it lies here, sound or not. */
    boolean hasPlaceBefore(Archive archive) {
        return archives.stream().anyMatch(other -> names(archive, other));
    }

    private static Optional<String> againstLinks(Archive archive, Archive other) {
        if (names(other, archive) && !follows(other, archive)) {
            return Optional.of(Manifest.FILE + " has changed since " + place(other) + " recorded its checksum");
        }
        if (names(archive, other) && !follows(archive, other)) {
            return Optional.of(
                    "broken link: the manifest of " + place(other) + " is not the one that this archive recorded");
        }
        if (follows(archive, other)
                && archive.manifest().sequence() != other.manifest().sequence() + 1) {
            return Optional.of("it is number " + archive.manifest().sequence() + " of its chain, but follows "
                    + place(other) + ", which is number " + other.manifest().sequence());
        }
        return Optional.empty();
    }

    /** Of two rivals, one that a later archive follows is not blamed, unless both are followed. */
    private Optional<String> againstNumbers(Archive archive, Archive other) {
        Manifest own = archive.manifest();
        Manifest rival = other.manifest();
        if (isFollowed(archive) && !isFollowed(other)) {
            return Optional.empty();
        }
        if (own.sequence() == rival.sequence()) {
            return Optional.of("fork: it and " + place(other) + " are both number " + own.sequence() + " of the chain");
        }
        if (own.previous() != null && own.previous().equals(rival.previous())) {
            return Optional.of("fork: it and " + place(other) + " both follow the same archive");
        }
        if (!own.period().equals(rival.period()) || own.sequence() < rival.sequence()) {
            return Optional.empty();
        }
        if (own.revision() <= rival.revision()) {
            return Optional.of("it was made after " + place(other) + ", but its revision is not higher");
        }
        return own.causes().isEmpty() && own.fingerprint().equals(rival.fingerprint())
                ? Optional.of("it repeats " + place(other) + " for no reason, which no run does")
                : Optional.empty();
    }

    private boolean isFollowed(Archive archive) {
        return followed.contains(archive.sha256());
    }

    private static boolean follows(Archive later, Archive earlier) {
        Manifest.Link link = later.manifest().previous();
        return link != null && Objects.equals(link.sha256(), earlier.sha256());
    }

    private static boolean names(Archive later, Archive earlier) {
        Manifest.Link link = later.manifest().previous();
        return link != null && place(earlier).equals(link.place());
    }

    /** Where it lies, whatever its manifest says; a copy goes by its manifest. */
    private static String place(Archive archive) {
        return ArchiveFinder.isInPlace(archive.folder()) ? ArchiveFinder.place(archive.folder()) : archive.place();
    }
}
