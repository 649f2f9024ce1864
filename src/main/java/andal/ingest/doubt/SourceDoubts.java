package andal.ingest.doubt;

import andal.ingest.header.HeaderRules;
import andal.ingest.vocabulary.Hint;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.InputSettings.FileEntry;
import andal.plant.JobSettings;
import andal.plant.Phrasebook;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Files or sheets that seem to be a machine each, or a type of work each, and are read as all one. */
public final class SourceDoubts {
    private static final int FEWEST_ROWS = 3;

    private final JobSettings job;
    /** By file or sheet, the failures of those that name no machine. */
    private final Map<String, List<Event>> unnamed = new TreeMap<>();
    /** By file or sheet, the rows of those that hold nothing but failures, though the job does not say so. */
    private final Map<String, Integer> untyped = new TreeMap<>();

    public SourceDoubts(JobSettings job) {
        this.job = job;
    }

    /** Takes the events of one file. */
    public void see(List<Event> events, @Nullable FileEntry entry) {
        Set<String> configured = (entry == null ? job.input() : job.input().with(entry))
                .columns()
                .keySet();
        int from = 0;
        for (int to = 1; to <= events.size(); to++) {
            String source = events.get(from).source().file();
            if (to == events.size() || !events.get(to).source().file().equals(source)) {
                List<Event> rows = events.subList(from, to);
                if (!configured.contains("machine")
                        && rows.stream().allMatch(event -> job.name().equals(event.machine()))) {
                    unnamed.put(
                            source,
                            rows.stream()
                                    .filter(event -> event.type() == EventType.FAILURE)
                                    .toList());
                }
                if (!configured.contains("type")
                        && (entry == null || entry.type() == null)
                        && rows.stream().allMatch(event -> event.type() == EventType.FAILURE)) {
                    untyped.put(source, rows.size());
                }
                from = to;
            }
        }
    }

    public List<Finding> findings(Phrasebook words) {
        List<Finding> findings = new ArrayList<>();
        List<List<Event>> logs = unnamed.values().stream()
                .filter(events -> events.size() >= FEWEST_ROWS)
                .sorted(Comparator.comparing(events -> Event.firstStart(events).orElseThrow()))
                .toList();
        boolean sideBySide = false;
        for (int i = 1; i < logs.size() && !sideBySide; i++) {
            sideBySide = runSideBySide(logs.get(i - 1), logs.get(i));
        }
        if (sideBySide) {
            findings.add(general(
                    Doubt.of(
                            FindingCode.NO_MACHINE_COLUMN,
                            "files-as-machines",
                            unnamed.values().stream().mapToInt(List::size).sum(),
                            unnamed.size(),
                            unnamed.keySet().stream().allMatch(name -> name.endsWith("]"))
                                    ? HeaderRules.SHEET
                                    : HeaderRules.FILE),
                    words));
        }
        List<String> jobs =
                untyped.keySet().stream().filter(SourceDoubts::namesJobs).toList();
        if (!jobs.isEmpty() && jobs.size() < untyped.size()) {
            findings.add(general(
                    Doubt.of(
                            FindingCode.NO_TYPE_COLUMN,
                            jobs.get(0).endsWith("]") ? "sheets-as-types" : "files-as-types",
                            jobs.stream()
                                    .mapToInt(name -> untyped.getOrDefault(name, 0))
                                    .sum(),
                            Doubt.quoted(jobs)),
                    words));
        }
        return findings;
    }

    private static Finding general(Doubt doubt, Phrasebook words) {
        return Finding.general(doubt.code(), doubt.say(words));
    }

    /** The same parts in the same months, with other stops: not two exports of one log. */
    private static boolean runSideBySide(List<Event> earlier, List<Event> later) {
        Instant last = Event.lastStart(earlier).orElseThrow();
        Set<Instant> starts = earlier.stream().map(Event::start).collect(Collectors.toSet());
        long others = later.stream()
                .filter(event -> event.start().isBefore(last) && !starts.contains(event.start()))
                .count();
        return others >= 2
                && 2 * others > later.size()
                && !Collections.disjoint(components(earlier), components(later));
    }

    private static boolean namesJobs(String source) {
        String name = source.substring(source.lastIndexOf('[') + 1);
        return Hint.JOBS.isIn(name) && !Hint.FAILURES.isIn(name);
    }

    private static Set<String> components(List<Event> events) {
        return events.stream().map(event -> String.valueOf(event.component())).collect(Collectors.toSet());
    }
}
