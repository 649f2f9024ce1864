package andal.analysis;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.Observed;
import andal.lifedata.TestResult;
import andal.plant.AnalysisSettings;
import andal.plant.Names;
import andal.plant.RepairKind;
import andal.repairable.FailureAges;
import andal.repairable.ShapeEvidence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What components of one name lend each other besides their lives: what their stops take, and a shape under minimal repair. */
final class LikeParts {
    private final AnalysisSettings settings;
    private final RepairKinds repairs;
    private final Map<String, List<ComponentHistory>> byName;
    private final Map<String, Means> means = new ConcurrentHashMap<>();
    private final Map<String, Optional<SharedShape>> shapes = new ConcurrentHashMap<>();

    /** Of the stops that renew a part, as logged. */
    record Means(
            @Nullable Double plannedHours,
            @Nullable Double failureHours,
            @Nullable Double plannedCost,
            @Nullable Double failureCost) {}

    /** The evidence of so many components on the power law's shape. */
    record SharedShape(ShapeEvidence evidence, int components) {}

    LikeParts(List<ComponentHistory> components, RepairKinds repairs, AnalysisSettings settings) {
        this.settings = settings;
        this.repairs = repairs;
        this.byName = components.stream()
                .filter(component -> settings.borrowing() && !component.mixed())
                .collect(Collectors.groupingBy(LikeParts::key));
    }

    static String key(ComponentHistory component) {
        return Names.key(component.likeName());
    }

    /** Its own, and its like parts' where it has none: a part that never failed has no cost of a failure to show. */
    Means means(ComponentHistory component) {
        Observed own = component.observed();
        Means like = component.mixed()
                ? pool(List.of())
                : means.computeIfAbsent(key(component), name -> pool(members(name)));
        return new Means(
                either(own.meanPreventiveHours(), like.plannedHours()),
                either(own.meanFailureHours(), like.failureHours()),
                either(own.meanPreventiveCost(), like.plannedCost()),
                either(own.meanFailureCost(), like.failureCost()));
    }

    /** Empty for the only one of its name under minimal repair, and where a test says that their shapes differ. */
    Optional<SharedShape> shape(ComponentHistory component) {
        return component.mixed() ? Optional.empty() : shapes.computeIfAbsent(key(component), this::shareShape);
    }

    private Optional<SharedShape> shareShape(String name) {
        List<ShapeEvidence> units = members(name).stream()
                .filter(member -> member.orderKnown() && repairs.of(member).kind() == RepairKind.MINIMAL)
                .map(member -> ShapeEvidence.of(FailureAges.of(member.lives())))
                .toList();
        TestResult test = ShapeEvidence.equalShapes(units);
        return units.size() < 2 || (test != null && test.pValue() < settings.significance())
                ? Optional.empty()
                : units.stream().reduce(ShapeEvidence::plus).map(all -> new SharedShape(all, units.size()));
    }

    private List<ComponentHistory> members(String name) {
        return byName.getOrDefault(name, List.of());
    }

    private static Means pool(List<ComponentHistory> members) {
        return new Means(
                mean(members, Observed::meanPreventiveHours, Observed::preventiveEvents),
                mean(members, Observed::meanFailureHours, Observed::failureEvents),
                mean(members, Observed::meanPreventiveCost, Observed::preventiveEvents),
                mean(members, Observed::meanFailureCost, Observed::failureEvents));
    }

    private static @Nullable Double mean(
            List<ComponentHistory> members, Function<Observed, @Nullable Double> mean, ToIntFunction<Observed> events) {
        double sum = 0;
        double count = 0;
        for (ComponentHistory member : members) {
            Double own = mean.apply(member.observed());
            if (own != null) {
                sum += own * events.applyAsInt(member.observed());
                count += events.applyAsInt(member.observed());
            }
        }
        return count == 0 ? null : sum / count;
    }

    private static @Nullable Double either(@Nullable Double preferred, @Nullable Double fallback) {
        return preferred == null ? fallback : preferred;
    }
}
