package andal.analysis.history;

import andal.plant.Event;
import andal.plant.ObservationSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Joins a component's rows into stops. */
final class Stops {
    /** Of rows that start together, one that renews opens the stop. */
    private static final Comparator<Event> ORDER = (one, other) -> {
        int order = one.start().compareTo(other.start());
        order = order == 0 ? Boolean.compare(Work.renews(other), Work.renews(one)) : order;
        return order == 0 ? Event.ORDER.compare(one, other) : order;
    };

    private final Duration gap;
    private final StopReview review;

    Stops(ObservationSettings observation, StopReview review) {
        this.gap = Objects.requireNonNullElse(observation.mergeGap(), Duration.ZERO);
        this.review = review;
    }

    /** In order of their starts. A greasing order that stays open for months joins no two failures. */
    List<Stop> of(List<Event> rows, OperatingClock clock) {
        rows.sort(ORDER);
        List<Stop> stops = new ArrayList<>(rows.size());
        Stop renewal = null;
        Stop minor = null;
        for (Event row : rows) {
            boolean renews = Work.renews(row);
            if (renewal != null && touches(renewal, row, clock)) {
                if (renews) {
                    review.joined(row, renewal);
                }
                renewal.add(row);
            } else if (!renews
                    && minor != null
                    && touches(minor, row, clock)
                    && minor.leader().type() == row.type()) {
                minor.add(row);
            } else {
                Stop stop = new Stop(row);
                stops.add(stop);
                renewal = renews ? stop : renewal;
                minor = renews ? null : stop;
            }
        }
        stops.forEach(Stop::dropEcho);
        return stops;
    }

    private boolean touches(Stop stop, Event row, OperatingClock clock) {
        Instant reach = gap.isZero() ? stop.end() : stop.end().plus(gap);
        return !row.start().isAfter(reach) || clock.runningHours(stop.end(), row.start()) == 0;
    }
}
