package andal.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Tables of numbers that lie among the program's classes. Every build writes them anew, so none can be out of date. */
public final class BuiltTables {
    private static final String EXTENSION = ".doubles";

    private BuiltTables() {}

    /** Empty where the build made none, as in an IDE. */
    public static Optional<double[]> read(String name) {
        try (InputStream in = BuiltTables.class.getResourceAsStream(name + EXTENSION)) {
            if (in == null) {
                return Optional.empty();
            }
            DoubleBuffer stored = ByteBuffer.wrap(in.readAllBytes()).asDoubleBuffer();
            double[] numbers = new double[stored.remaining()];
            stored.get(numbers);
            return Optional.of(numbers);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** For the build, which names the folder of this package's classes. */
    public static void write(String folder, String name, double[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
        bytes.asDoubleBuffer().put(numbers);
        try {
            Files.write(Path.of(folder, name + EXTENSION), bytes.array());
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
