package andal.archive;

import andal.job.JobReader;
import andal.plant.BadInputException;
import andal.plant.Checksum;
import andal.plant.JobSettings;
import andal.store.JobFolders;
import andal.store.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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

    /**
     * Refuses a job that is not the one whose data lie under its name. The caller holds the job's lock.
     *
     * @return the job file that keeps the name, if this one is only a copy of it
     */
    public Optional<Path> check() throws IOException {
        Manifest.Home now = home();
        Manifest.Home before = recorded().isPresent()
                ? recorded().get()
                : newest().map(archive -> archive.manifest().home()).orElse(null);
        if (before != null && (before.jobFile().equals(now.jobFile()) || movedTogether(before, now))) {
            return Optional.empty();
        }
        JobSettings other = before == null ? null : stillThere(before, now);
        if (before != null && other != null) {
            // Beside an output folder that is itself a copy, the original has no say.
            return checkBeside(other).filter(original -> before.output().equals(now.output()));
        }
        Archive newest = newest().orElse(null);
        if (newest != null && !Continuity.mostLogsAreIn(newest, job) && !continues(newest, before)) {
            throw refusal("belongs to " + (before == null ? "a job" : "the job that was at " + before.jobFile())
                    + ", whose logs this one does not continue");
        }
        return Optional.empty();
    }

    private Optional<Path> checkBeside(JobSettings other) throws IOException {
        if (readsTheSameFiles(other)) {
            return Optional.empty();
        }
        Archive newest = newest().orElse(null);
        if (newest == null || Continuity.of(job, newest) != Continuity.SAME_HISTORY) {
            throw refusal("belongs to " + other.file());
        }
        return Optional.of(other.file());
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

    /** The job at its old place, or where a move with the output folder has put it. Null if no job of this name is there. */
    private @Nullable JobSettings stillThere(Manifest.Home before, Manifest.Home now) {
        return Stream.of(Path.of(now.output()).resolve(way(before)).normalize(), Path.of(before.jobFile()))
                .filter(Files::isRegularFile)
                .map(this::read)
                .filter(other -> other.name().equalsIgnoreCase(job.name()))
                .findFirst()
                .orElse(null);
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

    /** Where the logs prove nothing, a job that has moved must have kept its folder, its job file or one of its logs. */
    private boolean continues(Archive newest, Manifest.@Nullable Home before) throws IOException {
        Path file = job.file().toRealPath();
        return switch (Continuity.of(job, newest)) {
            case SAME_HISTORY, NO_LOGS, SOME_FILES -> true;
            case OTHER_PLANT -> false;
            case POSSIBLE ->
                before == null
                        || Path.of(before.jobFile()).resolveSibling("").equals(file.getParent())
                        || newest.manifest().files().containsValue(Checksum.of(Files.readAllBytes(file)));
        };
    }

    private BadInputException refusal(String reason) {
        return new BadInputException(job.file() + ": the name \"" + job.name() + "\" in " + folders.output() + " "
                + reason
                + ". Two jobs of the same name would mix their plants, so give this one a name of its own, as in"
                + " \"name: south\". If it is the same job in a new place, run it once with --moved.");
    }
}
