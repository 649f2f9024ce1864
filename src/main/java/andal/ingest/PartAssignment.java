package andal.ingest;

import andal.ingest.Duplicates.Filed;
import andal.ingest.parts.PartMatch;
import andal.ingest.parts.PartRules;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.JobSettings;
import andal.plant.Phrasebook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies the table of parts: which component a row's text names, how it failed, and whether the work renewed it. */
final class PartAssignment {
    private final PartRules rules;
    private final Spellings components;
    private final Spellings modes;
    private final String other;
    /** One object for each ruling, however many rows share it. */
    private final Map<Event.Part, Event.Part> rulings = new HashMap<>();

    PartAssignment(JobSettings job, SourceFile table, Spellings components, Spellings modes) {
        this.rules = PartRules.read(
                table.fileName(), table.content().get(), job.input().encoding());
        this.components = components;
        this.modes = modes;
        this.other = components.of(Phrasebook.of("findings", job.language()).say("other"));
    }

    /** Takes and returns the rows in the order of {@link Duplicates#ordered}. */
    List<Event> applyTo(List<Filed> rows) {
        List<@Nullable PartMatch> matches = new ArrayList<>(rows.size());
        Map<String, PartMatch> ofThisMachine = new HashMap<>();
        String machine = "";
        for (Filed row : rows) {
            Event event = row.event();
            if (!concernsAPart(event)) {
                matches.add(null);
                continue;
            }
            String name = Objects.requireNonNull(event.machine());
            if (!name.equals(machine)) {
                machine = name;
                ofThisMachine = new HashMap<>();
            }
            matches.add(ofThisMachine.computeIfAbsent(
                    Objects.requireNonNullElse(event.description(), ""), text -> rules.match(name, text)));
        }
        // A table of actions and modes alone leaves each machine the one component that it was.
        boolean namesParts = matches.stream().anyMatch(match -> match != null && match.component() != null);
        List<Filed> ruled = new ArrayList<>(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Filed row = rows.get(i);
            PartMatch match = matches.get(i);
            ruled.add(match == null ? row : row.with(ruled(row.event(), match, namesParts)));
        }
        return Duplicates.ordered(ruled).stream().map(Filed::event).toList();
    }

    private static boolean concernsAPart(Event row) {
        return row.machine() != null
                && (row.type() == EventType.FAILURE
                        || row.type() == EventType.PREVENTIVE
                        || row.type() == EventType.INSPECTION);
    }

    private Event ruled(Event row, PartMatch match, boolean namesParts) {
        boolean failure = row.type() == EventType.FAILURE;
        String mode = row.mode() == null && failure && match.mode() != null ? modes.of(match.mode()) : row.mode();
        String part = match.component();
        if (!row.componentGiven() && part != null) {
            String like = components.of(Objects.requireNonNullElse(match.likeName(), part));
            return row.ruled(components.of(part), mode, ruling(like, match.renews(failure), false));
        } else if (row.componentGiven() || !namesParts || row.component() == null) {
            return row.ruled(row.component(), mode, ruling(null, match.renews(failure), false));
        }
        // No job renews the rest of a machine, and its lives are the times between its failures.
        return row.ruled(other, mode, ruling(null, failure, true));
    }

    private Event.Part ruling(@Nullable String likeName, boolean renews, boolean isOther) {
        return rulings.computeIfAbsent(new Event.Part(likeName, renews, isOther), ruling -> ruling);
    }
}
