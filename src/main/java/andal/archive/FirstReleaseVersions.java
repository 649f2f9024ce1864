package andal.archive;

import andal.archive.ArchivedInputs.Known;
import andal.archive.ArchivedInputs.Stored;
import andal.ingest.FileFinder;
import andal.ingest.SourceFile;
import andal.plant.BadInputException;
import andal.plant.JobSettings;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Works out the database's file versions from archives of release 1.0.0, which kept a file's name but not its path. */
record FirstReleaseVersions(JobSettings job, List<Archive> archives) {
    /** Those of the latest month, then any that a later reissue of an earlier month brought. */
    List<Known> list() throws IOException {
        Archive latest = archives.stream()
                .max(Comparator.comparing(this::hadBegun)
                        .thenComparing(archive -> archive.manifest().period())
                        .thenComparing(archive -> archive.manifest().revision()))
                .orElseThrow();
        List<SourceFile> onDisk = onDisk();
        Set<String> seen = new HashSet<>();
        List<Known> known = new ArrayList<>();
        for (Archive archive : archives) {
            if (archive.manifest().sequence() >= latest.manifest().sequence()) {
                for (Stored log : ArchivedInputs.of(archive).logs()) {
                    String sum =
                            Objects.requireNonNull(archive.manifest().files().get(log.inArchive()));
                    if (archive.equals(latest) || !seen.contains(sum)) {
                        known.add(new Known(path(log.name(), onDisk), sum, log.conventions(), false));
                    }
                }
            }
            seen.addAll(archive.manifest().files().values());
        }
        known.addAll(withdrawn(onDisk, known, latest));
        return known;
    }

    /** A file that is still in place, and that an earlier report used but the latest does not. */
    private List<Known> withdrawn(List<SourceFile> onDisk, List<Known> inForce, Archive latest) {
        Set<String> dropped = new HashSet<>();
        archives.stream()
                .filter(archive ->
                        !archive.manifest().period().isAfter(latest.manifest().period()))
                .forEach(archive -> dropped.addAll(archive.manifest().files().values()));
        inForce.forEach(version -> dropped.remove(version.sha256()));
        return onDisk.stream()
                .filter(file -> dropped.contains(file.sha256()))
                .filter(file ->
                        inForce.stream().noneMatch(version -> version.path().equals(file.path())))
                .map(file -> new Known(file.path(), file.sha256(), file.settled(), true))
                .toList();
    }

    private boolean hadBegun(Archive archive) {
        Manifest manifest = archive.manifest();
        return !manifest.period().isAfter(YearMonth.from(manifest.runTime().atZone(job.timeZone())));
    }

    /** That of the file of this name on disk, else where the job would find one. */
    private String path(String name, List<SourceFile> onDisk) {
        return onDisk.stream()
                .map(SourceFile::path)
                .filter(path -> ("/" + path).endsWith("/" + name))
                .findFirst()
                .or(() -> job.input().files().stream()
                        .flatMap(pattern -> under(pattern.replace('\\', '/'), name).stream())
                        .findFirst())
                .orElse(name);
    }

    private Optional<String> under(String pattern, String name) {
        int wildcard = StringUtils.indexOfAny(pattern, "*?[{");
        int split = pattern.lastIndexOf('/', wildcard < 0 ? pattern.length() : wildcard) + 1;
        Path folder = job.file().toAbsolutePath().resolveSibling(pattern.substring(0, split));
        String glob = pattern.substring(split);
        if (wildcard < 0 && (Files.isDirectory(folder.resolve(glob)) || !glob.contains("."))) {
            folder = folder.resolve(glob);
            glob = "*";
        }
        // A name has as many of its folders as it took to tell it from another.
        Path whole = Path.of(name);
        for (int i = 0; i < whole.getNameCount(); i++) {
            Path rest = whole.subpath(i, whole.getNameCount());
            String path = SourceFile.pathOf(job, folder.resolve(rest));
            if (("/" + path).endsWith("/" + name)
                    && FileSystems.getDefault()
                            .getPathMatcher("glob:" + glob.replace("**/", "{**/,}"))
                            .matches(rest)) {
                return Optional.of(path);
            }
        }
        return Optional.empty();
    }

    private List<SourceFile> onDisk() {
        try {
            return FileFinder.find(job, List.of());
        } catch (BadInputException movedAway) {
            return List.of();
        }
    }
}
