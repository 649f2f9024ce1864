package andal.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileChecksumTest {
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    /** FIPS 180-2, appendix B.3. */
    private static final String OF_A_MILLION_AS = "cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0";

    /** From GNU sha256sum. */
    private static final String OF_25_MILLION_ZEROS =
            "9d210cdb0e23af9452f20801121ec965824e10988a54a640e622de1671a64229";

    @TempDir
    private Path folder;

    @Test
    void thisJavaAndASecondGiveThePublishedChecksum() throws IOException {
        Path file = Files.writeString(folder.resolve("-a file.txt"), "a".repeat(1_000_000));
        assertThat(FileChecksum.of(file)).isEqualTo(OF_A_MILLION_AS);
        assertThat(FileChecksum.by(JAVA, file)).hasValue(OF_A_MILLION_AS);
    }

    @Test
    void aLargeFileGetsItsChecksumEvenWhereNoSecondJavaStarts() throws IOException {
        Path file = Files.write(folder.resolve("large"), new byte[25_000_000]);
        assertThat(FileChecksum.of(file)).isEqualTo(OF_25_MILLION_ZEROS);
        assertThat(FileChecksum.by(folder.resolve("no-java"), file)).isEmpty();
        assertThat(FileChecksum.of(file, folder.resolve("no-java"))).isEqualTo(OF_25_MILLION_ZEROS);
    }
}
