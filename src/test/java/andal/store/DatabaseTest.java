package andal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import andal.ingest.LogReader;
import andal.ingest.ParsedFile;
import andal.ingest.SourceFile;
import andal.ingest.cell.Conventions;
import andal.plant.BadInputException;
import andal.testing.Plants;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

class DatabaseTest {
    @TempDir
    Path output;

    @Test
    void theKnownVersionIsThatOfTheLastMigration() throws IOException {
        try (Stream<Path> migrations = Files.list(Path.of("src/main/resources/db/migration"))) {
            assertThat(migrations
                            .mapToInt(file -> Integer.parseInt(
                                    file.getFileName().toString().replaceAll("^V|__.*", "")))
                            .max())
                    .hasValue(Database.SCHEMA_VERSION);
        }
    }

    @Test
    void aDatabaseFromANewerReleaseIsLeftAlone() throws IOException {
        JobFolders folders = new JobFolders(output, "plant");
        Files.createDirectories(folders.state());
        try (Database database = Database.open(folders)) {
            new JdbcTemplate(database.dataSource())
                    .update("UPDATE \"flyway_schema_history\" SET \"version\" = '999' WHERE \"version\" = '1'");
        }
        assertThatThrownBy(() -> Database.open(folders))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("newer Andal");
    }

    @Test
    void theCacheGivesBackWhatWasParsed() {
        byte[] log =
                "id,machine,type,start,end,cost\n7,Kühler,failure,2024-01-13 10:00,2024-01-12 10:00,1.5\n,,shutdown,2024-01-14,2024-01-15,\n,A,?,never,,\n"
                        .getBytes(StandardCharsets.UTF_8);
        ParsedFile parsed = new LogReader(Plants.job(""))
                .read(SourceFile.inMemory("log.csv", log), "log.csv", Conventions.UNKNOWN)
                .parsed();
        assertThat(List.of(
                        parsed.events().size(),
                        parsed.doubts().size(),
                        parsed.skipped().size()))
                .containsExactly(2, 1, 1);
        assertThat(ParsedFileCodec.decode(ParsedFileCodec.encode(parsed))).isEqualTo(parsed);
    }
}
