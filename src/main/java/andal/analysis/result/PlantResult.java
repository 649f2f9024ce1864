package andal.analysis.result;

import andal.analysis.fleet.FleetResult;
import andal.analysis.history.MonthlyActivity;
import andal.analysis.review.Review;
import andal.planning.Plan;
import andal.plant.ComponentId;
import andal.plant.Finding;
import andal.plant.LifeUnit;
import andal.plant.RowCounts;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code results.json}. It depends on the data, the settings and the report before alone.
 *
 * @param components sorted by machine, then component
 * @param systems each after its members
 * @param priorities every component, the most important first: changes by their worth, then the rest by what they lose
 * @param months observed: the period and up to twelve months before it
 * @param advice each piece once, with the like parts that it is for
 * @param fleets one for each group of like parts
 * @param review null in the results of release 1.0
 */
public record PlantResult(
        int format,
        String job,
        YearMonth period,
        LifeUnit timeUnit,
        @Nullable String currency,
        double missionTime,
        PlantTotals totals,
        List<ComponentResult> components,
        List<SystemResult> systems,
        List<ComponentId> priorities,
        Plan plan,
        List<MonthlyActivity> months,
        RowCounts rows,
        List<Finding> findings,
        List<LikeAdvice> advice,
        List<FleetResult> fleets,
        @Nullable Review review) {
    public static final int FORMAT = 1;

    /** The results of release 1.0 are read back without the later fields. */
    public PlantResult {
        advice = Objects.requireNonNullElse(advice, List.of());
        fleets = Objects.requireNonNullElse(fleets, List.of());
    }

    /** With the fields of release 1.0 alone. */
    public PlantResult(
            int format,
            String job,
            YearMonth period,
            LifeUnit timeUnit,
            @Nullable String currency,
            double missionTime,
            PlantTotals totals,
            List<ComponentResult> components,
            List<SystemResult> systems,
            List<ComponentId> priorities,
            Plan plan,
            List<MonthlyActivity> months,
            RowCounts rows,
            List<Finding> findings) {
        this(
                format,
                job,
                period,
                timeUnit,
                currency,
                missionTime,
                totals,
                components,
                systems,
                priorities,
                plan,
                months,
                rows,
                findings,
                List.of(),
                List.of(),
                null);
    }

    /** The components, the most important first. */
    public List<ComponentResult> byImportance() {
        Map<ComponentId, ComponentResult> byId =
                components.stream().collect(Collectors.toMap(ComponentResult::id, result -> result));
        return priorities.stream()
                .map(id -> Objects.requireNonNull(byId.get(id)))
                .toList();
    }
}
