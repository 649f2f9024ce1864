package andal.analysis;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.SavingRange;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The yearly downtime of a plant's machines, added up. A machine's is the sum of its components'. Where that would pass the
 * year their stops must overlap, and an hour in which several are down then counts once.
 */
final class PlantDowntime {
    private static final double HOURS_IN_YEAR = 8760;

    private final int components;
    private double existing;
    private double proposed;
    private double savedByComponents;
    private boolean overlaps;

    /** A total is fair only over the components that have the figure on both sides. */
    PlantDowntime(List<ComponentResult> results) {
        List<ComponentResult> timed = results.stream()
                .filter(result -> result.existing().yearlyDowntimeHours() != null
                        && result.proposed().figures().yearlyDowntimeHours() != null)
                .toList();
        components = timed.size();
        timed.stream()
                .collect(Collectors.groupingBy(ComponentResult::machine, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::add);
    }

    int components() {
        return components;
    }

    @Nullable
    Double existing() {
        return components == 0 ? null : existing;
    }

    @Nullable
    Double proposed() {
        return components == 0 ? null : proposed;
    }

    /** The range of the hours that the components save, as far as the machines gain them. */
    @Nullable
    SavingRange saved(@Nullable SavingRange byComponents) {
        if (byComponents == null || !overlaps || savedByComponents == 0) {
            return byComponents;
        }
        double share = Math.abs((existing - proposed) / savedByComponents);
        return new SavingRange(
                existing - proposed - share * (savedByComponents - byComponents.low()),
                existing - proposed + share * (byComponents.high() - savedByComponents));
    }

    private void add(List<ComponentResult> machine) {
        Function<ComponentResult, PolicyFigures> advised =
                result -> result.proposed().figures();
        double before = sum(machine, ComponentResult::existing);
        double after = sum(machine, advised);
        boolean overlapping = machine.size() > 1 && Math.max(before, after) > HOURS_IN_YEAR;
        existing += overlapping ? anyDown(machine, ComponentResult::existing) : before;
        proposed += overlapping ? anyDown(machine, advised) : after;
        savedByComponents += before - after;
        overlaps |= overlapping;
    }

    private static double sum(List<ComponentResult> machine, Function<ComponentResult, PolicyFigures> side) {
        return machine.stream().map(side).mapToDouble(PlantDowntime::hours).sum();
    }

    /** Components stop independently, as they do in the machine's availability. */
    private static double anyDown(List<ComponentResult> machine, Function<ComponentResult, PolicyFigures> side) {
        double allUp = 1;
        for (ComponentResult result : machine) {
            allUp *= Math.max(0, 1 - hours(side.apply(result)) / HOURS_IN_YEAR);
        }
        return HOURS_IN_YEAR * (1 - allUp);
    }

    private static double hours(PolicyFigures figures) {
        return Objects.requireNonNull(figures.yearlyDowntimeHours());
    }
}
