package andal.analysis.history;

import andal.plant.Event;
import andal.plant.EventType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One stop of one component: a row, or several that overlap. Each kind of work in it keeps its own hours and cost. */
final class Stop {
    private final Instant start;
    private final boolean renews;
    private List<Work> work;
    private Instant end;
    private @Nullable Double meter;
    private double position;

    Stop(Event row) {
        start = row.start();
        end = row.endOrStart();
        renews = Work.renews(row);
        work = List.of(new Work(row));
        meter = row.meter();
    }

    /** Takes in a row that starts no earlier. Work that renews nothing does not hold up the next life. */
    void add(Event row) {
        if (row.endOrStart().isAfter(end) && Work.renews(row) == renews) {
            end = row.endOrStart();
        }
        meter = meter == null ? row.meter() : meter;
        for (Work same : work) {
            if (same.takes(row)) {
                same.add(row);
                return;
            }
        }
        work = new ArrayList<>(work);
        work.add(new Work(row));
    }

    /** Drops a planned job that only repeats the failure, as a list of all replacements does. */
    void dropEcho() {
        Work failure = leader();
        if (work.size() > 1 && failure.type() == EventType.FAILURE) {
            for (Work other : work) {
                if (other.type() == EventType.PREVENTIVE && other.renewing() && echoes(other, failure.first())) {
                    work.remove(other);
                    return;
                }
            }
        }
    }

    private static boolean echoes(Work job, Event failure) {
        Event row = job.first();
        boolean ownOrder = row.source().file().equals(failure.source().file())
                && (differs(row.id(), failure.id()) || differs(row.description(), failure.description()));
        return !ownOrder && isNothing(job.hours()) && isNothing(job.cost());
    }

    private static boolean differs(@Nullable String own, @Nullable String other) {
        return own != null && !Objects.equals(own, other);
    }

    private static boolean isNothing(@Nullable Double figure) {
        return figure == null || figure == 0;
    }

    /** The work that gives the stop its type and its row. A failure outranks a planned job, and that an overhaul. */
    Work leader() {
        Work leader = work.get(0);
        for (int i = 1; i < work.size(); i++) {
            Work other = work.get(i);
            if (other.type().compareTo(leader.type()) < 0 && (other.renewing() || other.type() == EventType.FAILURE)) {
                leader = other;
            }
        }
        return leader;
    }

    /** Where it lies in the component's operating time, from an arbitrary zero. */
    double position() {
        return position;
    }

    void place(double at) {
        position = at;
    }

    boolean failed() {
        return leader().type() == EventType.FAILURE;
    }

    boolean renews() {
        return renews;
    }

    List<Work> work() {
        return work;
    }

    Instant start() {
        return start;
    }

    Instant end() {
        return end;
    }

    @Nullable
    Double meter() {
        return meter;
    }
}
