package andal.hashing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileSumsTest {
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    /** FIPS 180-2, appendices B.1 and B.3; the CRCs are from Python's zlib. */
    private static final FileSums OF_ABC =
            new FileSums("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", 0x352441c2L);

    private static final FileSums OF_A_MILLION_AS =
            new FileSums("cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0", 0xdc25bfbcL);

    /** From GNU sha256sum. */
    private static final String OF_25_MILLION_ZEROS =
            "9d210cdb0e23af9452f20801121ec965824e10988a54a640e622de1671a64229";

    @TempDir
    private Path folder;

    @Test
    void thisJavaAndASecondGiveThePublishedSumsOfOneFileAfterAnother() throws IOException {
        Path large = Files.writeString(folder.resolve("-a file%20#.txt"), "a".repeat(1_000_000));
        Path small = Files.writeString(folder.resolve("abc"), "abc");
        SecondJava second = new SecondJava(JAVA);
        assertThat(second.sums(large)).as("before its start").isEmpty();
        second.start();
        assertThat(second.sums(large)).hasValue(OF_A_MILLION_AS);
        assertThat(second.sums(small)).hasValue(OF_ABC);
        assertThat(FileSums.inThisJava(large)).isEqualTo(OF_A_MILLION_AS);
        assertThat(FileSums.of(small)).isEqualTo(OF_ABC);
    }

    @Test
    void aLargeFileGetsItsChecksumEvenWhereNoSecondJavaStarts() throws IOException {
        Path file = Files.write(folder.resolve("large"), new byte[25_000_000]);
        SecondJava absent = new SecondJava(folder.resolve("no-java"));
        assertThat(FileSums.of(file).sha256()).isEqualTo(OF_25_MILLION_ZEROS);
        assertThat(FileSums.of(file, absent).sha256()).isEqualTo(OF_25_MILLION_ZEROS);
        assertThat(absent.sums(file)).isEmpty();
    }

    @Test
    void onceTheSecondJavaHasFailedThisOneTakesOver() throws IOException {
        Path file = Files.writeString(folder.resolve("as"), "a".repeat(1_000_000));
        SecondJava second = new SecondJava(JAVA);
        second.start();
        assertThat(second.sums(folder.resolve("gone"))).isEmpty();
        assertThat(second.sums(file)).isEmpty();
        assertThat(FileSums.of(file, second)).isEqualTo(OF_A_MILLION_AS);
        assertThatThrownBy(() -> FileSums.of(folder.resolve("gone"), second)).isInstanceOf(NoSuchFileException.class);
    }

    @Test
    void rewrittenBytesNoLongerFit() {
        assertThat(OF_ABC.fit("abc".getBytes(StandardCharsets.UTF_8))).isTrue();
        assertThat(OF_ABC.fit("abd".getBytes(StandardCharsets.UTF_8))).isFalse();
    }
}
