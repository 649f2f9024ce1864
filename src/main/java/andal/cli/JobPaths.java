package andal.cli;

import andal.job.JobReader;
import andal.plant.BadInputException;
import andal.plant.JobSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The job files that a command's arguments stand for. */
final class JobPaths {
    private JobPaths() {}

    /** A folder stands for the job files in it, by name. */
    static List<Path> expand(List<Path> arguments) throws IOException {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path argument : arguments) {
            for (Path file : Files.isDirectory(argument) ? within(argument) : List.of(argument)) {
                files.putIfAbsent(file.toAbsolutePath().normalize(), file);
            }
        }
        return List.copyOf(files.values());
    }

    /** For a command that takes one job, which may be named by the folder that {@code init} made. */
    static JobSettings single(Path argument) throws IOException {
        List<Path> files = expand(List.of(argument));
        if (files.size() > 1) {
            throw new BadInputException(argument + " holds several job files. Name one of them.");
        }
        return JobReader.settings(files.get(0));
    }

    /** Two jobs of one name would share a database, and so mix their plants. */
    static void claimName(Map<String, Path> claimed, JobSettings job) {
        Path other = claimed.putIfAbsent(job.name().toLowerCase(Locale.ROOT), job.file());
        if (other != null && !other.equals(job.file())) {
            throw new BadInputException(job.file() + ": has the same name, \"" + job.name() + "\", as " + other
                    + ". Give each job a name of its own.");
        }
    }

    private static List<Path> within(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            List<Path> files = children.filter(
                            file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.ya?ml"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException(folder + ": there is no job file (.yml) in this folder.");
            }
            return files;
        }
    }
}
