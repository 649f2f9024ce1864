package andal.analysis.advice;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.Observed;
import andal.plant.AnalysisSettings;
import andal.plant.Names;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The components of each name, and what their stops take on average. */
final class LikeParts {

    private final Map<String, List<ComponentHistory>> byName;
    private final Map<String, Means> means = new ConcurrentHashMap<>();

    /** Of the stops that renew a part, as logged. */
    record Means(
            @Nullable Double plannedHours,
            @Nullable Double failureHours,
            @Nullable Double plannedCost,
            @Nullable Double failureCost) {}

    LikeParts(List<ComponentHistory> components, AnalysisSettings settings) {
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

    /** None where borrowing is off. */
    List<ComponentHistory> members(String name) {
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
