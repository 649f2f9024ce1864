package andal.analysis.history;

import andal.analysis.history.OperatingClock.Pause;
import andal.plant.ComponentId;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.ObservationSettings;
import andal.plant.Phrasebook;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Goes through the event log machine by machine, and gives each component its stops and lives. */
final class EventLog {
    /** Fixed, so that no sum depends on the number of cores. */
    private static final int MACHINES_IN_BATCH = 32;

    private final JobSettings job;
    private final Phrasebook words;
    private final LogOutline log;
    private final Coverage coverage;
    private final MissingMonths missing;
    private final Gauges gauges;
    private final List<Pause> plantWide;

    /** What some machines' rows gave cause to say. */
    private record Notes(List<Finding> findings, StopReview review, Silences silences) {
        void add(Notes later) {
            findings.addAll(later.findings);
            review.add(later.review);
            silences.add(later.silences);
        }
    }

    EventLog(
            JobSettings job,
            LogOutline log,
            Coverage coverage,
            MissingMonths missing,
            Gauges gauges,
            Phrasebook words) {
        this.job = job;
        this.words = words;
        this.log = log;
        this.coverage = coverage;
        this.missing = missing;
        this.gauges = gauges;
        this.plantWide = Stream.concat(
                        missing.pauses().stream(),
                        log.shared().stream()
                                .filter(row -> row.machine() == null && row.type() == EventType.SHUTDOWN)
                                .map(Pause::of))
                .toList();
    }

    /** The drafts are asked for from several threads. */
    void addTo(Function<ComponentId, HistoryDraft> drafts, Collection<Finding> findings) {
        Notes all = blankNotes();
        List<Map.Entry<String, List<Event>>> machines =
                List.copyOf(log.byMachine().entrySet());
        IntStream.range(0, (machines.size() + MACHINES_IN_BATCH - 1) / MACHINES_IN_BATCH)
                .parallel()
                .mapToObj(batch -> {
                    Notes notes = blankNotes();
                    machines.subList(
                                    batch * MACHINES_IN_BATCH,
                                    Math.min(machines.size(), (batch + 1) * MACHINES_IN_BATCH))
                            .forEach(machine -> addMachine(machine.getKey(), machine.getValue(), drafts, notes));
                    return notes;
                })
                .forEachOrdered(all::add);
        findings.addAll(all.findings);
        all.review.report(findings);
        all.silences.report(findings);
        coverage.reportEarlyInstallations();
    }

    private Notes blankNotes() {
        return new Notes(
                new ArrayList<>(), new StopReview(job, words), new Silences(job, words, log.lastUsed(), missing));
    }

    private void addMachine(
            String machine, List<Event> events, Function<ComponentId, HistoryDraft> drafts, Notes notes) {
        List<Pause> pauses = new ArrayList<>(plantWide);
        events.stream().filter(this::stopsTheClock).map(Pause::of).forEach(pauses::add);
        OperatingClock clock = new OperatingClock(pauses, job);
        List<Event> overhauls =
                events.stream().filter(row -> row.type() == EventType.OVERHAUL).toList();
        Map<String, List<Event>> byComponent = new TreeMap<>();
        for (Event row : events) {
            if (LogOutline.belongsToAComponent(row)) {
                byComponent
                        .computeIfAbsent(row.component(), name -> new ArrayList<>())
                        .add(row);
            }
        }
        Instant opening = coverage.opening(events);
        BiFunction<HistoryDraft, List<Event>, Gauge> gauge =
                gauges.of(machine, events, byComponent.values(), clock, notes.findings);
        List<Stop> inService = new ArrayList<>();
        Map<ComponentId, List<Stop>> named = new TreeMap<>();
        byComponent.forEach((component, own) -> {
            HistoryDraft draft = drafts.apply(new ComponentId(machine, component));
            classify(draft, own);
            Watch watch = coverage.watch(draft.settings(), opening);
            List<Event> all = new ArrayList<>(own);
            all.addAll(overhauls);
            List<Stop> stops = new Stops(job.observation(), notes.review).of(all, clock);
            notes.review.look(own, stops, watch);
            new LoggedLives(job, words, notes.findings).addTo(draft, stops, gauge.apply(draft, own), watch);
            if (watch.retired()) {
                reportLaterRows(draft.id(), own, watch, notes.findings);
            } else {
                inService.addAll(stops);
                // A part that only free text names may well be logged in other words since.
                if (byComponent.size() > 1 && own.stream().anyMatch(Event::componentGiven)) {
                    named.put(draft.id(), stops);
                }
            }
        });
        if (!notes.silences.lookAtMachine(machine, inService, clock)) {
            named.forEach((id, stops) -> notes.silences.lookAtComponent(id, stops, clock));
        }
    }

    private static void classify(HistoryDraft draft, List<Event> own) {
        List<Event.Part> rulings =
                own.stream().map(Event::part).filter(Objects::nonNull).toList();
        rulings.stream()
                .map(Event.Part::likeName)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .ifPresent(draft::isLike);
        if (rulings.stream().anyMatch(Event.Part::other)) {
            draft.isManyParts();
        }
    }

    private void reportLaterRows(ComponentId id, List<Event> own, Watch watch, List<Finding> findings) {
        List<Event> later = own.stream()
                .filter(row -> !row.start().isBefore(watch.end()))
                .sorted(Event.ORDER)
                .toList();
        if (!later.isEmpty()) {
            findings.add(Finding.at(
                    FindingCode.AFTER_RETIREMENT,
                    later.get(0).source(),
                    words.say(
                            "after-retirement",
                            id.component(),
                            words.machine(id.machine()),
                            words.count(later.size()))));
        }
    }

    private boolean stopsTheClock(Event row) {
        return row.type() == EventType.SHUTDOWN
                || (job.observation().clock() == ObservationSettings.Clock.RUNNING
                        && row.type() != EventType.INSPECTION);
    }
}
