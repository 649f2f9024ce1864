package andal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.LogManager;

/** A database that the build has already migrated. Copying it saves a job's first run the start of Flyway. */
final class EmptyDatabase {
    private EmptyDatabase() {}

    /** Run by the build, with the folder of this package's classes. */
    public static void main(String[] arguments) throws IOException {
        LogManager.getLogManager().reset();
        Path folder = Path.of(arguments[0]);
        Files.deleteIfExists(folder.resolve(Database.FILE));
        Database.migrate(folder);
    }

    /** False where the build made none, as in an IDE. */
    static boolean copyTo(Path file) throws IOException {
        try (InputStream in = EmptyDatabase.class.getResourceAsStream(Database.FILE)) {
            if (in != null) {
                Files.copy(in, file);
            }
            return in != null;
        }
    }
}
