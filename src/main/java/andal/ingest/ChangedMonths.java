package andal.ingest;

import andal.ingest.RowPairs.Content;
import andal.ingest.RowPairs.Match;
import andal.ingest.RowPairs.Pair;
import andal.plant.BadInputException;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.Phrasebook;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Compares the rows of the months that an earlier report covered with what that report had. */
public final class ChangedMonths {
    private final JobSettings job;
    private final Map<String, Counts> files = new TreeMap<>();

    private static final class Counts {
        private final TreeSet<YearMonth> months = new TreeSet<>();
        private int added;
        private int changed;
        private int removed;
    }

    private ChangedMonths(JobSettings job) {
        this.job = job;
    }

    /**
     * One finding for each file whose rows differ. Both sides are read by today's settings, so only the data count.
     *
     * @param then the versions that the earlier report drew on
     */
    public static List<Finding> since(JobSettings job, YearMonth reported, List<ReadFile> then, PlantInput now) {
        Instant end = job.observationEnd(reported);
        if (reachingBack(then, end).equals(reachingBack(now.logs(), end))) {
            return List.of();
        }
        ChangedMonths changes = new ChangedMonths(job);
        changes.compare(
                counted(eventsOf(job, reported, then, now), end),
                counted(now.records().events(), end));
        return changes.findings();
    }

    private static List<Event> eventsOf(JobSettings job, YearMonth reported, List<ReadFile> then, PlantInput now) {
        try {
            return PlantInput.ofLogs(job, reported, then, now.parts()).records().events();
        } catch (BadInputException noRows) {
            // By today's settings those files have no row in that time.
            return List.of();
        }
    }

    private static Set<String> reachingBack(List<ReadFile> versions, Instant end) {
        return versions.stream()
                .filter(file -> file.parsed().events().stream()
                        .anyMatch(row -> row.start().isBefore(end)))
                .map(file -> file.source().sha256())
                .collect(Collectors.toSet());
    }

    private static List<Event> counted(List<Event> events, Instant end) {
        return events.stream()
                .filter(row -> row.type() != EventType.IGNORE && row.start().isBefore(end))
                .toList();
    }

    private void compare(List<Event> before, List<Event> after) {
        RowPairs rows = new RowPairs(before, after);
        rows.pairMoved(ChangedMonths::inOneFile);
        for (Pair pair : rows.pairs()) {
            if (pair.match() == Match.LIKENESS
                    && !inOneFile(pair.earlier(), pair.later())
                    && !atOneStop(pair.earlier(), pair.later())) {
                counts(pair.earlier()).removed++;
                counts(pair.later()).added++;
            } else if (!Content.of(pair.earlier()).equals(Content.of(pair.later()))) {
                Counts counts = counts(pair.later());
                counts.months.add(month(pair.earlier()));
                counts.changed++;
            }
        }
        rows.missing().forEach(row -> counts(row).removed++);
        rows.added().forEach(row -> counts(row).added++);
    }

    private static boolean inOneFile(Event one, Event other) {
        return one.source().file().equals(other.source().file());
    }

    private static boolean atOneStop(Event one, Event other) {
        return one.start().equals(other.start())
                && Objects.equals(one.machine(), other.machine())
                && Objects.equals(one.component(), other.component());
    }

    private Counts counts(Event row) {
        Counts counts = files.computeIfAbsent(row.source().file(), file -> new Counts());
        counts.months.add(month(row));
        return counts;
    }

    private YearMonth month(Event row) {
        return YearMonth.from(row.start().atZone(job.timeZone()));
    }

    private List<Finding> findings() {
        Phrasebook words = Phrasebook.of("findings", job.language());
        return files.entrySet().stream()
                .map(file -> {
                    Counts counts = file.getValue();
                    return new Finding(
                            FindingCode.CHANGED_MONTHS,
                            FindingCode.CHANGED_MONTHS.severity(),
                            file.getKey(),
                            null,
                            words.say(
                                    counts.months.size() == 1 ? "changed-month" : "changed-months",
                                    counts.months.first(),
                                    counts.months.last(),
                                    words.count(counts.added),
                                    words.count(counts.changed),
                                    words.count(counts.removed)));
                })
                .toList();
    }
}
