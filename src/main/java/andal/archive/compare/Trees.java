package andal.archive.compare;

import andal.store.Json;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;

/** Compares two JSON documents. */
final class Trees {
    private static final int MOST_DIFFERENCES = 10;
    private static final int LONGEST_QUOTE = 120;

    private final String label;
    private final boolean bothWays;
    private final List<String> differences = new ArrayList<>();

    /** Both ways, a field that the archive lacks is a difference too. */
    Trees(String label, boolean bothWays) {
        this.label = label;
        this.bothWays = bothWays;
    }

    /** A field given twice is refused, since readers differ in which they take. */
    static JsonNode parse(byte[] json) {
        return Json.mapper()
                .reader()
                .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .readTree(json);
    }

    List<String> differences(JsonNode archived, JsonNode repeated) {
        compare("", archived, repeated);
        return differences;
    }

    private void compare(String path, JsonNode archived, JsonNode repeated) {
        if (differences.size() >= MOST_DIFFERENCES) {
            return;
        }
        if (archived.isObject() && repeated.isObject()) {
            Set<String> fields = new LinkedHashSet<>(archived.propertyNames());
            fields.addAll(bothWays ? repeated.propertyNames() : List.of());
            fields.forEach(field ->
                    compare(path.isEmpty() ? field : path + "." + field, archived.path(field), repeated.path(field)));
        } else if (archived.isArray() && repeated.isArray() && archived.size() == repeated.size()) {
            for (int i = 0; i < archived.size(); i++) {
                compare(path + "[" + i + "]", archived.get(i), repeated.get(i));
            }
        } else if (!agree(archived, repeated)) {
            differences.add(label + (path.isEmpty() ? "" : " at " + path) + " is " + brief(archived, "missing")
                    + ", but the inputs give " + brief(repeated, "no such field"));
        }
    }

    private static boolean agree(JsonNode archived, JsonNode repeated) {
        if (archived.isIntegralNumber() && repeated.isIntegralNumber()) {
            return archived.bigIntegerValue().equals(repeated.bigIntegerValue());
        }
        return (archived.isNumber() && repeated.isNumber())
                ? Rounding.FIGURES.agree(archived.doubleValue(), repeated.doubleValue())
                : archived.equals(repeated);
    }

    private static String brief(JsonNode node, String absent) {
        if (node.isMissingNode()) {
            return absent;
        }
        return node.isContainer() ? node.size() + " entries" : StringUtils.abbreviate(node.toString(), LONGEST_QUOTE);
    }
}
