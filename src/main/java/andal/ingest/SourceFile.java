package andal.ingest;

import andal.hashing.FileSums;
import andal.ingest.cell.Conventions;
import andal.ingest.table.Tables;
import andal.plant.BadInputException;
import andal.plant.Checksum;
import andal.plant.JobSettings;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * One version of an input file.
 *
 * @param path relative to the job file, with forward slashes: the file's identity from month to month
 * @param settled the habits it was last read with, which later files must not unsettle
 */
public record SourceFile(String path, String sha256, Supplier<byte[]> content, Conventions settled) {
    /** Holds no bytes, since a log can be large. A file that changes while the run needs it is an error. */
    public static SourceFile onDisk(JobSettings job, Path file) {
        FileSums sums = Tables.sums(file);
        return new SourceFile(
                pathOf(job, file),
                sums.sha256(),
                () -> {
                    byte[] content = Tables.bytes(file);
                    if (!sums.fit(content)) {
                        throw new BadInputException(
                                file + ": changed while it was being read. Run again once it is complete.");
                    }
                    return content;
                },
                Conventions.UNKNOWN);
    }

    public static SourceFile inMemory(String path, byte[] content) {
        return new SourceFile(path, Checksum.of(content), content::clone, Conventions.UNKNOWN);
    }

    public static String pathOf(JobSettings job, Path file) {
        Path folder = job.file().toAbsolutePath().normalize().resolveSibling("");
        Path absolute = file.toAbsolutePath().normalize();
        return (Objects.equals(folder.getRoot(), absolute.getRoot()) ? folder.relativize(absolute) : absolute)
                .toString()
                .replace(file.getFileSystem().getSeparator(), "/");
    }

    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
