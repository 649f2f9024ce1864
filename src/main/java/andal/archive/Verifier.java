package andal.archive;

import andal.hashing.FileSums;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks an archive's files, its place in the chain, and that what the auditor trusts vouches for it. */
public final class Verifier {
    private final Set<String> expected;
    private final List<PublicKey> keys;
    private final Set<String> unmet;
    private final Seal seal = new Seal();
    private final Map<Path, Chain> byJob = new HashMap<>();

    /**
     * The archive passes if there are no problems.
     *
     * @param recomputed whether its results were worked out again, which another version's may not allow
     * @param later whether it follows the archive with an expected checksum, which cannot vouch for it
     */
    public record Examination(
            @Nullable String manifestSha256,
            List<String> problems,
            List<String> notes,
            boolean recomputed,
            boolean later) {
        public Examination(@Nullable String manifestSha256, List<String> problems, List<String> notes) {
            this(manifestSha256, problems, notes, false, false);
        }
    }

    /** With nothing from outside to trust. */
    public Verifier() {
        this(Set.of(), List.of());
    }

    /**
     * With what the auditor trusts.
     *
     * @param expected checksums of manifests; in a chain that has one, every archive must be in line with it
     * @param keys if there are any, every archive must be signed with one or come before one that is
     */
    public Verifier(Set<String> expected, List<PublicKey> keys) {
        this.expected = expected;
        this.keys = keys;
        this.unmet = new TreeSet<>(expected);
    }

    /** The expected checksums that have so far vouched for none of the archives examined. */
    public Set<String> unmet() {
        return Collections.unmodifiableSet(unmet);
    }

    /** The archive, if all of it is as it was when a manifest with this checksum sealed it. The exception says what is not. */
    public static Archive intact(Path folder, String manifestSha256) throws IOException {
        Archive archive = Archive.at(folder).orElse(null);
        Set<String> problems = new Seal().problems(folder, archive);
        if (archive != null && !archive.sha256().equals(manifestSha256)) {
            problems.add(Manifest.FILE + " has changed");
        }
        if (archive == null || !problems.isEmpty()) {
            throw new IOException(String.join(", ", problems));
        }
        return archive;
    }

    /**
     * Examines one archive.
     *
     * @param alone whether it was asked for by itself, so that with no neighbours it is a copy and not a broken chain
     */
    public Examination examine(Path archive, boolean alone, boolean recompute) throws IOException {
        Archive found = Archive.at(archive).orElse(null);
        Set<String> problems = seal.problems(archive, found);
        List<String> notes = new ArrayList<>();
        if (found == null) {
            Path manifest = archive.resolve(Manifest.FILE);
            return new Examination(
                    Files.isRegularFile(manifest) ? FileSums.of(manifest).sha256() : null,
                    List.copyOf(problems),
                    notes);
        }
        Chain chain = chain(found, alone);
        checkPlace(found, chain, alone, problems, notes);
        boolean later = checkExpected(found, chain, problems, notes);
        checkSignature(found, chain, problems, notes);
        boolean recomputed = false;
        if (recompute) {
            Recomputation.Outcome outcome = Recomputation.of(found, chain);
            problems.addAll(outcome.differences());
            notes.addAll(outcome.notes());
            recomputed = outcome.repeated();
        }
        return new Examination(found.sha256(), List.copyOf(problems), notes, recomputed, later);
    }

    private static void checkPlace(
            Archive archive, Chain chain, boolean alone, Set<String> problems, List<String> notes) {
        boolean inPlace = ArchiveFinder.isInPlace(archive.folder());
        if (inPlace && !ArchiveFinder.place(archive.folder()).equals(archive.place())) {
            problems.add("its manifest says that it is " + archive.place() + ", so it was moved or copied here");
        }
        if (chain.archives().stream().noneMatch(other -> other.sha256().equals(archive.sha256()))) {
            problems.add("it lies among its job's archives, but is no part of their chain");
        }
        problems.addAll(chain.problems(archive));
        Manifest.Link link = archive.manifest().previous();
        if (link == null || chain.hasPlaceBefore(archive)) {
            return;
        }
        if (!inPlace || (alone && chain.archives().size() == 1)) {
            notes.add("it stands alone here, so its link to " + link.place() + " is not checked");
        } else {
            problems.add("missing link: the archive before it in the chain, " + link.place() + ", is not there");
        }
    }

    /** Returns whether it is a later archive. */
    private boolean checkExpected(Archive archive, Chain chain, Set<String> problems, List<String> notes) {
        if (expected.isEmpty()) {
            return false;
        }
        unmet.removeIf(
                sum -> chain.vouchedBy(other -> other.sha256().equals(sum)).contains(archive.sha256()));
        Set<String> vouched = chain.vouchedBy(other -> expected.contains(other.sha256()));
        if (vouched.isEmpty()) {
            notes.add("no expected checksum belongs to its chain");
        } else if (!vouched.contains(archive.sha256())) {
            if (chain.descendsFrom(archive, expected)) {
                return true;
            }
            problems.add("the expected checksum does not vouch for it, since neither archive leads up to the other");
        }
        return false;
    }

    private void checkSignature(Archive archive, Chain chain, Set<String> problems, List<String> notes) {
        boolean signed = Signatures.isSigned(archive);
        if (keys.isEmpty()) {
            if (signed) {
                notes.add("its signature is not checked without --public-key");
            }
        } else if (signed) {
            if (!hasTrustedSignature(archive)) {
                problems.add("its signature was not made with the given key for this manifest");
            }
        } else if (chain.vouchedBy(this::hasTrustedSignature).contains(archive.sha256())) {
            notes.add("it is not signed, but a later archive that is signed vouches for it");
        } else {
            problems.add("it is not signed, and no signed archive vouches for it");
        }
    }

    private boolean hasTrustedSignature(Archive archive) {
        return keys.stream().anyMatch(key -> Signatures.isSignedWith(archive, key));
    }

    /** A folder named such as {@code r01} or {@code 2024-01 (2)} must not pass for a copy that stands alone. */
    private Chain chain(Archive archive, boolean alone) throws IOException {
        Path period = archive.folder().toAbsolutePath().normalize().resolveSibling("");
        Path job = period.resolveSibling("");
        if (ArchiveFinder.isInPlace(archive.folder())) {
            return chain(job);
        }
        for (Path near : alone ? List.<Path>of() : List.of(job, period)) {
            Chain chain = near.endsWith(archive.manifest().job()) ? chain(near) : new Chain(List.of());
            if (!chain.archives().isEmpty()) {
                return chain;
            }
        }
        return new Chain(List.of(archive));
    }

    private Chain chain(Path jobFolder) throws IOException {
        Chain chain = byJob.get(jobFolder);
        if (chain == null) {
            chain = new Chain(Archive.ofJob(jobFolder));
            byJob.put(jobFolder, chain);
        }
        return chain;
    }
}
