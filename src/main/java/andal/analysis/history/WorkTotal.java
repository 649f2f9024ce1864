package andal.analysis.history;

import andal.plant.EventType;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the logged work of one type. A figure that no row gives is null. */
public record WorkTotal(
        EventType type,
        int events,
        @Nullable Double hours,
        @Nullable Double cost) {

    private static final class Sum {
        private final DoubleSummaryStatistics hours = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
        private int events;

        void add(@Nullable Double time, @Nullable Double cost) {
            events++;
            if (time != null) {
                hours.accept(time);
            }
            if (cost != null) {
                costs.accept(cost);
            }
        }
    }

    static List<WorkTotal> of(List<ComponentHistory> components, List<SharedWork> shared) {
        Map<EventType, Sum> sums = new EnumMap<>(EventType.class);
        for (ComponentHistory component : components) {
            Timeline timeline = component.timeline();
            for (LoggedStop stop : timeline == null ? List.<LoggedStop>of() : timeline.stops()) {
                if (stop.type() != EventType.OVERHAUL) {
                    sums.computeIfAbsent(stop.type(), type -> new Sum()).add(stop.hours(), stop.cost());
                }
            }
        }
        shared.forEach(
                work -> sums.computeIfAbsent(work.type(), type -> new Sum()).add(work.hours(), work.cost()));
        List<WorkTotal> totals = new ArrayList<>();
        sums.forEach((type, sum) -> totals.add(new WorkTotal(
                type,
                sum.events,
                sum.hours.getCount() == 0 ? null : sum.hours.getSum(),
                sum.costs.getCount() == 0 ? null : sum.costs.getSum())));
        return List.copyOf(totals);
    }
}
