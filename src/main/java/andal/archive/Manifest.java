package andal.archive;

import andal.analysis.result.Edition;
import andal.plant.InputFile;
import andal.store.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An archive's {@code manifest.json}.
 *
 * @param sequence its place in the job's chain, from 1
 * @param previous the job's manifest before this one; null for the first
 * @param files the SHA-256 of every other file but {@code SHA256SUMS} and the signature, so that this file's own checksum vouches for them
 * @param home null in an archive of release 1.0.0
 */
public record Manifest(
        int format,
        String job,
        YearMonth period,
        int revision,
        int sequence,
        String programVersion,
        Instant runTime,
        @Nullable Link previous,
        List<Edition.Cause> causes,
        Fingerprint fingerprint,
        List<InputFile> inputs,
        Map<String, String> settings,
        Map<String, String> files,
        @Nullable Home home) {
    public static final int FORMAT = 1;
    public static final String FILE = "manifest.json";

    /** Names another manifest of the same job. */
    public record Link(YearMonth period, int revision, String sha256) {
        String place() {
            return period + "/r" + revision;
        }
    }

    /** Where the job file and the output folder lay, which tells a job from another of its name. */
    public record Home(String jobFile, String output) {}

    public Manifest(
            int format,
            String job,
            YearMonth period,
            int revision,
            int sequence,
            String programVersion,
            Instant runTime,
            @Nullable Link previous,
            List<Edition.Cause> causes,
            Fingerprint fingerprint,
            List<InputFile> inputs,
            Map<String, String> settings,
            Map<String, String> files) {
        this(
                format,
                job,
                period,
                revision,
                sequence,
                programVersion,
                runTime,
                previous,
                causes,
                fingerprint,
                inputs,
                settings,
                files,
                null);
    }

    public static Manifest read(Path archive) throws IOException {
        return parse(Files.readString(archive.resolve(FILE)));
    }

    /** Throws an unchecked exception for anything that is not a whole manifest. */
    public static Manifest parse(String json) {
        Manifest manifest = Objects.requireNonNull(Json.mapper().readValue(json, Manifest.class));
        Stream.of(
                        manifest.job,
                        manifest.period,
                        manifest.fingerprint,
                        manifest.inputs,
                        manifest.files,
                        manifest.causes,
                        manifest.programVersion,
                        manifest.runTime)
                .forEach(Objects::requireNonNull);
        return manifest;
    }

    /** Why a run with this fingerprint and these inputs makes a further revision of the same period. */
    public List<Edition.Cause> differencesFrom(Fingerprint now, List<InputFile> inputsNow) {
        Set<Edition.Cause> found = new LinkedHashSet<>();
        if (!fingerprint.data().equals(now.data())) {
            Set<String> before = inputs.stream().map(InputFile::name).collect(Collectors.toSet());
            Set<String> after = inputsNow.stream().map(InputFile::name).collect(Collectors.toSet());
            Set<String> known = inputs.stream().map(InputFile::sha256).collect(Collectors.toSet());
            Set<String> kept = inputsNow.stream().map(InputFile::sha256).collect(Collectors.toSet());
            inputsNow.stream()
                    .filter(file -> !known.contains(file.sha256()))
                    .forEach(file -> found.add(new Edition.Cause(
                            before.contains(file.name()) ? Edition.Reason.FILE_CORRECTED : Edition.Reason.FILE_ADDED,
                            file.name())));
            inputs.stream()
                    .filter(file -> !kept.contains(file.sha256())
                            && !found.contains(new Edition.Cause(Edition.Reason.FILE_CORRECTED, file.name())))
                    .forEach(file -> found.add(new Edition.Cause(
                            after.contains(file.name()) ? Edition.Reason.FILE_CORRECTED : Edition.Reason.FILE_WITHDRAWN,
                            file.name())));
        }
        if (!fingerprint.settings().equals(now.settings())) {
            found.add(new Edition.Cause(Edition.Reason.SETTINGS_CHANGED, null));
        }
        if (!fingerprint.program().equals(now.program())) {
            found.add(new Edition.Cause(Edition.Reason.PROGRAM_CHANGED, null));
        }
        if (found.isEmpty()) {
            found.add(new Edition.Cause(
                    fingerprint.equals(now) ? Edition.Reason.ARCHIVE_MISSING : Edition.Reason.SETTINGS_CHANGED, null));
        }
        return List.copyOf(found);
    }
}
