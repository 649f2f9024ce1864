package andal.analysis.history;

import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.Phrasebook;
import andal.plant.Severity;
import andal.plant.SourceRow;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/** Raises the doubts that only the stops show, each once for a file: overlaps, stops too long and lives too short. */
final class StopReview {
    /** Up to this many overlaps are slips to look up one by one; more are a habit of the log. */
    private static final int OVERLAPS_LISTED = 5;

    private static final int FEWEST_TO_LOOK_LONG = 5;
    private static final double SHORTEST_SPAN_HOURS = 14 * 24;
    /** The share of a file's failures from which long stops are a matter of how it is read. */
    private static final double WIDESPREAD = 0.2;

    private static final int LONGEST_PAUSE_MINUTES = 120;
    /** A pause within a repair is at most this share of the component's usual time between stops. */
    private static final double PAUSE = 0.02;
    /** The share of a file's lives from which very short ones bend the curves. */
    private static final double NOTICEABLE = 0.02;

    private static final double IMPLAUSIBLE = 0.01;
    private static final double MILLIS_IN_HOUR = 3_600_000;

    private final JobSettings job;
    private final Phrasebook words;
    private final Map<String, Tally> files = new HashMap<>();

    /** A row that starts while an earlier one of its component is still going on. */
    private record Overlap(SourceRow row, SourceRow earlier) {}

    /** How many rows of a file show something, and which comes first. */
    private static final class Rows {
        private int count;
        private int first = Integer.MAX_VALUE;

        void add(SourceRow row) {
            count++;
            first = Math.min(first, row.row());
        }

        void add(Rows other) {
            count += other.count;
            first = Math.min(first, other.first);
        }
    }

    private static final class Tally {
        private final List<Overlap> overlaps = new ArrayList<>();
        private final Rows joined = new Rows();
        private final Rows tooLong = new Rows();
        private final Rows tooSoon = new Rows();
        private int failures;
        private int lives;
        private double soonByChance;
        private double failuresAnHour;
        private double longestPauseMinutes;
        private boolean wholeHours = true;
        private boolean wholeDays = true;

        Tally add(Tally other) {
            overlaps.addAll(other.overlaps);
            joined.add(other.joined);
            tooLong.add(other.tooLong);
            tooSoon.add(other.tooSoon);
            failures += other.failures;
            lives += other.lives;
            soonByChance += other.soonByChance;
            failuresAnHour += other.failuresAnHour;
            longestPauseMinutes = Math.max(longestPauseMinutes, other.longestPauseMinutes);
            wholeHours &= other.wholeHours;
            wholeDays &= other.wholeDays;
            return this;
        }
    }

    StopReview(JobSettings job, Phrasebook words) {
        this.job = job;
        this.words = words;
    }

    /** Several orders of one day, and work done while the machine stands anyway, are no contradiction. */
    void joined(Event row, Stop stop) {
        Work earlier = stop.leader();
        if (row.type() == EventType.OVERHAUL || earlier.type() == EventType.OVERHAUL) {
            return;
        }
        boolean sameDay = row.dateOnly() && row.start().equals(stop.start());
        if (row.type() == earlier.type() && row.start().isBefore(stop.end()) && !sameDay) {
            tally(row).overlaps.add(new Overlap(row.source(), earlier.first().source()));
        } else {
            tally(row).joined.add(row.source());
        }
    }

    /** Takes one component's rows and stops, both in order. */
    void look(List<Event> rows, List<Stop> stops, Watch watch) {
        List<Stop> failures = stops.stream().filter(Stop::failed).toList();
        if (!failures.isEmpty()) {
            lookForLongStops(rows, failures);
            lookForPauses(stops, hours(watch.opening(), watch.end()) / failures.size());
        }
    }

    private void lookForLongStops(List<Event> rows, List<Stop> failures) {
        List<Event> failed =
                rows.stream().filter(row -> row.type() == EventType.FAILURE).toList();
        double span =
                hours(failures.get(0).start(), failures.get(failures.size() - 1).end());
        double down = 0;
        for (Stop stop : failures) {
            down += hours(stop.leader().first().start(), stop.leader().end());
        }
        boolean mostlyDown = failed.size() >= FEWEST_TO_LOOK_LONG && span >= SHORTEST_SPAN_HOURS && down > span / 2;
        for (Event row : failed) {
            Tally tally = tally(row);
            tally.failures++;
            Double hours = row.downtimeHours();
            if (mostlyDown && hours != null) {
                tally.tooLong.add(row.source());
                tally.wholeHours &= hours % 1 == 0;
                tally.wholeDays &= hours % 24 == 0;
            }
        }
    }

