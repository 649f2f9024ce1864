package andal.archive;

import andal.analysis.result.ComponentResult;
import andal.ingest.FileFinder;
import andal.ingest.LogReader;
import andal.ingest.ParsedFile;
import andal.ingest.SourceFile;
import andal.job.JobReader;
import andal.plant.Aliases;
import andal.plant.BadInputException;
import andal.plant.Checksum;
import andal.plant.Event;
import andal.plant.JobSettings;
import andal.plant.Names;
import andal.store.JobFolders;
import andal.store.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/** Keeps a job from taking the database and archives of another with the same name, while it lets a job be moved. */
public record JobClaim(JobSettings job, JobFolders folders) {
    private static final String FILE = "home.json";

    /** Where the job lies now. */
    public Manifest.Home home() throws IOException {
        return new Manifest.Home(
                job.file().toRealPath().toString(),
                folders.output().toRealPath().toString());
    }

    /** Refuses a job that is not the one whose data lie under its name. The caller holds the job's lock. */
    public void check() throws IOException {
        Manifest.Home now = home();
        Manifest.Home before = recorded().isPresent()
                ? recorded().get()
                : newest().map(archive -> archive.manifest().home()).orElse(null);
        if (before != null && (before.jobFile().equals(now.jobFile()) || movedTogether(before, now))) {
            return;
        }
        Archive newest = newest().orElse(null);
        JobSettings other = before != null && before.output().equals(now.output()) ? stillAt(before) : null;
        if (other != null && !readsTheSameFiles(other)) {
            throw refusal("belongs to " + other.file());
        }
        if (other == null && newest != null && !continues(newest, before != null)) {
            throw refusal("belongs to " + (before == null ? "a job" : "the job that was at " + before.jobFile())
                    + ", whose logs this one does not continue");
        }
    }

    /** From now on the data under the job's name are this job's. */
    public void record() throws IOException {
        if (!recorded().equals(Optional.of(home()))) {
            Path draft = folders.state().resolve(FILE + ".new");
            byte[] json = Json.indented(home());
            Disk.write(draft, out -> out.write(json));
            Files.move(draft, folders.state().resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** For a job whose first run was refused, and which so has no data to protect. */
    public void withdraw() throws IOException {
        Files.deleteIfExists(folders.state().resolve(FILE));
    }

    private Optional<Manifest.Home> recorded() throws IOException {
        Path file = folders.state().resolve(FILE);
        return Files.exists(file)
                ? Optional.of(Json.mapper().readValue(Files.readAllBytes(file), Manifest.Home.class))
                : Optional.empty();
    }

    private Optional<Archive> newest() throws IOException {
        return new Chain(Archive.ofJob(folders.archives())).end();
    }

    /** As when a folder that holds both is moved, copied or restored elsewhere. */
    private static boolean movedTogether(Manifest.Home before, Manifest.Home now) {
        return way(before).equals(way(now));
    }

    private static String way(Manifest.Home home) {
        try {
            return Path.of(home.output()).relativize(Path.of(home.jobFile())).toString();
        } catch (IllegalArgumentException onAnotherDrive) {
            return home.jobFile();
        }
    }

    /** Null where that file is gone, or is now a job of another name. */
    private @Nullable JobSettings stillAt(Manifest.Home home) {
        Path file = Path.of(home.jobFile());
        JobSettings other = Files.exists(file) ? read(file) : null;
        return other != null && other.name().equalsIgnoreCase(job.name()) ? other : null;
    }

    private JobSettings read(Path other) {
        try {
            return JobReader.settings(other);
        } catch (BadInputException unreadable) {
            throw refusal("belongs to " + other);
        }
    }

    /** Then it is one plant, described twice. */
    private boolean readsTheSameFiles(JobSettings other) {
        return patterns(other).equals(patterns(job));
    }

    private static Set<String> patterns(JobSettings job) {
        Path folder = job.file().toAbsolutePath().resolveSibling("");
        return job.input().files().stream()
                .map(pattern -> FilenameUtils.concat(folder.toString(), pattern))
                .collect(Collectors.toSet());
    }

    /**
     * A job that has moved brings a log that the archive holds, or no log at all, or more of the same machines' history.
     * Two plants may number their machines alike, so after a move the last counts only with an unchanged job file.
     */
    private boolean continues(Archive newest, boolean hasMoved) throws IOException {
        List<SourceFile> logs = logs();
        Set<String> archived = Set.copyOf(newest.manifest().files().values());
        long familiar =
                logs.stream().filter(log -> archived.contains(log.sha256())).count();
        boolean sameJobFile = archived.contains(Checksum.of(Files.readAllBytes(job.file())));
        return familiar == logs.size()
                || ((familiar > 0 || sameJobFile || !hasMoved)
                        && (familiar * 2 > logs.size() || sharesAMachine(logs, newest)));
    }

    private List<SourceFile> logs() {
        try {
            return FileFinder.find(job, List.of());
        } catch (BadInputException none) {
            return List.of();
        }
    }

    private boolean sharesAMachine(List<SourceFile> logs, Archive newest) throws IOException {
        Set<String> machines = Ledger.results(newest.folder()).components().stream()
                .map(ComponentResult::machine)
                .map(Names::key)
                .collect(Collectors.toSet());
        Aliases aliases = new Aliases(job.input().aliases());
        try {
            return new LogReader(job)
                    .read(logs, (source, name) -> null).stream()
                            .flatMap(file -> machines(file.parsed()))
                            .anyMatch(machine -> machines.contains(Names.key(aliases.apply(machine))));
        } catch (BadInputException unreadableAlone) {
            // The run either refuses the file too, or reads it with the habits of the job's earlier ones.
            return true;
        }
    }

    private static Stream<String> machines(ParsedFile file) {
        return Stream.of(
                        file.events().stream().map(Event::machine).filter(Objects::nonNull),
                        file.lifetimes().stream().map(row -> row.id().machine()),
                        file.ages().stream().map(row -> row.id().machine()))
                .flatMap(names -> names);
    }

    private BadInputException refusal(String reason) {
        return new BadInputException(job.file() + ": the name \"" + job.name() + "\" in " + folders.output() + " "
                + reason
                + ". Two jobs of the same name would mix their plants, so give this one a name of its own, as in"
                + " \"name: south\". If it is the same job in a new place, run it once with --moved.");
    }
}
