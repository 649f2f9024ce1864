package andal.analysis.history;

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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns one component's stops into lives, from the end of each renewal to the start of the next, and into a timeline. */
final class LoggedLives {
    private final JobSettings job;
    private final Phrasebook words;
    private final Collection<Finding> findings;

    LoggedLives(JobSettings job, Phrasebook words, Collection<Finding> findings) {
        this.job = job;
        this.words = words;
        this.findings = findings;
    }

    void addTo(HistoryDraft draft, List<Stop> stops, Gauge gauge, Watch watch) {
        List<Stop> renewals = stops.stream()
                .filter(stop -> stop.renews() && stop.start().isBefore(watch.end()))
                .toList();
        Instant installed = installation(draft.settings().installed(), renewals, watch.end());
        boolean newAtFirst = installed != null
                && (renewals.isEmpty() || installed.isBefore(renewals.get(0).start()));
        Instant from = installed == null || !newAtFirst || (watch.blindBefore() && installed.isBefore(watch.opening()))
                ? watch.opening()
                : installed;
        Walk walk = new Walk(draft, gauge, meteredShare(renewals, gauge), earlier(from, watch.end()), watch);
        for (Stop stop : stops) {
            if (installed != null && installed.isBefore(stop.start())) {
                walk.install(installed);
                installed = null;
            }
            draft.add(stop);
            walk.pass(stop);
        }
        if (installed != null) {
            walk.install(installed);
        }
        walk.finish(stops);
    }

    /** Null where a logged stop on that day already stands for the fitting. */
    private @Nullable Instant installation(@Nullable LocalDate day, List<Stop> stops, Instant end) {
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
        return logged || !from.isBefore(end) ? null : from;
    }

    /** The share of calendar time that an hour meter counts; zero without one. */
    private static double meteredShare(List<Stop> renewals, Gauge gauge) {
        double metered = 0;
        double calendar = 0;
        for (int i = 1; i < renewals.size() && gauge instanceof OperatingClock clock; i++) {
            Stop before = renewals.get(i - 1);
            Double from = before.meter();
            Double to = renewals.get(i).meter();
            if (from != null && to != null && to > from) {
                metered += to - from;
                calendar += clock.calendarTime(before.end(), renewals.get(i).start());
            }
        }
        return metered > 0 ? metered / calendar : 0;
    }

    private static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    /** The component's state as its stops go by. */
    private final class Walk {
        private final HistoryDraft draft;
        private final Gauge gauge;
        private final double meteredShare;
        private final Instant opening;
        private final Watch watch;
        /** Stops within the present life, which are placed once its length is known. */
        private final List<Stop> passed = new ArrayList<>();

        private @Nullable Instant renewed;
        private Instant runningFrom;
        private @Nullable Instant inspected;
        private @Nullable Double meter;
        private @Nullable Double sincePlannedJob;
        private @Nullable LeadIn leadIn;
        private double position;
        private @Nullable Double openingPosition;

        Walk(HistoryDraft draft, Gauge gauge, double meteredShare, Instant opening, Watch watch) {
            this.draft = draft;
            this.gauge = gauge;
            this.meteredShare = meteredShare;
            this.opening = opening;
            this.watch = watch;
            this.runningFrom = watch.periodEnd();
        }

        void install(Instant when) {
            boolean replacesAnother = renewed != null;
            close(when, gauge.between(since(when), when), null);
            sincePlannedJob = replacesAnother ? Double.valueOf(0) : null;
            renewed = when;
            meter = null;
        }

        void pass(Stop stop) {
            for (Work work : stop.work()) {
                inspected = work.type() == EventType.INSPECTION ? stop.end() : inspected;
            }
            if (!endsALife(stop)) {
                passed.add(stop);
                return;
            }
            close(stop.start(), length(stop), stop.leader());
            stop.place(position);
            sincePlannedJob = stop.failed() ? sincePlannedJob : Double.valueOf(0);
            renewed = gauge.resumes(stop);
            runningFrom = stop.end().isAfter(watch.periodEnd()) ? stop.end() : watch.periodEnd();
            meter = stop.meter();
        }

