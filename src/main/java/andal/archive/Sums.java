package andal.archive;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An archive's {@code SHA256SUMS}, which lists the files as they lie on disk.
 *
 * @param wellFormed whether every line names a file, and none twice
 */
record Sums(Map<String, String> byName, boolean wellFormed) {
    static final String FILE = "SHA256SUMS";

    private static final Pattern LINE = Pattern.compile("([0-9a-f]{64}) [ *](.+)");

    static Sums read(Path archive) throws IOException {
        Map<String, String> sums = new TreeMap<>();
        boolean wellFormed = true;
        for (String text : new String(Files.readAllBytes(archive.resolve(FILE)), StandardCharsets.UTF_8)
                .lines()
                .toList()) {
            Matcher line = LINE.matcher(text);
            wellFormed &= line.matches() && sums.put(line.group(2), line.group(1)) == null;
        }
        return new Sums(sums, wellFormed);
    }

    static byte[] text(Map<String, String> byName) {
        return new TreeMap<>(byName)
                .entrySet().stream()
                        .map(file -> file.getValue() + "  " + file.getKey() + "\n")
                        .collect(Collectors.joining())
                        .getBytes(StandardCharsets.UTF_8);
    }
}
