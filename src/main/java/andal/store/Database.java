package andal.store;

import andal.plant.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.h2.jdbcx.JdbcConnectionPool;
import org.springframework.jdbc.core.JdbcTemplate;

/** A job's embedded database. The caller holds the job's lock. */
public final class Database implements AutoCloseable {
    /** The last migration. Knowing it saves an up-to-date database the start of Flyway. */
    static final int SCHEMA_VERSION = 3;

    private static final String NAME = "andal";
    private static final String DRAFT = "draft";
    private static final String EXTENSION = ".mv.db";
    static final String FILE = NAME + EXTENSION;
    private static final System.Logger LOG = System.getLogger(Database.class.getName());

    private final JdbcConnectionPool pool;
    private final JdbcTemplate jdbc;

    private Database(Path folder, String name) {
        // Without WRITE_DELAY=0, H2 loses committed rows when the process is killed.
        this.pool = JdbcConnectionPool.create(
                "jdbc:h2:file:" + folder.toAbsolutePath().resolve(name)
                        + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;MAX_COMPACT_TIME=10;QUERY_CACHE_SIZE=64",
                "sa",
                "");
        this.pool.setMaxConnections(Runtime.getRuntime().availableProcessors() + 10);
        this.jdbc = new JdbcTemplate(pool);
    }

    public static boolean exists(JobFolders folders) {
        return Files.exists(folders.state().resolve(FILE));
    }

    /** Creates or upgrades it where needed. */
    public static Database open(JobFolders folders) throws IOException {
        Path folder = folders.state();
        if (folder.toAbsolutePath().toString().contains(";")) {
            throw new BadInputException(folders.output()
                    + ": the database cannot lie under a path with a semicolon. Choose another --output.");
        }
        if (exists(folders)) {
            Database database = new Database(folder, NAME);
            int version = database.version();
            if (version == SCHEMA_VERSION) {
                return database;
            }
            database.close();
            if (version > SCHEMA_VERSION) {
                throw new BadInputException(
                        folder + ": the database was written by a newer Andal. Use that version or a later one.");
            }
        }
        LOG.log(System.Logger.Level.INFO, "Preparing the database");
        if (exists(folders) || !copyEmpty(folder)) {
            migrate(folder);
        }
        return new Database(folder, NAME);
    }

    private static boolean copyEmpty(Path folder) throws IOException {
        Path draft = Files.createDirectories(folder).resolve(DRAFT + EXTENSION);
        Files.deleteIfExists(draft);
        boolean copied = EmptyDatabase.copyTo(draft);
        if (copied) {
            Files.move(draft, folder.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
        }
        return copied;
    }

    /** On a copy that then replaces the original, because H2 cannot roll back a half-made schema. */
    static void migrate(Path folder) throws IOException {
        Path real = folder.resolve(FILE);
        Path draft = folder.resolve(DRAFT + EXTENSION);
        Files.deleteIfExists(draft);
        if (Files.exists(real)) {
            Files.copy(real, draft);
        }
        try (Database database = new Database(folder, DRAFT)) {
            Flyway.configure().dataSource(database.pool).load().migrate();
        }
        Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
    }

    private int version() {
        return Objects.requireNonNullElse(
                jdbc.queryForObject(
                        "SELECT MAX(CAST(\"version\" AS INTEGER)) FROM \"flyway_schema_history\" WHERE \"success\"",
                        Integer.class),
                0);
    }

    public DataSource dataSource() {
        return pool;
    }

    public SourceStore sources() {
        return new SourceStore(jdbc);
    }

    public ProgressStore progress() {
        return new ProgressStore(jdbc);
    }

    public RevisionStore revisions() {
        return new RevisionStore(jdbc);
    }

    public RunStore runs() {
        return new RunStore(jdbc);
    }

    @Override
    public void close() {
        pool.dispose();
    }
}
