package andal.analysis.history;

import andal.plant.ComponentId;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.Phrasebook;
import andal.plant.Severity;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Notices machines and components that have been silent for far longer than their lives, and may be gone. */
final class Silences {
    /** The chance that any of a plant's series gets the finding by luck, were their stops to come at random. */
    private static final double IMPLAUSIBLE = 0.01;

    private static final double TIMES_THE_LONGEST_GAP = 3;
    private static final double SHORTEST_HOURS = 90 * 24;
    private static final int FEWEST_STOPS = 4;
    private static final int NAMED = 3;

    private final JobSettings job;
    private final Phrasebook words;
    private final Instant lastRow;
    private final MissingMonths missing;
    private final List<Silence> candidates = new ArrayList<>();
    private int series;

    /** The component is null where the whole machine is silent. */
    private record Silence(String machine, @Nullable String component, Instant since, long days, double chance) {}

    /** Silence counts only up to the plant's last row, and outside missing months: then the whole log is silent. */
    Silences(JobSettings job, Phrasebook words, Instant lastRow, MissingMonths missing) {
        this.job = job;
        this.words = words;
        this.lastRow = lastRow;
        this.missing = missing;
    }

    /** Returns whether the machine is silent as a whole. The stops are those of its components still in service. */
    boolean lookAtMachine(String machine, List<Stop> stops, OperatingClock clock) {
        stops.sort(Comparator.comparing(Stop::start));
        return look(machine, null, stops, clock);
    }

    void lookAtComponent(ComponentId id, List<Stop> stops, OperatingClock clock) {
        look(id.machine(), id.component(), stops, clock);
    }

    private boolean look(String machine, @Nullable String component, List<Stop> stops, OperatingClock clock) {
        double span = 0;
        double longest = 0;
        int gaps = 0;
        for (int i = 1; i < stops.size(); i++) {
            double gap =
                    clock.runningHours(stops.get(i - 1).start(), stops.get(i).start());
            span += gap;
            longest = Math.max(longest, gap);
            gaps += gap > 0 ? 1 : 0;
        }
        if (gaps + 1 < FEWEST_STOPS) {
            return false;
        }
        series++;
        Instant since = stops.get(stops.size() - 1).end();
        double silence = clock.runningHours(since, lastRow) - missing.countedHours(since, lastRow);
        boolean silent = silence > SHORTEST_HOURS && silence > TIMES_THE_LONGEST_GAP * longest;
        if (silent) {
            candidates.add(new Silence(
                    machine,
                    component,
                    since,
                    Duration.between(since, lastRow).toDays(),
                    Math.pow(span / (span + silence), gaps)));
        }
        return silent;
    }

    /** Takes in what was seen of further machines. */
    void add(Silences other) {
        candidates.addAll(other.candidates);
        series += other.series;
    }

    void report(Collection<Finding> findings) {
        List<Silence> silent = candidates.stream()
                .filter(silence -> silence.chance() * series < IMPLAUSIBLE)
                .sorted(Comparator.comparingDouble(Silence::chance))
                .toList();
        if (silent.size() > 1) {
            findings.add(Finding.general(
                    FindingCode.SILENT_COMPONENT,
                    words.say(
                            "silent.many",
                            words.count(silent.size()),
                            silent.stream()
                                    .limit(NAMED)
                                    .map(silence -> words.say("silent.since", name(silence), day(silence)))
                                    .collect(Collectors.joining(", ")))));
        }
        for (Silence silence : silent) {
            findings.add(Finding.general(
                    FindingCode.SILENT_COMPONENT,
                    silent.size() > 1 ? Severity.INFO : Severity.WARNING,
                    words.say("silent", name(silence), day(silence), words.count(silence.days()))));
        }
    }

    private String name(Silence silence) {
        String machine = words.machine(silence.machine());
        return silence.component() == null ? machine : machine + " / " + silence.component();
    }

    private LocalDate day(Silence silence) {
        return LocalDate.ofInstant(silence.since(), job.timeZone());
    }
}
