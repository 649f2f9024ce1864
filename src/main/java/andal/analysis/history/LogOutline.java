package andal.analysis.history;

import andal.plant.Event;
import andal.plant.EventType;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What the whole log shows before its components are looked at. It takes one pass, since a million rows make each costly. */
final class LogOutline {
    private final NavigableMap<LocalDate, Integer> rowsByDay = new TreeMap<>();
    private final Map<String, List<Event>> byMachine = new TreeMap<>();
    private final List<Event> shared = new ArrayList<>();
    private final Map<String, FileOutline> files = new HashMap<>();
    private Instant lastUsed = Instant.MIN;
    private Instant lastIgnored = Instant.MIN;
    private int used;
    private boolean metered;

    private static final class FileOutline {
        private Instant first = Instant.MAX;
        private Instant last = Instant.MIN;
        private int failures;
        private boolean plannedJobs;
    }

    LogOutline(List<Event> events, ZoneId zone) {
        Map<LocalDate, int[]> counts = new HashMap<>();
        Map<String, List<Event>> machines = new HashMap<>();
        for (Event row : events) {
            counts.computeIfAbsent(LocalDate.ofInstant(row.start(), zone), day -> new int[1])[0]++;
            if (row.type() == EventType.IGNORE) {
                lastIgnored = row.end() != null && row.start().isAfter(lastIgnored) ? row.start() : lastIgnored;
                continue;
            }
            used++;
            lastUsed = row.start().isAfter(lastUsed) ? row.start() : lastUsed;
            FileOutline file = files.computeIfAbsent(row.source().file(), name -> new FileOutline());
            file.first = row.start().isBefore(file.first) ? row.start() : file.first;
            file.last = row.start().isAfter(file.last) ? row.start() : file.last;
            metered |= row.meter() != null;
            file.failures += row.type() == EventType.FAILURE ? 1 : 0;
            file.plannedJobs |= row.type() == EventType.PREVENTIVE;
            if (row.machine() != null) {
                machines.computeIfAbsent(row.machine(), name -> new ArrayList<>())
                        .add(row);
            }
            if (!belongsToAComponent(row)) {
                shared.add(row);
            }
        }
        counts.forEach((day, count) -> rowsByDay.put(day, count[0]));
        byMachine.putAll(machines);
        shared.sort(Event.ORDER);
    }

    static boolean belongsToAComponent(Event row) {
        return row.machine() != null
                && row.component() != null
                && row.type() != EventType.OVERHAUL
                && row.type() != EventType.SHUTDOWN;
    }

    /** Ignored rows too, since they show that the log was kept. */
    NavigableMap<LocalDate, Integer> rowsByDay() {
        return rowsByDay;
    }

    NavigableMap<YearMonth, Integer> rowsByMonth() {
        NavigableMap<YearMonth, Integer> months = new TreeMap<>();
        rowsByDay.forEach((day, rows) -> months.merge(YearMonth.from(day), rows, Integer::sum));
        return months;
    }

    /** The used rows that name a machine. */
    Map<String, List<Event>> byMachine() {
        return byMachine;
    }

    /** The used rows that belong to no component, in order of time. */
    List<Event> shared() {
        return shared;
    }

    /** The shutdowns and overhauls, which explain a silence while they last. */
    List<Event> standstills() {
        return shared.stream()
                .filter(row -> row.type() == EventType.SHUTDOWN || row.type() == EventType.OVERHAUL)
                .toList();
    }

    int used() {
        return used;
    }

    int failures() {
        return files.values().stream().mapToInt(file -> file.failures).sum();
    }

    Instant firstUsed() {
        return files.values().stream()
                .map(file -> file.first)
                .min(Instant::compareTo)
                .orElse(Instant.MAX);
    }

    /** The first row of the files of failures, where planned jobs are kept apart from them; else that of any file. */
    Instant firstBesideFailures() {
        if (files.values().stream().anyMatch(file -> file.failures > 0 && file.plannedJobs)) {
            return firstUsed();
        }
        return files.values().stream()
                .filter(file -> file.failures > 0)
                .map(file -> file.first)
                .min(Instant::compareTo)
                .orElseGet(this::firstUsed);
    }

    /** Whether a file of planned jobs runs alongside one of failures, and so is a list of its own and no earlier export. */
    boolean keepsJobsApart() {
        List<FileOutline> ofFailures =
                files.values().stream().filter(file -> file.failures > 0).toList();
        return files.values().stream()
                .filter(file -> file.failures == 0 && file.plannedJobs)
                .anyMatch(jobs -> ofFailures.stream()
                        .anyMatch(file -> !jobs.first.isAfter(file.last) && !jobs.last.isBefore(file.first)));
    }

    boolean metered() {
        return metered;
    }

    /** The last row that tells of something that happened. An ignored one with no end may be an order for the future. */
    Instant lastReported() {
        return lastUsed.isAfter(lastIgnored) ? lastUsed : lastIgnored;
    }

    Instant lastUsed() {
        return lastUsed;
    }
}
