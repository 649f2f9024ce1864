package andal.plant;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** This program's identity. */
public final class Program {
    private static final Properties BUILD = new Properties();

    static {
        try (InputStream in = Objects.requireNonNull(Program.class.getResourceAsStream("/andal/build.properties"))) {
            BUILD.load(in);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private Program() {}

    public static String version() {
        return BUILD.getProperty("version");
    }

    /** Differs between any two builds, so nothing that one cached is trusted by another. */
    public static String build() {
        return version() + " " + BUILD.getProperty("built");
    }
}