    private void lookForPauses(List<Stop> stops, double usualHours) {
        double limit = Math.min(LONGEST_PAUSE_MINUTES / 60.0, PAUSE * usualHours);
        Stop before = null;
        for (Stop stop : stops) {
            Event row = stop.leader().first();
            if (before != null && stop.renews() && stop.failed() && !row.dateOnly() && limit > 0) {
                Tally tally = tally(row);
                double pause = hours(before.end(), stop.start());
                tally.lives++;
                tally.soonByChance += limit / usualHours;
                tally.failuresAnHour += 1 / usualHours;
                if (pause <= limit) {
                    tally.tooSoon.add(row.source());
                    tally.longestPauseMinutes = Math.max(tally.longestPauseMinutes, pause * 60);
                }
            }
            before = stop.renews() ? stop : before;
        }
    }

    /** Takes over what was seen of further machines. */
    void add(StopReview other) {
        other.files.forEach((file, tally) -> files.merge(file, tally, Tally::add));
    }

    void report(Collection<Finding> findings) {
        new TreeMap<>(files).forEach((file, tally) -> {
            boolean tooLong = reportLongStops(file, tally, findings);
            if (!tooLong) {
                reportOverlaps(tally.overlaps, findings);
                reportPauses(file, tally, findings);
            }
            if (tally.joined.count > 0) {
                findings.add(new Finding(
                        FindingCode.OVERLAP,
                        Severity.INFO,
                        file,
                        tally.joined.first,
                        words.say("overlap.joined", words.count(tally.joined.count))));
            }
        });
    }

    private void reportOverlaps(List<Overlap> overlaps, Collection<Finding> findings) {
        overlaps.sort(Comparator.comparingInt(overlap -> overlap.row().row()));
        boolean few = overlaps.size() <= OVERLAPS_LISTED;
        for (Overlap overlap : few ? overlaps : overlaps.subList(0, 1)) {
            findings.add(Finding.at(
                    FindingCode.OVERLAP,
                    overlap.row(),
                    words.say(
                            few ? "overlap" : "overlap.many",
                            overlap.earlier().file(),
                            overlap.earlier().row(),
                            words.count(overlaps.size()))));
        }
    }

    /** Whole numbers of hours that are no whole days were typed, and so may be minutes; the rest came from two dates. */
    private boolean reportLongStops(String file, Tally tally, Collection<Finding> findings) {
        boolean typed = tally.wholeHours && !tally.wholeDays;
        boolean settled =
                job.input().answers().elapsed() != null || (typed && job.input().durationUnit() != null);
        if (settled || tally.tooLong.count == 0 || tally.tooLong.count < WIDESPREAD * tally.failures) {
            return false;
        }
        FindingCode code = typed ? FindingCode.DOUBTFUL_UNIT : FindingCode.ORDER_AGE;
        if (findings.stream().noneMatch(said -> said.code() == code && file.equals(said.file()))) {
            findings.add(new Finding(
                    code,
                    code.severity(),
                    file,
                    null,
                    words.say(typed ? "long-stops.unit" : "long-stops.order", words.count(tally.tooLong.count))));
        }
        return true;
    }

    private void reportPauses(String file, Tally tally, Collection<Finding> findings) {
        int count = tally.tooSoon.count;
        int gap = IntStream.of(5, 10, 15, 30, 60)
                .filter(minutes -> minutes >= tally.longestPauseMinutes)
                .findFirst()
                .orElse(LONGEST_PAUSE_MINUTES);
        double byChance = Math.min(tally.soonByChance, tally.failuresAnHour * gap / 60);
        // The regularised gamma function is the Poisson chance of at least that many.
        if (job.observation().mergeGap() != null
                || count < 3 * byChance
                || count == 0
                || Gamma.regularizedGammaP(count, byChance) >= IMPLAUSIBLE) {
            return;
        }
        findings.add(new Finding(
                FindingCode.SHORT_LIVES,
                count >= NOTICEABLE * tally.lives ? Severity.WARNING : Severity.INFO,
                file,
                tally.tooSoon.first,
                words.say("short-lives", words.count(count), gap)));
    }

    private Tally tally(Event row) {
        return files.computeIfAbsent(row.source().file(), file -> new Tally());
    }

    private static double hours(Instant from, Instant to) {
        return (to.toEpochMilli() - from.toEpochMilli()) / MILLIS_IN_HOUR;
    }
}
