package andal.analysis;

import andal.analysis.history.ComponentHistory;
import andal.analysis.result.FleetUse;
import andal.lifedata.Pooling;
import andal.lifedata.Sample;
import andal.lifedata.TestResult;
import andal.plant.ComponentSetting;
import andal.plant.Names;
import andal.plant.RepairKind;
import andal.plant.TableKind;
import andal.repairable.FailureAges;
import andal.repairable.PowerLawFit;
import andal.repairable.ShapeEvidence;
import andal.repairable.Trend;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Decides which components may borrow data from the others of their fleet. Minimal repair and renewal never mix. */
final class Fleets {
    private static final int FAILURES_FOR_MINIMAL = 10;
    private static final double WORSENING_FOR_MINIMAL = 0.01;

    private final double significance;
    private final Map<String, List<ComponentHistory>> byName = new HashMap<>();
    private final Map<Key, Optional<Fleet>> tested = new ConcurrentHashMap<>();

    private record Key(String name, RepairKind repair) {}

    /** What a fleet's members share: pooled lives under renewal, a shape under minimal repair, or neither. */
    record Fleet(
            FleetUse use,
            @Nullable LifeEvidence lives,
            @Nullable ShapeEvidence shape) {}

    Fleets(List<ComponentHistory> components, double significance) {
        this.significance = significance;
        for (ComponentHistory component : components) {
            String name = component.settings().text(ComponentSetting.FLEET);
            if (name != null) {
                byName.computeIfAbsent(Names.key(name), key -> new ArrayList<>())
                        .add(component);
            }
        }
    }

    /** Settles {@code repair: auto}. */
    RepairKind repairKind(ComponentHistory component) {
        RepairKind asked = component.settings().repair();
        if (asked != RepairKind.AUTO) {
            return asked;
        }
        return component.kind() == TableKind.AGES
                        || (component.orderKnown() && clearlyAges(FailureAges.of(component.lives())))
                ? RepairKind.MINIMAL
                : RepairKind.RENEWAL;
    }

    Optional<Fleet> of(ComponentHistory component) {
        String name = component.settings().text(ComponentSetting.FLEET);
        return name == null
                ? Optional.empty()
                : tested.computeIfAbsent(new Key(Names.key(name), repairKind(component)), this::test);
    }

    private boolean clearlyAges(FailureAges ages) {
        if (ages.failures() < FAILURES_FOR_MINIMAL
                || !Trend.of(ages, significance).worsensAt(WORSENING_FOR_MINIMAL)) {
            return false;
        }
        PowerLawFit fit = PowerLawFit.of(ages, ShapeEvidence.of(ages));
        TestResult test = fit == null ? null : fit.cramerVonMises();
        return test != null && test.pValue() >= significance;
    }

    private Optional<Fleet> test(Key key) {
        boolean minimal = key.repair() == RepairKind.MINIMAL;
        List<ComponentHistory> members = byName.getOrDefault(key.name(), List.of()).stream()
                .filter(member -> repairKind(member) == key.repair() && (!minimal || member.orderKnown()))
                .toList();
        if (members.size() < 2) {
            return Optional.empty();
        }
        if (minimal) {
            List<ShapeEvidence> units = members.stream()
                    .map(member -> ShapeEvidence.of(FailureAges.of(member.lives())))
                    .toList();
            FleetUse use = use(members, ShapeEvidence.equalShapes(units));
            return Optional.of(new Fleet(
                    use,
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
        return Optional.of(new Fleet(use, use.shared() ? pooled : null, null));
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
