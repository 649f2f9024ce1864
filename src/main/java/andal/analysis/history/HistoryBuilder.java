package andal.analysis.history;

import andal.plant.AgeRow;
import andal.plant.Aliases;
import andal.plant.ComponentEntry;
import andal.plant.ComponentId;
import andal.plant.FailureMode;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.LifetimeRow;
import andal.plant.Phrasebook;
import andal.plant.PlantRecords;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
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
        LogOutline log = new LogOutline(records.events(), job.timeZone());
        Instant dataEnd = records.events().isEmpty()
                ? null
                : new DataEnd(job, period, words, findings).of(log, records.vouchedUntil());
        Instant observed = dataEnd == null ? end : dataEnd;
        MissingMonths missing = new MissingMonths(
                log, records.silentMonths(), job.timeUnit().isTime() && !log.metered(), observed, job.timeZone());
        Gauges gauges = new Gauges(job, words);
        if (dataEnd != null && log.used() > 0) {
            Coverage coverage = new Coverage(job, log, dataEnd, end, words, findings);
            new EventLog(job, log, coverage, missing, gauges, words).addTo(this::draft, findings);
        }
        LocalDate lastDay = LocalDate.ofInstant(end.minusSeconds(1), job.timeZone());
        List<ComponentHistory> components = drafts.values().stream()
                .map(draft -> draft.finish(gauges.operatingYear(draft), lastDay))
                .toList();
        gauges.reportUnknownPaces(components, findings);
        reportWhatIsUnused();
        MonthlyTally tally = new MonthlyTally(log, job.timeZone(), observed);
        components.stream()
                .map(ComponentHistory::timeline)
                .filter(Objects::nonNull)
                .forEach(timeline -> timeline.stops().forEach(tally::add));
        missing.report(words, findings);
        return new PlantHistory(
                period,
                components,
                tally.recentMonths(),
                records.failureModes(),
                List.copyOf(findings),
                records.files(),
                log.shared().stream().map(SharedWork::of).toList(),
                dataEnd,
                missing.all());
    }

    private void reportWhatIsUnused() {
        if (drafts.isEmpty()) {
            findings.add(Finding.general(FindingCode.ALL_IGNORED, words.say("all-ignored")));
        }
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
    }

    private synchronized HistoryDraft draft(ComponentId id) {
        return drafts.computeIfAbsent(id, key -> new HistoryDraft(key, settings.of(key)));
    }
}
