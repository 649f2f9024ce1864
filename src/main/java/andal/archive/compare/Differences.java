package andal.archive.compare;

import andal.store.Json;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.JsonNode;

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

    /** For a workbook that cannot be made again: every figure in it must stand somewhere in the sources. */
    public static List<String> fromSources(String name, byte[] workbook, List<JsonNode> sources) {
        Set<Double> figures = new HashSet<>();
        sources.forEach(source -> collect(source, figures));
        try {
            return Workbooks.firstFigureOutside(workbook, figures)
                    .map(cell -> name + " has a figure that the results do not, in " + cell)
                    .stream()
                    .toList();
        } catch (IOException | RuntimeException damaged) {
            return List.of(name + " cannot be read");
        }
    }

    private static void collect(JsonNode node, Set<Double> figures) {
        if (node.isNumber()) {
            // Adding zero makes one number of 0.0 and -0.0.
            figures.add(node.doubleValue() + 0.0);
        }
        node.forEach(child -> collect(child, figures));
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
