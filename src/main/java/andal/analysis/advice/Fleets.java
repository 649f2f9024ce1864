package andal.analysis.advice;

import andal.analysis.history.ComponentHistory;
import andal.analysis.result.FleetUse;
import andal.lifedata.Pooling;
import andal.lifedata.Sample;
import andal.lifedata.TestResult;
import andal.plant.ComponentSetting;
import andal.plant.Names;
import andal.plant.RepairKind;
import andal.repairable.FailureAges;
import andal.repairable.ShapeEvidence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Decides which members of a named fleet share one fit. Minimal repair and renewal never mix. */
final class Fleets {
    private final RepairKinds repairs;
    private final double significance;
    private final Map<String, List<ComponentHistory>> byName = new HashMap<>();
    private final Map<Key, Optional<Fleet>> tested = new ConcurrentHashMap<>();

    private record Key(String name, RepairKind repair) {}

    /** What a fleet's members share: pooled lives under renewal, a shape under minimal repair, or neither. */
    record Fleet(
            FleetUse use,
            Support support,
            @Nullable LifeEvidence lives,
            @Nullable ShapeEvidence shape) {}

    Fleets(List<ComponentHistory> components, RepairKinds repairs, double significance) {
        this.repairs = repairs;
        this.significance = significance;
        for (ComponentHistory component : components) {
            String name = component.settings().text(ComponentSetting.FLEET);
            if (name != null) {
                byName.computeIfAbsent(Names.key(name), key -> new ArrayList<>())
                        .add(component);
            }
        }
    }

    Optional<Fleet> of(ComponentHistory component) {
        String name = component.settings().text(ComponentSetting.FLEET);
        return name == null
                ? Optional.empty()
                : tested.computeIfAbsent(
                        new Key(Names.key(name), repairs.of(component).kind()), this::test);
    }

    /** The lives that its fits rest on: its fleet's where they are pooled. */
    LifeEvidence lives(ComponentHistory component) {
        return of(component).map(Fleet::lives).orElseGet(() -> new LifeEvidence(component.lives()));
    }

    /** Its fleet's where that shares one fit. */
    Support support(ComponentHistory component) {
        return of(component)
                .filter(fleet -> fleet.use().shared())
                .map(Fleet::support)
                .orElseGet(() -> Support.of(component));
    }

    ShapeEvidence shape(ComponentHistory component, FailureAges ages) {
        return of(component).map(Fleet::shape).orElseGet(() -> ShapeEvidence.of(ages));
    }

    private Optional<Fleet> test(Key key) {
        boolean minimal = key.repair() == RepairKind.MINIMAL;
        List<ComponentHistory> members = byName.getOrDefault(key.name(), List.of()).stream()
                .filter(member -> repairs.of(member).kind() == key.repair() && (!minimal || member.orderKnown()))
                .toList();
        if (members.size() < 2) {
            return Optional.empty();
        }
        Support support = Support.ofAll(members);
        if (minimal) {
            List<ShapeEvidence> units = members.stream()
                    .map(member -> ShapeEvidence.of(FailureAges.of(member.lives())))
                    .toList();
            FleetUse use = use(members, ShapeEvidence.equalShapes(units));
            return Optional.of(new Fleet(
                    use,
                    support,
                    null,
                    use.shared() ? units.stream().reduce(ShapeEvidence::plus).orElseThrow() : null));
        }
        LifeEvidence pooled = new LifeEvidence(
                members.stream().flatMap(member -> member.lives().stream()).toList());
        List<Sample> samples = members.stream()
                .map(member -> Sample.of(member.lives()))
                .filter(sample -> sample.size() > 0)
                .toList();
        FleetUse use = use(members, Pooling.test(samples, pooled.sample()));
        return Optional.of(new Fleet(use, support, use.shared() ? pooled : null, null));
    }

    private FleetUse use(List<ComponentHistory> members, @Nullable TestResult test) {
        return new FleetUse(
                Objects.requireNonNull(members.get(0).settings().text(ComponentSetting.FLEET)),
                members.size(),
                members.stream().mapToInt(ComponentHistory::failures).sum(),
                test == null || test.pValue() >= significance,
                test);
    }
}
