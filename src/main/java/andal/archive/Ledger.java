package andal.archive;

import andal.analysis.result.PlantResult;
import andal.analysis.result.ReportedFigures;
import andal.plant.Checksum;
import andal.store.JobFolders;
import andal.store.Json;
import andal.store.RevisionStore;
import andal.store.RevisionStore.Revision;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Keeps the database's list of revisions and the archives on disk in step. */
public record Ledger(JobFolders folders, RevisionStore store) {
    private static final System.Logger LOG = System.getLogger(Ledger.class.getName());

    /** Settles a revision that a crash left in doubt, and adopts archives that a restored or new database has not seen. */
    public void reconcile() throws IOException {
        for (Revision revision : store.all()) {
            if (!revision.sealed() && Files.isDirectory(folder(revision))) {
                store.seal(revision);
            } else if (!revision.sealed()) {
                store.discard(revision);
            }
        }
        Set<Path> known = store.all().stream().map(this::folder).collect(Collectors.toSet());
        if (!known.containsAll(ArchiveFinder.ofJob(folders.archives()))) {
            Chain chain = new Chain(Archive.ofJob(folders.archives()));
            // Of two rivals for one number, that which leads to the end of the chain is taken.
            Set<String> line =
                    chain.vouchedBy(archive -> archive.equals(chain.end().orElse(null)));
            chain.archives().stream()
                    .filter(archive -> !known.contains(archive.folder()) && chain.isInStep(archive))
                    .sorted(Comparator.comparing(archive -> !line.contains(archive.sha256())))
                    .forEach(this::adopt);
        }
    }

    public Path folder(Revision revision) {
        return folders.archive(revision.period(), revision.number());
    }

    public Manifest manifest(Revision revision) {
        return Manifest.parse(store.manifest(revision));
    }

    /** The newest revision of the period, or else of the nearest period before it. */
    public Optional<Revision> latestUpTo(YearMonth period) {
        return store.all().stream()
                .filter(revision -> !revision.period().isAfter(period))
                .max(Comparator.comparing(Revision::period).thenComparing(Revision::number));
    }

    public Optional<Revision> endOfChain() {
        return store.all().stream().max(Comparator.comparing(Revision::sequence));
    }

    /** Never the number of a folder that exists, even a damaged one. */
    public int nextNumber(YearMonth period) {
        int first = latestUpTo(period)
                        .filter(latest -> latest.period().equals(period))
                        .map(Revision::number)
                        .orElse(0)
                + 1;
        return IntStream.iterate(first, number -> number + 1)
                .filter(number -> !Files.exists(folders.archive(period, number)))
                .findFirst()
                .orElseThrow();
    }

    /** The row comes first, so that a crash at any point leaves enough to tell whether the mail is still owed. */
    public Revision publish(ArchiveDraft draft, Manifest manifest, ReportedFigures figures, boolean mailDue)
            throws IOException {
        byte[] json = Json.indented(manifest);
        Revision revision = new Revision(
                manifest.sequence(), manifest.period(), manifest.revision(), Checksum.of(json), false, mailDue);
        store.add(revision, new String(json, StandardCharsets.UTF_8), figures);
        draft.publish(json);
        store.seal(revision);
        return revision;
    }

    /** Adds the signature of the manifest that the draft is about to be published with. */
    public static void sign(ArchiveDraft draft, Manifest manifest, PrivateKey key) throws IOException {
        draft.add(Signatures.FILE, Signatures.sign(Json.indented(manifest), key));
    }

    public static PlantResult results(Path archive) throws IOException {
        try (InputStream in = Files.newInputStream(archive.resolve(ArchiveDraft.RESULTS))) {
            return Json.mapper().readValue(in, PlantResult.class);
        }
    }

    private void adopt(Archive archive) {
        Manifest manifest = archive.manifest();
        try {
            store.add(
                    new Revision(
                            manifest.sequence(), manifest.period(), manifest.revision(), archive.sha256(), true, false),
                    Files.readString(archive.folder().resolve(Manifest.FILE)),
                    figures(archive));
        } catch (IOException | RuntimeException damaged) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    archive.folder() + " is damaged or foreign, and is left out of the chain",
                    damaged);
        }
    }

    /** What the report after this one starts from. */
    static ReportedFigures figures(Archive archive) throws IOException {
        return ReportedFigures.of(
                Json.mapper().readValue(archive.read(ArchiveDraft.RESULTS), PlantResult.class),
                archive.manifest().revision());
    }
}
