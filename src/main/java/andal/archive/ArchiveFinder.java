package andal.archive;

import andal.store.JobFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds archives on disk, by their files or, where those are gone, by their place. */
public final class ArchiveFinder {
    private static final Pattern PLACE = Pattern.compile("\\d{4}-\\d{2}/r[1-9]\\d*");
    private static final int DEEPEST = 12;

    private ArchiveFinder() {}

    /** The folder itself if it is an archive, else all below it. */
    public static List<Path> below(Path folder) throws IOException {
        return below(folder, DEEPEST);
    }

    /** The periods that a job's folder holds an archive for. */
    public static List<YearMonth> periods(Path jobFolder) throws IOException {
        return ofJob(jobFolder).stream()
                .map(archive -> YearMonth.parse(place(archive).substring(0, "YYYY-MM".length())))
                .toList();
    }

    static List<Path> ofJob(Path jobFolder) throws IOException {
        return Files.isDirectory(jobFolder)
                ? below(jobFolder, 2).stream().filter(ArchiveFinder::isInPlace).toList()
                : List.of();
    }

    /** Whether it lies in {@code <period>/r<revision>}, as a copy of one archive need not. */
    static boolean isInPlace(Path archive) {
        return PLACE.matcher(place(archive)).matches();
    }

    static String place(Path archive) {
        Path absolute = archive.toAbsolutePath().normalize();
        return absolute.resolveSibling("").getFileName() + "/" + absolute.getFileName();
    }

    private static List<Path> below(Path folder, int depth) throws IOException {
        boolean hasOurManifest =
                Files.exists(folder.resolve(Manifest.FILE)) && Files.exists(folder.resolve(ArchiveDraft.RESULTS));
        if (isInPlace(folder)
                || hasOurManifest
                || (Files.exists(folder.resolve(Sums.FILE)) && Files.exists(folder.resolve("inputs")))) {
            return List.of(folder);
        }
        List<Path> found = new ArrayList<>();
        try (Stream<Path> children = depth == 0 ? Stream.empty() : Files.list(folder)) {
            for (Path child : children.filter(Files::isDirectory)
                    .filter(child -> !child.endsWith(JobFolders.STATE))
                    .sorted()
                    .toList()) {
                found.addAll(below(child, depth - 1));
            }
        }
        return found;
    }
}
