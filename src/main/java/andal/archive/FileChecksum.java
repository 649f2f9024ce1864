package andal.archive;

import andal.plant.Checksum;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.util.Optional;

/**
 * The SHA-256 of a file. Only Java's optimising compiler uses the processor's own instructions for it, which are over ten times as fast,
 * and the launcher turns that compiler off. So a large file goes to a second Java, which does nothing else.
 */
final class FileChecksum {
    /** About what this Java hashes in the time that another takes to start. */
    private static final long LARGE = 24_000_000;

    private FileChecksum() {}

    /** Prints the checksum of its standard input. */
    public static void main(String[] none) throws IOException {
        System.out.print(of(System.in));
    }

    static String of(Path file) throws IOException {
        return of(file, Path.of(System.getProperty("java.home"), "bin", "java"));
    }

    static String of(Path file, Path java) throws IOException {
        Optional<String> sum = Files.size(file) < LARGE ? Optional.empty() : by(java, file);
        if (sum.isPresent()) {
            return sum.get();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(in);
        }
    }

    /** Empty if that Java cannot be started or gives no checksum, as where processes are rationed. */
    static Optional<String> by(Path java, Path file) {
        try {
            Process hasher = hasher(java).redirectInput(file.toFile()).start();
            try (InputStream printed = hasher.getInputStream()) {
                String sum = new String(printed.readAllBytes(), StandardCharsets.US_ASCII);
                return Optional.of(sum).filter(text -> text.matches("[0-9a-f]{64}"));
            }
        } catch (IOException | URISyntaxException unavailable) {
            return Optional.empty();
        }
    }

    private static ProcessBuilder hasher(Path java) throws IOException, URISyntaxException {
        CodeSource source = FileChecksum.class.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        if (location == null || !location.getProtocol().equals("file")) {
            throw new IOException("Andal's classes lie within another program's");
        }
        Path classes = Path.of(location.toURI());
        ProcessBuilder hasher = new ProcessBuilder(
                        java.toString(),
                        "-Xmx32m",
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-cp",
                        classes.toString(),
                        FileChecksum.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // A user's options, such as a large heap or an agent, are meant for the run.
        hasher.environment().keySet().removeIf(name -> name.contains("JAVA") && name.endsWith("OPTIONS"));
        return hasher;
    }

    private static String of(InputStream in) throws IOException {
        MessageDigest digest = Checksum.start();
        byte[] buffer = new byte[1 << 16];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            digest.update(buffer, 0, count);
        }
        return Checksum.finish(digest);
    }
}
