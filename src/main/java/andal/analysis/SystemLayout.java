package andal.analysis;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.SystemFigures;
import andal.analysis.result.SystemResult;
import andal.plant.Aliases;
import andal.plant.BadInputException;
import andal.plant.ComponentId;
import andal.plant.ComponentSetting;
import andal.plant.JobSettings;
import andal.plant.Names;
import andal.plant.ProductionSettings;
import andal.plant.SystemDefinition;
import andal.system.Redundancy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plant's block diagram: subsystems, machines and the job's systems, each after its members. */
public final class SystemLayout {
    private final JobSettings job;
    private final Map<String, Block> blocks = new LinkedHashMap<>();
    private final Map<String, SystemDefinition> definitions = new LinkedHashMap<>();
    private final Aliases aliases;

    /** A block, with all the components at any depth inside it. */
    private record Block(
            String name,
            SystemResult.Kind kind,
            int required,
            List<Block> members,
            List<ComponentId> components,
            Set<ComponentId> within) {}

    /** Throws {@link BadInputException} where the job's systems do not fit the plant. */
    public static void check(JobSettings job, PlantHistory plant) {
        new SystemLayout(job, plant).wholePlant(plant.components().size());
    }

    SystemLayout(JobSettings job, PlantHistory plant) {
        this.job = job;
        this.aliases = new Aliases(job.input().aliases());
        addMachines(plant.components());
        if (plant.components().isEmpty()) {
            return;
        }
        for (SystemDefinition system : job.systems()) {
            if (blocks.containsKey(Names.key(system.name()))) {
                throw mistake("systems: \"" + system.name()
                        + "\" is already the name of a machine or subsystem. Give the system another name.");
            }
            definitions.put(Names.key(system.name()), system);
        }
        job.systems().forEach(system -> resolve(system.name(), "systems"));
    }

    /** The block whose figures stand for the plant: the one that produces, else one that holds every component. */
    @Nullable
    String wholePlant(int componentCount) {
        ProductionSettings production = job.production();
        if (production != null && !blocks.isEmpty()) {
            return resolve(production.system(), "production.system").name();
        }
        return blocks.values().stream()
                .filter(block -> block.within().size() == componentCount)
                .reduce((inner, outer) -> outer)
                .map(Block::name)
                .orElse(null);
    }

    List<SystemResult> evaluate(Map<ComponentId, ComponentResult> results) {
        Map<String, SystemResult> done = new LinkedHashMap<>();
        for (Block block : blocks.values()) {
            List<SystemResult> members = block.members().stream()
                    .map(member -> Objects.requireNonNull(done.get(member.name())))
                    .toList();
            List<ComponentResult> parts = block.components().stream()
                    .map(id -> Objects.requireNonNull(results.get(id)))
                    .toList();
            long leftOut = block.within().stream()
                    .map(id -> Objects.requireNonNull(results.get(id)).existing())
                    .filter(figures -> figures.reliability() == null)
                    .count();
            long noDowntime = block.within().stream()
                    .map(id -> Objects.requireNonNull(results.get(id)).existing())
                    .filter(figures -> figures.availability() == null)
                    .count();
            SystemFigures existing = combine(
                    block,
                    members.stream().map(SystemResult::existing),
                    parts.stream().map(ComponentResult::existing));
            done.put(
                    block.name(),
                    new SystemResult(
                            block.name(),
                            block.kind(),
                            block.required(),
                            members.stream().map(SystemResult::name).toList(),
                            block.components(),
                            (int) (existing.availability() == null ? leftOut : noDowntime),
                            existing,
                            combine(
                                    block,
                                    members.stream().map(SystemResult::proposed),
                                    parts.stream().map(part -> part.proposed().figures()))));
        }
        return List.copyOf(done.values());
    }

    private static SystemFigures combine(Block block, Stream<SystemFigures> members, Stream<PolicyFigures> parts) {
        List<SystemFigures> all = Stream.concat(
                        members, parts.map(part -> new SystemFigures(part.availability(), part.reliability())))
                .toList();
        return new SystemFigures(
                combine(block.required(), all, SystemFigures::availability),
                combine(block.required(), all, SystemFigures::reliability));
    }

