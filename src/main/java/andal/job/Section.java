package andal.job;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** A mapping in the job file. */
final class Section {
    private final Value self;
    private final Map<String, Value> entries = new LinkedHashMap<>();

    Section(Value self, @Nullable MappingNode node) {
        this.self = self;
        for (NodeTuple tuple : node == null ? List.<NodeTuple>of() : node.getValue()) {
            Node keyNode = tuple.getKeyNode();
            String key = self.child("", keyNode, keyNode).literal();
            Value value = self.child(key, keyNode, tuple.getValueNode());
            if (entries.put(key, value) != null) {
                throw value.mistake("is given twice. Keep one.");
            }
        }
    }

    /** Refuses any other key, and suggests the nearest of these. */
    Section allowing(Collection<String> known) {
        entries.forEach((key, value) -> {
            if (!known.contains(key)) {
                throw value.mistake("is an unknown key. " + advice(key, known));
            }
        });
        return this;
    }

    Section allowing(String... known) {
        return allowing(List.of(known));
    }

    /** Empty for a key that is absent or has no value. */
    Optional<Value> find(String key) {
        return Optional.ofNullable(entries.get(key)).filter(value -> !value.isEmpty());
    }

    Value require(String key) {
        return find(key).orElseThrow(() -> self.child(key).mistake("is required. Add it."));
    }

    /** An absent section is an empty one. */
    Section section(String key) {
        return find(key).map(Value::section).orElseGet(() -> new Section(self.child(key), null));
    }

    List<Value> list(String key) {
        return find(key).map(Value::list).orElse(List.of());
    }

    Map<String, Value> entries() {
        return entries;
    }

    static String nearest(String typed, Collection<String> known) {
        String lower = typed.substring(0, Math.min(typed.length(), 100)).toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt(
                        candidate -> LevenshteinDistance.getDefaultInstance().apply(lower, candidate)))
                .orElseThrow();
    }

    private static String advice(String key, Collection<String> known) {
        if (known.contains("host") && Set.of("user", "username", "password").contains(key)) {
            return "Set ANDAL_MAIL_USER and ANDAL_MAIL_PASSWORD in the environment, since the job file is archived.";
        }
        return "Did you mean \"" + nearest(key, known) + "\"? The keys here are: " + String.join(", ", known) + ".";
    }
}
