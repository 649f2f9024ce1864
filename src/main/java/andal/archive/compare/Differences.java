package andal.archive.compare;

import andal.store.Json;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Says how an archived file differs from the one that the inputs give. No sentence means that they agree. */
public final class Differences {
    private Differences() {}

    /** The file's name tells its kind. */
    public static List<String> inFile(String name, byte[] archived, byte[] repeated) {
        if (Arrays.equals(archived, repeated)) {
            return List.of();
        }
        try {
            if (name.endsWith(".json")) {
                return new Trees(name, true).differences(Trees.parse(archived), Trees.parse(repeated));
            }
            Optional<String> place = name.endsWith(".xlsx")
                    ? Workbooks.firstDifference(archived, repeated)
                    : name.endsWith(".pdf")
                            ? Documents.firstDifference(archived, repeated)
                            : Rounding.firstDifferentLine(archived, repeated);
            return place.map(where -> name + " differs from the one that the inputs give, " + where).stream()
                    .toList();
        } catch (IOException | RuntimeException damaged) {
            return List.of(name + " differs from the one that the inputs give, and cannot be read");
        }
    }

    /** Compares two records field by field, in both directions. */
    public static List<String> inRecord(String label, Optional<?> archived, Optional<?> repeated) {
        return new Trees(label, true)
                .differences(
                        Json.mapper().valueToTree(archived.orElse(null)),
                        Json.mapper().valueToTree(repeated.orElse(null)));
    }

    /** Whether every field of an earlier version's JSON has its value in today's, which may have more. */
    public static boolean isPartOf(byte[] archived, byte[] repeated) {
        return new Trees("", false)
                .differences(Trees.parse(archived), Trees.parse(repeated))
                .isEmpty();
    }
}
