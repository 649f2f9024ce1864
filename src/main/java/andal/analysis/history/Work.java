package andal.analysis.history;

import andal.plant.Event;
import andal.plant.EventType;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The rows of one kind within one stop, added up. */
final class Work {
    private static final double MILLIS_IN_HOUR = 3_600_000;

    private final Event first;
    private Instant end;
    private boolean renews;
    private @Nullable String mode;
    private @Nullable Double hours;
    private @Nullable Double standingHours;
    private @Nullable Double repairHours;
    private @Nullable Double cost;

    /** An overhaul's hours and cost are its machine's, not the component's. */
    Work(Event row) {
        boolean own = row.type() != EventType.OVERHAUL;
        first = row;
        end = row.endOrStart();
        renews = renews(row);
        mode = row.mode();
        hours = own ? copied(hoursOf(row)) : null;
        standingHours = hours;
        repairHours = own && row.repairHours() == null ? hours : repairOf(row);
        cost = own ? row.cost() : null;
    }

    /** A row's own figure lies in memory among its file's, where each of the many walks over a component's stops would wait for it. */
    private static @Nullable Double copied(@Nullable Double figure) {
        return figure == null ? null : Double.valueOf(figure.doubleValue());
    }

    static boolean renews(Event row) {
        return row.type() != EventType.INSPECTION
                && (row.part() == null || row.part().renews());
    }

    /** Either of the two durations stands in for the other where it is missing. */
    static @Nullable Double hoursOf(Event row) {
        return row.downtimeHours() == null ? row.repairHours() : row.downtimeHours();
    }

    private static @Nullable Double repairOf(Event row) {
        return row.repairHours() == null ? row.downtimeHours() : row.repairHours();
    }

    /** Greasing stays apart from a replacement of the same day, whose cost a policy needs by itself. */
    boolean takes(Event row) {
        return row.type() == type() && (type() != EventType.PREVENTIVE || renews(row) == renews);
    }

    /** Takes in a row that starts no earlier than the others. */
    void add(Event row) {
        if (type() != EventType.OVERHAUL) {
            // Rows of one day without times need not have been at once.
            boolean atOnce =
                    end.isAfter(row.start()) && !(row.dateOnly() && row.start().equals(first.start()));
            double beyond = Math.max(0, Duration.between(end, row.endOrStart()).toMillis() / MILLIS_IN_HOUR);
            hours = sum(hours, hoursOf(row));
            standingHours = extend(standingHours, hoursOf(row), atOnce, beyond);
            repairHours = extend(repairHours, repairOf(row), atOnce, beyond);
            cost = sum(cost, row.cost());
        }
        if (row.mode() != null && (mode == null || (renews(row) && !renews))) {
            mode = row.mode();
        }
        renews |= renews(row);
        end = row.endOrStart().isAfter(end) ? row.endOrStart() : end;
    }

    private static @Nullable Double extend(
            @Nullable Double soFar, @Nullable Double more, boolean atOnce, double beyond) {
        if (soFar == null || more == null || !atOnce) {
            return sum(soFar, more);
        }
        return Math.max(more, soFar + Math.min(more, beyond));
    }

    private static @Nullable Double sum(@Nullable Double one, @Nullable Double other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return one + other;
    }

    /** The start is a copy, for the same reason as the hours. */
    LoggedStop logged(double at, boolean renewed) {
        Instant own = first.start();
        Instant start = Instant.ofEpochSecond(own.getEpochSecond(), own.getNano());
        return new LoggedStop(start, end, at, type(), renewed, hours, cost, mode, first.source());
    }

    Event first() {
        return first;
    }

    EventType type() {
        return first.type();
    }

    Instant end() {
        return end;
    }

    boolean renewing() {
        return renews;
    }

    @Nullable
    String mode() {
        return mode;
    }

    @Nullable
    Double hours() {
        return hours;
    }

    /** How long the component stood: time that two rows share counts once. */
    @Nullable
    Double standingHours() {
        return standingHours;
    }

    @Nullable
    Double repairHours() {
        return repairHours;
    }

    @Nullable
    Double cost() {
        return cost;
    }
}
