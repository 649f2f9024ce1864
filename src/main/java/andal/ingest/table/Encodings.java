package andal.ingest.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Works out a text file's encoding. */
final class Encodings {
    private static final int SAMPLE = 4096;

    private Encodings() {}

    /** What the bytes prove comes first, so one setting can serve a folder of mixed files. */
    static Charset of(byte[] content, @Nullable String configured) {
        if (Tables.startsWith(content, 0xFF, 0xFE, 0, 0) || Tables.startsWith(content, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (Tables.startsWith(content, 0xFF, 0xFE) || Tables.startsWith(content, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        if (mostlyZero(content, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (mostlyZero(content, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (isAscii(content) || isUtf8(content)) {
            return StandardCharsets.UTF_8;
        }
        if (configured != null) {
            return Charset.forName(configured);
        }
        String detected = hasWholeWordsBeyondAscii(content) ? detect(content) : null;
        return Charset.forName(detected != null && Charset.isSupported(detected) ? detected : "windows-1252");
    }

    /** Whether the encoding is a guess among the world's code pages, which a few names are too little for. */
    static boolean isGuess(byte[] content, Charset chosen, @Nullable String configured) {
        return configured == null && !chosen.name().startsWith("UTF") && hasWholeWordsBeyondAscii(content);
    }

    private static boolean mostlyZero(byte[] content, int parity) {
        int pairs = Math.min(content.length, SAMPLE) / 2;
        int zeros = 0;
        for (int i = 0; i < pairs; i++) {
            zeros += content[2 * i + parity] == 0 && content[2 * i + 1 - parity] != 0 ? 1 : 0;
        }
        return 2 * zeros > pairs;
    }

    private static boolean isAscii(byte[] content) {
        int bits = 0;
        for (byte next : content) {
            bits |= next;
        }
        return bits >= 0;
    }

    /** A stray byte in a file that is otherwise UTF-8 must not garble every other name in it. */
    private static boolean isUtf8(byte[] content) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(content);
        CharBuffer out = CharBuffer.allocate(SAMPLE);
        long malformed = 0;
        long characters = 0;
        while (in.hasRemaining()) {
            CoderResult result = decoder.decode(in, out.clear(), true);
            characters += out.position();
            if (result.isError()) {
                in.position(in.position() + result.length());
                malformed += result.length();
            }
        }
        long continuationBytes = content.length - malformed - characters;
        return malformed == 0 || continuationBytes > 2 * malformed;
    }

    /** The detector mistakes a few Western accents for Cyrillic or Chinese, so it is asked only about other scripts. */
    private static boolean hasWholeWordsBeyondAscii(byte[] content) {
        int run = 0;
        long high = 0;
        long inRuns = 0;
        for (byte b : content) {
            run = b < 0 ? run + 1 : 0;
            high += run > 0 ? 1 : 0;
            inRuns += run >= 3 ? 1 : 0;
        }
        return inRuns * 4 > high;
    }

    private static @Nullable String detect(byte[] content) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(content);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        // Lower-case Cyrillic is nearly the same in both, and plants' files come from Windows.
        return "MACCYRILLIC".equals(name) ? "windows-1251" : name;
    }
}
