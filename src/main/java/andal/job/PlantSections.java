package andal.job;

import andal.plant.ComponentEntry;
import andal.plant.ComponentSetting;
import andal.plant.ComponentSettings;
import andal.plant.Keyed;
import andal.plant.Names;
import andal.plant.ProductionSettings;
import andal.plant.SourceRow;
import andal.plant.SystemDefinition;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the sections that describe the plant: component settings, systems and production. */
final class PlantSections {
    private static final List<String> SETTING_KEYS =
            Arrays.stream(ComponentSetting.values()).map(Keyed::key).toList();
    private static final int MOST_NESTING = 50;

    private PlantSections() {}

    static ComponentSettings defaults(Section section) {
        return settings(section.allowing(SETTING_KEYS));
    }

    static ComponentEntry component(Value value) {
        Section entry = value.section()
                .allowing(Stream.concat(Stream.of("machine", "component"), SETTING_KEYS.stream())
                        .toList());
        String machine = entry.find("machine").map(Value::text).orElse(null);
        String component = entry.find("component").map(Value::text).orElse(null);
        if (machine == null && component == null) {
            throw value.mistake(
                    "has an entry that names no machine or component. Name one, or move its settings to defaults.");
        }
        return new ComponentEntry(
                machine,
                component,
                settings(entry),
                new SourceRow(String.valueOf(value.file().getFileName()), value.line()));
    }

    static ProductionSettings production(Value value) {
        Section production = value.section().allowing("system", "rate-per-hour", "unit", "hours-per-year");
        return new ProductionSettings(
                production.require("system").text(),
                production.require("rate-per-hour").positive(),
                production.find("unit").map(Value::text).orElse(""),
                production
                        .find("hours-per-year")
                        .map(AnalysisSection::hoursPerYear)
                        .orElse(8760.0));
    }

    static List<SystemDefinition> systems(List<Value> values) {
        Map<String, SystemDefinition> byName = new LinkedHashMap<>();
        for (Value value : values) {
            SystemDefinition system = system(value);
            if (byName.put(Names.key(system.name()), system) != null) {
                throw value.mistake("defines \"" + system.name() + "\" twice. Rename one.");
            }
        }
        Set<String> cleared = new HashSet<>();
        List<SystemDefinition> systems = List.copyOf(byName.values());
        for (int i = 0; i < systems.size(); i++) {
            refuseCycle(systems.get(i), List.of(), byName, cleared, values.get(i));
        }
        return systems;
    }

    private static ComponentSettings settings(Section section) {
        Map<ComponentSetting, Object> values = new EnumMap<>(ComponentSetting.class);
        for (ComponentSetting setting : ComponentSetting.values()) {
            section.find(setting.key()).ifPresent(value -> values.put(setting, read(setting, value)));
        }
        return new ComponentSettings(values);
    }

    private static Object read(ComponentSetting setting, Value value) {
        return switch (setting.kind()) {
            case TEXT -> value.text();
            case DATE -> value.date();
            case CHOICE -> value.choice(setting.choices());
            case NON_NEGATIVE, POSITIVE, PROBABILITY -> {
                String objection = setting.objectionTo(value.number());
                if (objection != null) {
                    throw value.mustBe(objection);
                }
                yield value.number();
            }
        };
    }

    private static SystemDefinition system(Value value) {
        Section system = value.section().allowing("name", "series", "parallel", "at-least", "of");
        String name = system.require("name").text();
        List<String> forms = Stream.of("series", "parallel", "of")
                .filter(key -> system.find(key).isPresent())
                .toList();
        if (forms.size() != 1 || forms.contains("of") != system.find("at-least").isPresent()) {
            throw value.mistake(
                    "must give \"" + name + "\" exactly one of: series, parallel, or at-least together with of.");
        }
        List<String> members =
                system.list(forms.get(0)).stream().map(Value::text).toList();
        if (members.isEmpty()) {
            throw value.mistake("gives \"" + name + "\" no members. List machines, subsystems or systems.");
        }
        int required = switch (forms.get(0)) {
            case "series" -> members.size();
            case "parallel" -> 1;
            default -> system.require("at-least").whole(1, members.size());
        };
        return new SystemDefinition(name, required, members);
    }

    private static void refuseCycle(
            SystemDefinition system,
            List<String> outer,
            Map<String, SystemDefinition> byName,
            Set<String> cleared,
            Value at) {
        List<String> path =
                Stream.concat(outer.stream(), Stream.of(system.name())).toList();
        if (outer.contains(system.name())) {
            throw at.mistake("has a cycle: " + String.join(" > ", path) + ". A system cannot contain itself.");
        }
        if (path.size() > MOST_NESTING) {
            throw at.mistake("is over the system nesting limit of " + MOST_NESTING + " levels.");
        }
        if (!cleared.contains(system.name())) {
            system.members().stream()
                    .map(member -> byName.get(Names.key(member)))
                    .filter(Objects::nonNull)
                    .forEach(inner -> refuseCycle(inner, path, byName, cleared, at));
            cleared.add(system.name());
        }
    }
}