        private boolean endsALife(Stop stop) {
            return stop.renews() && stop.start().isBefore(watch.end());
        }

        void finish(List<Stop> stops) {
            Instant last = renewed;
            if (last != null && !watch.retired() && gauge.share() > 0) {
                double age = estimate(last, watch.periodEnd());
                draft.inService(new Service(
                        runningFrom,
                        age,
                        sincePlannedJob == null ? null : sincePlannedJob + age,
                        inspected != null && inspected.isAfter(last) ? estimate(inspected, watch.periodEnd()) : age,
                        meteredShare > 0 ? meteredShare : gauge.share()));
            }
            close(watch.end(), estimate(since(watch.end()), watch.end()), null);
            double zero = openingPosition == null ? position : openingPosition;
            List<LoggedStop> logged = new ArrayList<>(stops.size());
            for (Stop stop : stops) {
                Work leader = stop.leader();
                logged.add(leader.logged(stop.position() - zero, endsALife(stop)));
                for (Work work : stop.work()) {
                    if (!work.equals(leader)) {
                        logged.add(work.logged(stop.position() - zero, false));
                    }
                }
            }
            // Within a stop a failure leads, though it may have begun after the other work.
            logged.sort((one, other) -> one.start().compareTo(other.start()));
            draft.observed(
                    new Timeline(opening, watch.end(), position - zero, watch.retired(), List.copyOf(logged)), leadIn);
        }

        /** Where the stretch that ends then began. */
        private Instant since(Instant until) {
            return renewed == null ? earlier(opening, until) : renewed;
        }

        /** For a stretch that has a reading at one end at most. A metered machine goes on at its meter's pace. */
        private double estimate(Instant from, Instant to) {
            return meteredShare > 0 && (meter != null || renewed == null) && gauge instanceof OperatingClock clock
                    ? Math.max(0, clock.calendarTime(from, to)) * meteredShare
                    : gauge.between(from, to);
        }

        private double length(Stop stop) {
            Instant from = since(stop.start());
            Double before = meter;
            Double now = stop.meter();
            if (renewed == null) {
                return estimate(from, stop.start());
            } else if (before == null || now == null || gauge instanceof Odometer) {
                return gauge.between(from, stop.start());
            } else if (now <= before) {
                findings.add(Finding.at(
                        FindingCode.METER_BACKWARDS,
                        stop.leader().first().source(),
                        words.say(
                                "meter-backwards",
                                words.number(job.timeUnit().toHours(now), 9),
                                words.number(job.timeUnit().toHours(before), 9))));
                return gauge.between(from, stop.start());
            }
            return now - before;
        }

        /** Ends the present life, or the lead-in. Only what lies after the opening was observed. */
        private void close(Instant until, double length, @Nullable Work ending) {
            Instant from = since(until);
            double entry = openingPosition == null ? part(from, opening, until, length) : 0;
            if (openingPosition == null && !until.isBefore(opening)) {
                openingPosition = position + entry;
            }
            for (Stop stop : passed) {
                stop.place(position + part(from, stop.start(), until, length));
            }
            passed.clear();
            if (length > entry) {
                record(length, entry, ending);
            }
            position += length;
            sincePlannedJob = sincePlannedJob == null ? null : sincePlannedJob + length;
        }

        private void record(double length, double entry, @Nullable Work ending) {
            boolean failed = ending != null && ending.type() == EventType.FAILURE;
            String mode = ending == null ? null : ending.mode();
            SourceRow row = ending == null ? null : ending.first().source();
            if (renewed == null) {
                leadIn = new LeadIn(length, failed, mode);
            } else {
                draft.addLife(new Life(length, failed, row, entry, mode));
            }
        }

        /** How much of a stretch's length had passed by an instant. */
        private double part(Instant from, Instant by, Instant until, double length) {
            double whole = gauge.between(from, until);
            double some = gauge.between(from, by);
            return some >= whole ? (by.isAfter(from) ? length : 0) : some * (length / whole);
        }
    }
}
