package andal.analysis.history;

import andal.plant.ComponentEntry;
import andal.plant.ComponentId;
import andal.plant.ComponentSettings;
import andal.plant.JobSettings;
import andal.plant.Names;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the settings in force for a component, and notes which entries found none. */
final class SettingsLookup {
    private static final String ANY = "";

    private final ComponentSettings defaults;
    private final List<Map<ComponentId, List<ComponentEntry>>> layers;
    private final Set<ComponentId> matched = new HashSet<>();

    SettingsLookup(JobSettings job, List<ComponentEntry> register, UnaryOperator<String> alias) {
        this.defaults = job.defaults();
        this.layers = Stream.of(register, job.components())
                .map(entries -> byName(entries, alias))
                .toList();
    }

    /** Within the register and within the job's list, the more specific entry wins. */
    ComponentSettings of(ComponentId id) {
        String machine = Names.key(id.machine());
        String component = Names.key(id.component());
        List<ComponentId> keys = List.of(
                new ComponentId(machine, ANY), new ComponentId(ANY, component), new ComponentId(machine, component));
        matched.addAll(keys);
        ComponentSettings settings = defaults;
        for (Map<ComponentId, List<ComponentEntry>> layer : layers) {
            for (ComponentId key : keys) {
                for (ComponentEntry entry : layer.getOrDefault(key, List.of())) {
                    settings = settings.overriddenBy(entry.settings());
                }
            }
        }
        return settings;
    }

    List<ComponentEntry> unmatched() {
        return layers.stream()
                .flatMap(layer -> layer.entrySet().stream())
                .filter(named -> !matched.contains(named.getKey()))
                .flatMap(named -> named.getValue().stream())
                .toList();
    }

    private static Map<ComponentId, List<ComponentEntry>> byName(
            List<ComponentEntry> entries, UnaryOperator<String> alias) {
        return entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> new ComponentId(key(entry.machine(), alias), key(entry.component(), alias)),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private static String key(@Nullable String name, UnaryOperator<String> alias) {
        return name == null ? ANY : Names.key(alias.apply(name));
    }
}
