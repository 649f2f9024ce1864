package andal.analysis.history;

import andal.plant.AgeRow;
import andal.plant.Aliases;
import andal.plant.ComponentEntry;
import andal.plant.ComponentId;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.FailureMode;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.LifetimeRow;
import andal.plant.ObservationSettings;
import andal.plant.Phrasebook;
import andal.plant.PlantRecords;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds every component's history from what was read. */
final class HistoryBuilder {
    private final JobSettings job;
    private final YearMonth period;
    private final PlantRecords records;
    private final Phrasebook words;
    private final SettingsLookup settings;
    private final Map<ComponentId, HistoryDraft> drafts = new TreeMap<>();
    /** A set, because each component meets its machine's overhauls and would repeat their findings. */
    private final Set<Finding> findings;

    HistoryBuilder(JobSettings job, YearMonth period, PlantRecords records) {
        this.job = job;
        this.period = period;
        this.records = records;
        this.words = Phrasebook.of("findings", job.language());
        this.settings = new SettingsLookup(
                job, records.register(), new Aliases(job.input().aliases()));
        this.findings = new LinkedHashSet<>(records.findings());
    }

    PlantHistory build() {
        TabulatedLives tables = new TabulatedLives(words, findings);
        records.lifetimes().stream()
                .collect(Collectors.groupingBy(LifetimeRow::id, TreeMap::new, Collectors.toList()))
                .forEach((id, rows) -> tables.addLifetimes(draft(id), rows));
        records.ages().stream()
                .collect(Collectors.groupingBy(AgeRow::id, TreeMap::new, Collectors.toList()))
                .forEach((id, rows) -> tables.addAges(draft(id), rows));
        Instant end = job.observationEnd(period);
        MonthlyTally tally = new MonthlyTally(records.events(), job.timeZone(), end);
        addLoggedLives(new LoggedLives(job, end, words, findings), tally);
        if (drafts.isEmpty()) {
            findings.add(Finding.general(FindingCode.ALL_IGNORED, words.say("all-ignored")));
        }
        LocalDate lastDay = LocalDate.ofInstant(end.minusSeconds(1), job.timeZone());
        findings.addAll(tally.missingMonths(words, (double) lastDay.getDayOfMonth() / lastDay.lengthOfMonth()));
        for (ComponentEntry entry : settings.unmatched()) {
            String name = Stream.of(entry.machine(), entry.component())
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(" / "));
            findings.add(
                    Finding.at(FindingCode.UNMATCHED_COMPONENT, entry.source(), words.say("unmatched-settings", name)));
        }
        for (FailureMode mode : records.failureModes()) {
            if (!drafts.containsKey(mode.id())) {
                findings.add(Finding.at(
                        FindingCode.UNMATCHED_COMPONENT,
                        mode.source(),
                        words.say(
                                "unmatched-failure-mode",
                                mode.id().machine() + " / " + mode.id().component())));
            }
        }
        return new PlantHistory(
                period,
                drafts.values().stream().map(HistoryDraft::finish).toList(),
                tally.recentMonths(),
                records.failureModes(),
                List.copyOf(findings),
                records.files());
    }

    private void addLoggedLives(LoggedLives lives, MonthlyTally tally) {
        List<Event> plantShutdowns = new ArrayList<>();
        Map<String, List<Event>> byMachine = new TreeMap<>();
        for (Event event : records.events()) {
            String machine = event.machine();
            if (event.type() != EventType.IGNORE) {
                (machine == null ? plantShutdowns : byMachine.computeIfAbsent(machine, name -> new ArrayList<>()))
                        .add(event);
            }
        }
        byMachine.forEach((machine, events) -> {
            OperatingClock clock = new OperatingClock(
                    Stream.concat(plantShutdowns.stream(), events.stream().filter(this::stopsTheClock))
                            .toList(),
                    job);
            List<Event> overhauls = events.stream()
                    .filter(event -> event.type() == EventType.OVERHAUL)
                    .toList();
            Map<String, List<Event>> byComponent = new TreeMap<>();
            for (Event event : events) {
                String component = event.component();
                if (component != null) {
                    byComponent
                            .computeIfAbsent(component, name -> new ArrayList<>(overhauls))
                            .add(event);
                }
            }
            byComponent.forEach((component, own) -> lives.addTo(draft(new ComponentId(machine, component)), own, clock)
                    .forEach(tally::add));
        });
    }

    private boolean stopsTheClock(Event event) {
        return event.type() == EventType.SHUTDOWN
                || (job.observation().clock() == ObservationSettings.Clock.RUNNING
                        && event.type() != EventType.INSPECTION);
    }

    private HistoryDraft draft(ComponentId id) {
        return drafts.computeIfAbsent(id, key -> new HistoryDraft(key, settings.of(key)));
    }
}
