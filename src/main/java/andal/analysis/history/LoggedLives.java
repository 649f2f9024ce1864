package andal.analysis.history;

import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.Life;
import andal.plant.Phrasebook;
import andal.plant.SourceRow;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns one component's events into lives: from the end of each renewal to the start of the next stop. */
final class LoggedLives {
    private final JobSettings job;
    private final Instant observationEnd;
    private final Phrasebook words;
    private final Collection<Finding> findings;

    LoggedLives(JobSettings job, Instant observationEnd, Phrasebook words, Collection<Finding> findings) {
        this.job = job;
        this.observationEnd = observationEnd;
        this.words = words;
        this.findings = findings;
    }

    /** Adds the lives that the component's own events and its machine's overhauls give, and returns its stops. */
    List<Stop> addTo(HistoryDraft draft, List<Event> events, OperatingClock clock) {
        List<Stop> stops = merged(events, clock);
        Walk walk = new Walk(draft, clock);
        Instant installed = installation(draft.settings().installed(), stops);
        for (Stop stop : stops) {
            if (installed != null && installed.isBefore(stop.start())) {
                walk.install(installed);
                installed = null;
            }
            walk.pass(stop);
        }
        if (installed != null) {
            walk.install(installed);
        }
        walk.finish(events.stream()
                .filter(event -> event.type() == EventType.INSPECTION)
                .map(Event::endOrStart)
                .max(Comparator.naturalOrder())
                .orElse(null));
        return stops;
    }

    /** Null where a logged stop on that day already stands for the fitting. */
    private @Nullable Instant installation(@Nullable LocalDate day, List<Stop> stops) {
        if (day == null) {
            return null;
        }
        Instant from = day.atStartOfDay(job.timeZone()).toInstant();
        Instant to = day.plusDays(1).atStartOfDay(job.timeZone()).toInstant();
        boolean beforeTheLog = stops.isEmpty() || from.isBefore(stops.get(0).start());
        boolean logged = !beforeTheLog
                && stops.stream()
                        .anyMatch(
                                stop -> stop.start().isBefore(to) && !stop.end().isBefore(from));
        return logged || !from.isBefore(observationEnd) ? null : from;
    }

    private List<Stop> merged(List<Event> events, OperatingClock clock) {
        List<Stop> stops = new ArrayList<>();
        for (Event event : events.stream()
                .filter(any -> any.type() != EventType.INSPECTION)
                .sorted(Event.ORDER)
                .toList()) {
            Stop last = stops.isEmpty() ? null : stops.get(stops.size() - 1);
            if (last != null && clock.between(last.end(), event.start()) == 0) {
                SourceRow other = last.leader().source();
                findings.add(Finding.at(
                        FindingCode.OVERLAP,
                        event.source(),
                        words.say(
                                event.start().isAfter(last.end()) ? "overlap.idle" : "overlap",
                                other.file(),
                                other.row())));
                stops.set(stops.size() - 1, last.merge(event));
            } else {
                stops.add(Stop.of(event));
            }
        }
        return stops;
    }

    /** The component's state as its stops go by. */
    private final class Walk {
        private final HistoryDraft draft;
        private final OperatingClock clock;
        private @Nullable Instant renewed;
        private @Nullable Double meter;
        private @Nullable Double sincePlannedJob;
        private double meteredTime;
        private double meteredCalendarTime;

        Walk(HistoryDraft draft, OperatingClock clock) {
            this.draft = draft;
            this.clock = clock;
        }

        void install(Instant when) {
            if (renewed != null) {
                addLife(clock.between(renewed, when), false, null);
                sincePlannedJob = 0.0;
            }
            renewed = when;
            meter = null;
        }

        void pass(Stop stop) {
            if (renewed != null) {
                addLife(length(renewed, stop), stop.failed(), stop.leader().source());
            }
            if (stop.failed()) {
                draft.addFailure(stop.downtimeHours(), stop.repairHours(), stop.cost());
            } else {
                sincePlannedJob = 0.0;
                if (stop.leader().type() == EventType.PREVENTIVE) {
                    draft.addPreventiveJob(stop.downtimeHours(), stop.cost());
                }
            }
            renewed = stop.end();
            meter = stop.meter();
        }

        void finish(@Nullable Instant inspected) {
            Instant since = renewed;
            if (since == null) {
                return;
            }
            double age = clock.between(since, observationEnd);
            addLife(age, false, null);
            double sinceSeen =
                    inspected != null && inspected.isAfter(since) ? clock.between(inspected, observationEnd) : age;
            draft.inService(new Service(
                    since.isAfter(observationEnd) ? since : observationEnd,
                    age,
                    sincePlannedJob,
                    sinceSeen,
                    meteredTime > 0 ? meteredTime / meteredCalendarTime : clock.share()));
        }

        private double length(Instant from, Stop stop) {
            Double before = meter;
            Double now = stop.meter();
            if (before == null || now == null) {
                return clock.between(from, stop.start());
            }
            if (now <= before) {
                findings.add(Finding.at(
                        FindingCode.METER_BACKWARDS,
                        stop.leader().source(),
                        words.say(
                                "meter-backwards",
                                words.number(job.timeUnit().toHours(now), 9),
                                words.number(job.timeUnit().toHours(before), 9))));
                return clock.between(from, stop.start());
            }
            meteredTime += now - before;
            meteredCalendarTime += clock.calendarTime(from, stop.start());
            return now - before;
        }

        private void addLife(double duration, boolean failed, @Nullable SourceRow endedBy) {
            if (duration > 0) {
                draft.addLife(new Life(duration, failed, endedBy));
            }
            if (sincePlannedJob != null) {
                sincePlannedJob += duration;
            }
        }
    }
}
