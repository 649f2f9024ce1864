package andal.hashing;

import andal.plant.Checksum;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Two checksums from one reading of a file.
 *
 * @param crc enough to notice later that the file was rewritten, and far quicker than hashing it again
 */
public record FileSums(String sha256, long crc) {
    /** About what this Java hashes in the time that another takes to start. */
    private static final long WORTH_A_START = 24_000_000;

    private static final long WORTH_A_QUESTION = 100_000;
    private static final SecondJava HELPER = new SecondJava(Path.of(System.getProperty("java.home"), "bin", "java"));

    /** Prepares for files that may be large only together. */
    public static void expect(Collection<Path> files) {
        if (files.stream().mapToLong(file -> file.toFile().length()).sum() >= WORTH_A_START) {
            HELPER.start();
        }
    }

    public static FileSums of(Path file) throws IOException {
        return of(file, HELPER);
    }

    static FileSums of(Path file, SecondJava helper) throws IOException {
        long size = Files.size(file);
        if (size >= WORTH_A_START) {
            helper.start();
        }
        Optional<FileSums> sums = size < WORTH_A_QUESTION ? Optional.empty() : helper.sums(file);
        return sums.isPresent() ? sums.get() : inThisJava(file);
    }

    static FileSums inThisJava(Path file) throws IOException {
        MessageDigest digest = Checksum.start();
        CRC32 crc = new CRC32();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                digest.update(buffer, 0, count);
                crc.update(buffer, 0, count);
            }
        }
        return new FileSums(Checksum.finish(digest), crc.getValue());
    }

    /** Whether these are still the bytes that were summed. */
    public boolean fit(byte[] content) {
        CRC32 now = new CRC32();
        now.update(content);
        return now.getValue() == crc;
    }
}
