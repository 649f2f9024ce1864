package andal.store;

import static org.assertj.core.api.Assertions.assertThat;

import andal.ingest.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

class SourceStoreTest {
    @Test
    void anExportThatGrowsIsStoredOnceAndEveryVersionComesBack(@TempDir Path output) throws IOException {
        JobFolders folders = new JobFolders(output, "plant");
        Files.createDirectories(folders.state());
        byte[] last = new byte[200_000];
        new Random(1).nextBytes(last);
        List<byte[]> versions = IntStream.rangeClosed(1, 10)
                .mapToObj(month -> Arrays.copyOf(last, month * 20_000))
                .toList();
        try (Database database = Database.open(folders)) {
            versions.forEach(content -> database.sources()
                    .restore(SourceFile.inMemory("export.csv", content), Instant.EPOCH, SourceStore.Standing.IN_FORCE));
            assertThat(database.sources().versions())
                    .extracting(version -> version.source().content().get())
                    .containsExactlyElementsOf(versions);
            // The first two have too little in common, and are stored whole.
            assertThat(new JdbcTemplate(database.dataSource())
                            .queryForObject("SELECT SUM(OCTET_LENGTH(gzipped)) FROM source_version", Long.class))
                    .isLessThan(20_000 + last.length + 1_000);
        }
    }
}
