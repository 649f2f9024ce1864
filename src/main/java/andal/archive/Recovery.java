package andal.archive;

import andal.archive.ArchivedInputs.Known;
import andal.ingest.SourceFile;
import andal.plant.BadInputException;
import andal.plant.JobSettings;
import andal.store.Database;
import andal.store.JobFolders;
import andal.store.RevisionStore;
import andal.store.SourceStore;
import andal.store.SourceStore.Standing;
import andal.store.SourceStore.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Brings a database that was lost, or restored from an older backup, up to date with the archives. */
public final class Recovery {
    private final JobSettings job;
    private final JobFolders folders;
    private final List<Archive> archives;
    private final Archive newest;

    private Recovery(JobSettings job, JobFolders folders, List<Archive> archives, Archive newest) {
        this.job = job;
        this.folders = folders;
        this.archives = archives;
        this.newest = newest;
    }

    /** Returns what the user should hear. It reads no archive's files unless the database is behind. */
    public static List<String> run(JobSettings job, JobFolders folders, Database database) throws IOException {
        int lastKnown = database.revisions().all().stream()
                .mapToInt(RevisionStore.Revision::sequence)
                .max()
                .orElse(0);
        List<Archive> archives = Archive.ofJob(folders.archives());
        List<String> notices = new ArrayList<>();
        if (lastKnown == 0) {
            refuseUnreadable(folders, archives);
        }
        Chain chain = new Chain(archives);
        Archive newest = chain.end().orElse(null);
        // The logs come first, so that a run which is killed between the two still finds the database behind.
        if (newest != null && newest.manifest().sequence() > lastKnown) {
            refuseDoubtful(folders, chain, newest);
            int restored = new Recovery(job, folders, archives, newest).restore(database.sources());
            notices.add("The database was " + (lastKnown == 0 ? "missing" : "behind the archives")
                    + ", and is rebuilt from " + newest.folder() + ". File versions restored: " + restored
                    + ". Whether that report was mailed is not known.");
        }
        new Ledger(folders, database.revisions()).reconcile();
        return notices;
    }

    /** It may be the newest, and a report without its logs would look like any other. */
    private static void refuseUnreadable(JobFolders folders, List<Archive> archives) throws IOException {
        Set<Path> readable = archives.stream().map(Archive::folder).collect(Collectors.toSet());
        for (Path folder : ArchiveFinder.ofJob(folders.archives())) {
            if (!readable.contains(folder) && Files.exists(folder.resolve(ArchivedInputs.FOLDER))) {
                throw cannotRebuild(folders, folder, "its manifest is missing or damaged");
            }
        }
    }

    /** The next report continues from it, so it must be the one end of the chain, with its results as they were sealed. */
    private static void refuseDoubtful(JobFolders folders, Chain chain, Archive newest) {
        for (Archive rival : chain.archives()) {
            if (!rival.equals(newest)
                    && rival.manifest().sequence() == newest.manifest().sequence()
                    && chain.isInStep(rival)) {
                throw cannotRebuild(folders, newest.folder(), rival.folder() + " has the same number in the chain");
            }
        }
        try {
            newest.read(ArchiveDraft.RESULTS);
        } catch (IOException damaged) {
            throw cannotRebuild(folders, newest.folder(), ArchiveDraft.RESULTS + " is damaged or missing");
        }
    }

    private int restore(SourceStore store) {
        Shelf shelf = new Shelf(archives);
        List<Version> unmatched = new ArrayList<>(store.versions());
        List<Known> known = known();
        List<Runnable> changes = new ArrayList<>();
        int restored = 0;
        for (Known version : known) {
            Optional<Version> stored = unmatched.stream()
                    .filter(candidate -> candidate.source().sha256().equals(version.sha256()))
                    .findFirst();
            if (stored.isPresent()) {
                unmatched.remove(stored.get());
                changes.add(() -> store.setWithdrawn(List.of(stored.get()), version.withdrawn()));
            } else if (content(version, shelf).isPresent()) {
                // Read again when its turn comes, since all versions together may not fit in memory.
                SourceFile source = new SourceFile(
                        version.path(),
                        version.sha256(),
                        () -> content(version, shelf).orElseThrow(),
                        version.conventions());
                changes.add(() -> store.restore(source, firstSeen(version), standing(version)));
                restored++;
            } else if (standing(version) == Standing.IN_FORCE) {
                throw cannotRebuild(
                        folders, newest.folder(), "its copy of " + version.path() + " is damaged or missing");
            }
        }
        changes.forEach(Runnable::run);
        return restored;
    }

    /**
     * The newest archive holds all that is in force. The rest is not parsed again, as years of an export that grows would not
     * fit in memory. Release 1.0.0 kept less, so what was found in its archives all counts.
     */
    private Standing standing(Known version) {
        if (version.withdrawn()) {
            return Standing.WITHDRAWN;
        }
        return (newest.manifest().files().containsValue(version.sha256())
                        || newest.manifest().programVersion().equals(Release.FIRST))
                ? Standing.IN_FORCE
                : Standing.SUPERSEDED;
    }

    private List<Known> known() {
        try {
            List<Known> listed = ArchivedInputs.of(newest).versions();
            return listed == null ? new FirstReleaseVersions(job, archives).list() : listed;
        } catch (IOException | RuntimeException damaged) {
            throw cannotRebuild(folders, newest.folder(), String.valueOf(damaged.getMessage()));
        }
    }

    /** A withdrawn file is in no recent archive, but may still lie where it was. */
    private Optional<byte[]> content(Known version, Shelf shelf) {
        return shelf.content(version.sha256())
                .or(() -> Optional.of(job.file().toAbsolutePath().resolveSibling(version.path()))
                        .filter(Files::isRegularFile)
                        .map(file -> SourceFile.onDisk(job, file))
                        .filter(file -> file.sha256().equals(version.sha256()))
                        .map(file -> file.content().get()));
    }

    private Instant firstSeen(Known version) {
        return archives.stream()
                .filter(archive -> archive.manifest().files().containsValue(version.sha256()))
                .findFirst()
                .orElse(newest)
                .manifest()
                .runTime();
    }

    private static BadInputException cannotRebuild(JobFolders folders, Path archive, String cause) {
        return new BadInputException(
                folders.state() + ": the database is missing or out of date, and cannot be rebuilt from "
                        + archive + " (" + cause + "). Restore either from a backup, or move that archive out of the"
                        + " output folder to rebuild from the one before it.");
    }
}
