package andal.analysis.history;

import andal.plant.ComponentId;
import andal.plant.ComponentSetting;
import andal.plant.Event;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.Phrasebook;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Chooses what measures each component's use, and knows its pace. Safe for many threads. */
final class Gauges {
    private final JobSettings job;
    private final Phrasebook words;
    private final Map<String, @Nullable Double> machinePaces = Collections.synchronizedMap(new HashMap<>());
    private final Map<ComponentId, @Nullable Double> ownPaces = Collections.synchronizedMap(new HashMap<>());

    Gauges(JobSettings job, Phrasebook words) {
        this.job = job;
        this.words = words;
    }

    /** Gives the gauge for a component of this machine, from its draft and its own rows. */
    BiFunction<HistoryDraft, List<Event>, Gauge> of(
            String machine,
            List<Event> rows,
            Collection<List<Event>> byComponent,
            OperatingClock clock,
            Collection<Finding> findings) {
        if (job.timeUnit().isTime()) {
            return (draft, own) -> clock;
        }
        Odometer shared = new Odometer(rows, null);
        // Each die of a press has a counter of its own, and such readings make no sense in one line.
        boolean separate = shared.faults().size() > 1
                && shared.faults().size()
                        > 2
                                        * byComponent.stream()
                                                .mapToInt(own -> new Odometer(own, null)
                                                        .faults()
                                                        .size())
                                                .sum()
                                + rows.size() / 10;
        machinePaces.put(machine, separate ? null : shared.perYear());
        Map<Optional<Double>, Odometer> byStatedUse = new HashMap<>(Map.of(Optional.empty(), shared));
        return (draft, own) -> {
            Double stated = statedUse(draft);
            Odometer meter = separate
                    ? new Odometer(own, stated)
                    : byStatedUse.computeIfAbsent(Optional.ofNullable(stated), key -> new Odometer(rows, stated));
            meter.faults().forEach(row -> findings.add(outOfLine(row)));
            ownPaces.put(draft.id(), meter.perYear());
            return meter;
        };
    }

    private Finding outOfLine(Event row) {
        return Finding.at(
                FindingCode.METER_BACKWARDS,
                row.source(),
                words.say("meter-out-of-line", words.number(Objects.requireNonNull(row.meter()), 9)));
    }

    /** Null where the pace is unknown. */
    @Nullable
    Double operatingYear(HistoryDraft draft) {
        if (job.timeUnit().isTime()) {
            return job.operatingYear();
        }
        Double stated = statedUse(draft);
        return stated != null
                ? stated
                : ownPaces.getOrDefault(draft.id(), machinePaces.get(draft.id().machine()));
    }

    void reportUnknownPaces(List<ComponentHistory> components, Collection<Finding> findings) {
        for (boolean dated : List.of(true, false)) {
            List<ComponentHistory> unknown = components.stream()
                    .filter(component -> component.operatingYear() == null && (component.timeline() != null) == dated)
                    .toList();
            if (!unknown.isEmpty()) {
                findings.add(Finding.general(
                        FindingCode.NO_METER,
                        words.say(
                                dated ? "no-meter" : "no-pace",
                                words.count(unknown.size()),
                                words.machine(unknown.get(0).id().machine()))));
            }
        }
    }

    private static @Nullable Double statedUse(HistoryDraft draft) {
        return draft.settings().number(ComponentSetting.USE_PER_YEAR);
    }
}
