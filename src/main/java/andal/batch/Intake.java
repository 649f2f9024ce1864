package andal.batch;

import andal.archive.Manifest;
import andal.ingest.ChangedMonths;
import andal.ingest.LogReader;
import andal.ingest.ParsedFile;
import andal.ingest.PlantInput;
import andal.ingest.ReadFile;
import andal.ingest.SourceFile;
import andal.plant.BadInputException;
import andal.plant.Checksum;
import andal.plant.InputFile;
import andal.plant.JobSettings;
import andal.plant.Program;
import andal.store.SourceStore;
import andal.store.SourceStore.Packed;
import andal.store.SourceStore.Version;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Brings the files on disk together with the versions in the database. Nothing is stored until {@link #store}. */
final class Intake {
    private final JobSettings job;
    private final SourceStore store;
    private final IdentityHashMap<SourceFile, Version> stored = new IdentityHashMap<>();
    private final Map<String, String> renamed = new LinkedHashMap<>();
    private final List<SourceFile> versions = new ArrayList<>();
    private final List<String> stillWithdrawn = new ArrayList<>();
    private final List<Version> all;
    private List<ReadFile> spent = List.of();

    /** The finder is told which paths were imported before. */
    Intake(JobSettings job, SourceStore store, Function<Collection<String>, List<SourceFile>> finder) {
        this.job = job;
        this.store = store;
        this.all = store.versions();
        Map<String, Version> latest = new LinkedHashMap<>();
        all.forEach(version -> latest.put(version.source().path(), version));
        List<SourceFile> onDisk = finder.apply(latest.keySet());
        Set<String> present = onDisk.stream().map(SourceFile::path).collect(Collectors.toSet());
        List<SourceFile> fresh = new ArrayList<>();
        for (SourceFile file : onDisk) {
            Version known =
                    latest.containsKey(file.path()) ? latest.get(file.path()) : moved(file, latest.values(), present);
            if (known == null || !known.source().sha256().equals(file.sha256())) {
                fresh.add(file);
            } else if (known.withdrawn()) {
                stillWithdrawn.add(file.path());
            }
        }
        all.stream()
                .filter(version -> !version.withdrawn() && !SourceStore.SUPERSEDED.equals(version.parseKey()))
                .forEach(version -> {
                    SourceFile old = version.source();
                    SourceFile source = new SourceFile(
                            renamed.getOrDefault(old.path(), old.path()), old.sha256(), old.content(), old.settled());
                    stored.put(source, version);
                    versions.add(source);
                });
        versions.addAll(fresh);
    }

    /** A new path with the very content of a file that has gone is that file, moved. */
    private @Nullable Version moved(SourceFile file, Collection<Version> latest, Set<String> present) {
        for (Version version : latest) {
            String path = version.source().path();
            if (version.source().sha256().equals(file.sha256())
                    && !present.contains(path)
                    && !isAnotherEmptyFile(file, version.source())
                    && renamed.putIfAbsent(path, file.path()) == null) {
                return version;
            }
        }
        return null;
    }

    /** Files without rows all look alike, and each stands for a month of its own. */
    private boolean isAnotherEmptyFile(SourceFile file, SourceFile gone) {
        if (file.fileName().equals(gone.fileName())) {
            return false;
        }
        try {
            ParsedFile parsed = new LogReader(job)
                    .read(file, file.fileName(), gone.settled())
                    .parsed();
            return parsed.events().isEmpty()
                    && parsed.lifetimes().isEmpty()
                    && parsed.ages().isEmpty();
        } catch (BadInputException unreadable) {
            // It stays the file that it was, and the run reports the fault unless that was withdrawn.
            return false;
        }
    }

    /** Files that are still in place, and are passed over because they were withdrawn. */
    List<String> stillWithdrawn() {
        return stillWithdrawn;
    }

    List<ReadFile> read() {
        if (versions.isEmpty()) {
            throw new BadInputException(job.file()
                    + ": every file of this job has been withdrawn. Add a log, or use \"andal forget --undo\".");
        }
        LogReader reader = new LogReader(job);
        List<ReadFile> files = reader.read(
                versions,
                (source, name) ->
                        isCached(source, name) ? store.parsed(Objects.requireNonNull(stored.get(source))) : null);
        reader.refuseUnfit(files);
        return files;
    }

    /**
     * Joins the files for a period.
     *
     * @param reported the latest report up to that period, whose months may have changed since
     */
    PlantInput assemble(List<ReadFile> files, YearMonth period, @Nullable Manifest reported) {
        PlantInput input = PlantInput.of(job, period, files);
        Set<SourceFile> superseded = new HashSet<>(input.superseded());
        spent = files.stream()
                .filter(file -> superseded.contains(file.source()) && stored.containsKey(file.source()))
                .toList();
        List<ReadFile> then = reported == null ? List.of() : versionsIn(reported, files);
        return reported == null || then.isEmpty()
                ? input
                : input.withChangedMonths(ChangedMonths.since(job, reported.period(), then, input));
    }

    /** Empty if the database lacks one of them, so that nothing can be compared. */
    private List<ReadFile> versionsIn(Manifest reported, List<ReadFile> files) {
        List<ReadFile> then = new ArrayList<>();
        for (InputFile listed : reported.inputs()) {
            if (listed.rows() != null) {
                Optional<ReadFile> version = files.stream()
                        .filter(file -> file.source().sha256().equals(listed.sha256()))
                        .min(Comparator.comparing(file -> !file.name().equals(listed.name())))
                        .or(() -> readAgain(listed));
                if (version.isEmpty()) {
                    return List.of();
                }
                then.add(version.get());
            }
        }
        return then;
    }

    private Optional<ReadFile> readAgain(InputFile listed) {
        try {
            return all.stream()
                    .map(Version::source)
                    .filter(source -> source.sha256().equals(listed.sha256()))
                    .findFirst()
                    .map(source -> new LogReader(job).read(source, listed.name(), source.settled()));
        } catch (BadInputException unreadable) {
            // A file may have been withdrawn just because today's settings cannot read it.
            return Optional.empty();
        }
    }

    /** The versions that had to be parsed, ready to be stored. It touches no database, and is safe on another thread. */
    List<Packed> pack(List<ReadFile> files) {
        return files.stream()
                .filter(file -> !isCached(file.source(), file.name()))
                .map(file -> new Packed(file, parseKey(file.source(), file.name()), !stored.containsKey(file.source())))
                .toList();
    }

    void store(List<Packed> parsed) {
        renamed.forEach(store::rename);
        Instant now = Instant.now();
        for (Packed packed : parsed) {
            Version version = stored.get(packed.source());
            if (version == null) {
                store.add(packed, now);
            } else {
                store.reparsed(version, packed);
            }
        }
        for (ReadFile file : spent) {
            ReadFile emptied =
                    new ReadFile(file.source(), file.name(), file.parsed().withEvents(List.of()));
            store.reparsed(
                    Objects.requireNonNull(stored.get(file.source())),
                    new Packed(emptied, SourceStore.SUPERSEDED, false));
        }
    }

    private boolean isCached(SourceFile source, String name) {
        return stored.containsKey(source)
                && parseKey(source, name).equals(stored.get(source).parseKey());
    }

    /** Everything that bears on what parsing a file gives. */
    private String parseKey(SourceFile source, String name) {
        return Checksum.of(Program.build() + name + new LogReader(job).parseKey(source));
    }
}