    /** A series leaves out members without a figure. A redundant block cannot: one such member would make it look perfect. */
    private static @Nullable Double combine(
            int required, List<SystemFigures> members, Function<SystemFigures, @Nullable Double> figure) {
        double[] known = members.stream()
                .map(figure)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        boolean series = required == members.size();
        if (known.length == 0 || (!series && known.length < members.size())) {
            return null;
        }
        return Redundancy.atLeast(series ? known.length : required, known);
    }

    private void addMachines(List<ComponentHistory> components) {
        Map<String, List<ComponentHistory>> machines = components.stream()
                .collect(Collectors.groupingBy(
                        component -> component.id().machine(), TreeMap::new, Collectors.toList()));
        Map<String, Integer> uses = new HashMap<>();
        machines.forEach((machine, parts) -> {
            uses.merge(Names.key(machine), 1, Integer::sum);
            subsystems(parts).keySet().forEach(key -> uses.merge(key, 1, Integer::sum));
        });
        machines.forEach((machine, parts) -> {
            List<Block> subsystems = new ArrayList<>();
            subsystems(parts).forEach((key, inside) -> {
                String name = Objects.requireNonNull(inside.get(0).settings().text(ComponentSetting.SUBSYSTEM));
                subsystems.add(addSeries(
                        uses.getOrDefault(key, 0) > 1 ? machine + " / " + name : name,
                        SystemResult.Kind.SUBSYSTEM,
                        List.of(),
                        inside));
            });
            addSeries(
                    machine,
                    SystemResult.Kind.MACHINE,
                    subsystems,
                    parts.stream()
                            .filter(part -> part.settings().text(ComponentSetting.SUBSYSTEM) == null)
                            .toList());
        });
    }

    private static Map<String, List<ComponentHistory>> subsystems(List<ComponentHistory> parts) {
        Map<String, List<ComponentHistory>> subsystems = new TreeMap<>();
        for (ComponentHistory part : parts) {
            String name = part.settings().text(ComponentSetting.SUBSYSTEM);
            if (name != null) {
                subsystems
                        .computeIfAbsent(Names.key(name), key -> new ArrayList<>())
                        .add(part);
            }
        }
        return subsystems;
    }

    private Block addSeries(String name, SystemResult.Kind kind, List<Block> members, List<ComponentHistory> parts) {
        return add(
                name,
                kind,
                members.size() + parts.size(),
                members,
                parts.stream().map(ComponentHistory::id).toList());
    }

    private Block add(
            String name, SystemResult.Kind kind, int required, List<Block> members, List<ComponentId> components) {
        Set<ComponentId> within = new HashSet<>(components);
        for (Block member : members) {
            if (!Collections.disjoint(within, member.within())) {
                throw mistake("systems: \"" + name + "\" holds part of \"" + member.name()
                        + "\" twice, but members must be independent. List each machine once.");
            }
            within.addAll(member.within());
        }
        Block block = new Block(name, kind, required, members, components, within);
        blocks.put(Names.key(name), block);
        return block;
    }

    /** The job file's reader has already refused cycles. */
    private Block resolve(String name, String where) {
        Block known = blocks.getOrDefault(Names.key(name), blocks.get(Names.key(aliases.apply(name))));
        if (known != null) {
            return known;
        }
        SystemDefinition system = definitions.get(Names.key(name));
        if (system == null) {
            String choices = Stream.concat(
                            blocks.values().stream().map(Block::name),
                            job.systems().stream().map(SystemDefinition::name))
                    .distinct()
                    .limit(12)
                    .collect(Collectors.joining(", "));
            throw mistake(where + ": unknown member \"" + name
                    + "\". Use the name of a machine in the log, a subsystem or a system, such as: " + choices + ".");
        }
        List<Block> members = system.members().stream()
                .map(member -> resolve(member, "systems: \"" + system.name() + "\""))
                .toList();
        return add(system.name(), SystemResult.Kind.SYSTEM, system.required(), members, List.of());
    }

    private BadInputException mistake(String message) {
        return new BadInputException(job.file() + ": " + message);
    }
}
