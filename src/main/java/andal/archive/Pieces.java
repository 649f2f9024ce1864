package andal.archive;

import andal.store.Delta;
import andal.store.Gzip;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * An archive's {@code packed} folder, where a piece is named by the checksum of the file that it gives. {@code <sum>.gz} is
 * that file gzipped. {@code <sum>.delta} is the checksum of a base, a line break, and the {@link Delta} from that base.
 */
final class Pieces {
    private static final String FOLDER = "packed/";
    private static final String WHOLE = ".gz";
    private static final String DELTA = ".delta";
    private static final int SUM_LENGTH = 64;
    private static final Pattern SUM = Pattern.compile("[0-9a-f]{64}");
    private static final Pattern PIECE = Pattern.compile("packed/[0-9a-f]{64}\\.(gz|delta)");

    private final Path archive;
    /** Versions are mostly asked for in order, each the base of the next. */
    private String lastPiece = "";

    private byte[] lastContent = {};

    Pieces(Path archive) {
        this.archive = archive;
    }

    static boolean isPiece(String name) {
        return PIECE.matcher(name).matches();
    }

    static String whole(String sha256) {
        return FOLDER + sha256 + WHOLE;
    }

    static String delta(String sha256) {
        return FOLDER + sha256 + DELTA;
    }

    static byte[] withBase(String baseSha256, byte[] delta) {
        return ByteBuffer.allocate(SUM_LENGTH + 1 + delta.length)
                .put((baseSha256 + "\n").getBytes(StandardCharsets.US_ASCII))
                .put(delta)
                .array();
    }

    Path archive() {
        return archive;
    }

    boolean has(String sha256) {
        return SUM.matcher(sha256).matches()
                && (Files.isRegularFile(archive.resolve(whole(sha256)))
                        || Files.isRegularFile(archive.resolve(delta(sha256))));
    }

    /** The pieces that a file is made of, by their names in the archive, the whole one first. */
    List<String> needed(String sha256) throws IOException {
        List<String> names = reached(sha256);
        if (names.isEmpty() || !names.get(0).endsWith(WHOLE)) {
            throw new IOException("a piece in " + FOLDER + " is missing");
        }
        return names;
    }

    /** The same, as far back as they can be followed. */
    List<String> reached(String sha256) {
        List<String> names = new ArrayList<>();
        String sum = sha256;
        while (has(sum) && !names.contains(delta(sum))) {
            if (Files.exists(archive.resolve(whole(sum)))) {
                names.add(0, whole(sum));
                break;
            }
            names.add(0, delta(sum));
            try (InputStream in = Files.newInputStream(archive.resolve(delta(sum)))) {
                sum = new String(in.readNBytes(SUM_LENGTH), StandardCharsets.US_ASCII);
            } catch (IOException unreadable) {
                break;
            }
        }
        return names;
    }

    /** The caller checks the result against its checksum. */
    byte[] unpack(String sha256) throws IOException {
        List<String> names = needed(sha256);
        for (String name : names.subList(names.indexOf(lastPiece) + 1, names.size())) {
            try (InputStream in = Files.newInputStream(archive.resolve(name))) {
                in.skipNBytes(name.endsWith(WHOLE) ? 0 : SUM_LENGTH + 1);
                byte[] piece = in.readAllBytes();
                lastContent = name.endsWith(WHOLE) ? Gzip.unpack(piece) : Delta.apply(lastContent, piece);
                lastPiece = name;
            } catch (RuntimeException damaged) {
                throw new IOException(name + " is damaged", damaged);
            }
        }
        return lastContent;
    }
}
