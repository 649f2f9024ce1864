package andal.ingest;

import andal.hashing.FileSums;
import andal.plant.BadInputException;
import andal.plant.JobSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files that {@code input.files} names. */
public final class FileFinder {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
    private static final int DEEPEST = 20;

    private FileFinder() {}

    /**
     * Returns them sorted by path. Excel's lock files, hidden files and the job's own tables are passed over.
     *
     * @param importedBefore paths that may be absent now, because the database has them
     */
    public static List<SourceFile> find(JobSettings job, Collection<String> importedBefore) {

        Path folder = job.file().toAbsolutePath().normalize().resolveSibling("");
        Set<Path> found = new TreeSet<>();
        for (String pattern : job.input().files()) {
            try {
                Search search = Search.of(folder, pattern.replace('\\', '/'));
                List<Path> files = search.files().stream()
                        .filter(file -> search.isLiteral() || isLog(job, file))
                        .toList();
                if (files.isEmpty()
                        && importedBefore.stream()
                                .noneMatch(path ->
                                        search.matches(folder.resolve(path).normalize()))) {
                    throw new BadInputException(
                            job.file() + ": input.files names " + pattern + ", but there is no such file at "
                                    + search.base() + ". Paths are relative to the job file.");
                }
                found.addAll(files);
            } catch (InvalidPathException | PatternSyntaxException | IOException | UncheckedIOException fault) {
                throw new BadInputException(
                        job.file() + ": input.files names " + pattern + ", which cannot be searched: "
                                + fault.getMessage(),
                        fault);
            }
        }
        FileSums.expect(found);
        return List.copyOf(found).parallelStream()
                .map(file -> SourceFile.onDisk(job, file))
                .toList();
    }

    /** Whether an entry of {@code input.files} covers a path, which need not exist any more. */
    static boolean names(JobSettings job, String pattern, String path) {
        Path folder = job.file().toAbsolutePath().normalize().resolveSibling("");
        try {
            return Search.of(folder, pattern.replace('\\', '/'))
                    .matches(folder.resolve(path).normalize());
        } catch (InvalidPathException | PatternSyntaxException unusable) {
            return false;
        }
    }

    private static boolean isLog(JobSettings job, Path file) {
        String name = String.valueOf(file.getFileName());
        return !name.startsWith("~$")
                && !name.startsWith(".")
                && !file.equals(job.input().register())
                && !file.equals(job.input().parts())
                && !file.equals(job.rcm())
                && !file.equals(job.file().toAbsolutePath().normalize());
    }

    /** A fixed folder or file, and the pattern for what lies below it. */
    private record Search(Path base, @Nullable PathMatcher below, int depth) {
        static Search of(Path folder, String pattern) {
            Matcher wildcard = WILDCARD.matcher(pattern);
            boolean bracketsAreLiteral =
                    !pattern.contains("*") && !pattern.contains("?") && Files.exists(folder.resolve(pattern));
            if (!wildcard.find() || bracketsAreLiteral) {
                Path path = folder.resolve(pattern).normalize();
                return Files.isDirectory(path)
                        ? of(path, "*.{csv,CSV,tsv,txt,xlsx,XLSX,xlsm,xls,XLS,ods,html,htm,gz}")
                        : new Search(path, null, 0);
            }
            int split = pattern.lastIndexOf('/', wildcard.start()) + 1;
            String glob = pattern.substring(split);
            // As in a shell, **/ also stands for no folder at all.
            return new Search(
                    folder.resolve(pattern.substring(0, split)).normalize(),
                    FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("**/", "{**/,}")),
                    glob.contains("**") ? DEEPEST : glob.split("/", -1).length);
        }

        boolean isLiteral() {
            return below == null && !String.valueOf(base.getFileName()).startsWith("~$");
        }

        boolean matches(Path file) {
            return below == null ? file.equals(base) : file.startsWith(base) && below.matches(base.relativize(file));
        }

        List<Path> files() throws IOException {
            if (!Files.exists(base)) {
                return List.of();
            }
            try (Stream<Path> all = Files.walk(base, depth, FileVisitOption.FOLLOW_LINKS)) {
                return all.filter(Files::isRegularFile).filter(this::matches).toList();
            }
        }
    }
}
