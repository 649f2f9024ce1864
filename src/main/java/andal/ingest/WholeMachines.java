package andal.ingest;

import andal.ingest.parts.PartWords;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Phrasebook;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Marks the machines that stand in for a component though they are plainly many parts, since none can be replaced. */
final class WholeMachines {
    private static final int FEWEST_TEXTS = 6;
    private static final int FEWEST_PARTS = 3;
    /** A machine is one part if this share of its rows or texts is about that part. */
    private static final double ONE_PART = 0.7;
    /** Enough to tell many parts from one, and few enough for ten thousand machines. */
    private static final int SAMPLE = 24;

    private final Map<String, List<String>> wordsByText = new HashMap<>();
    private final List<String> byText = new ArrayList<>();

    /** Takes and returns the events by machine. */
    List<Event> mark(List<Event> events) {
        List<Event> marked = new ArrayList<>(events);
        int from = 0;
        for (int i = 1; i <= marked.size(); i++) {
            if (i == marked.size()
                    || !Objects.equals(marked.get(i).machine(), marked.get(from).machine())) {
                markMachine(marked.subList(from, i));
                from = i;
            }
        }
        return Collections.unmodifiableList(marked);
    }

    private void markMachine(List<Event> rows) {
        List<Event> whole = rows.stream().filter(WholeMachines::standsIn).toList();
        if (whole.isEmpty()) {
            return;
        }
        Set<String> named = new HashSet<>();
        int namedRows = 0;
        for (Event row : rows) {
            if (isWork(row) && row.component() != null && !row.component().equals(row.machine())) {
                named.add(row.component());
                namedRows++;
            }
        }
        // A stray row for a guard does not make a pump the rest of itself.
        boolean hasParts = named.size() >= FEWEST_PARTS || whole.size() < ONE_PART * (whole.size() + namedRows);
        boolean namesMany = !hasParts && namesManyParts(whole);
        if (namesMany) {
            byText.add(whole.get(0).machine());
        }
        if (hasParts || namesMany) {
            rows.replaceAll(row -> standsIn(row)
                    ? row.ruled(
                            row.component(),
                            row.mode(),
                            new Event.Part(
                                    null, row.part() == null || row.part().renews(), true))
                    : row);
        }
    }

    private static boolean isWork(Event row) {
        return row.type() == EventType.FAILURE || row.type() == EventType.PREVENTIVE;
    }

    private static boolean standsIn(Event row) {
        return isWork(row) && !row.componentGiven() && Objects.equals(row.component(), row.machine());
    }

    private boolean namesManyParts(List<Event> rows) {
        List<String> texts = rows.stream()
                .filter(row -> row.type() == EventType.FAILURE)
                .map(Event::description)
                .filter(Objects::nonNull)
                .toList();
        int size = Math.min(SAMPLE, texts.size());
        Map<String, Integer> subjects = new HashMap<>();
        Map<String, Integer> mentions = new HashMap<>();
        int naming = 0;
        for (int i = 0; i < size && size >= FEWEST_TEXTS; i++) {
            List<String> words =
                    wordsByText.computeIfAbsent(texts.get((int) ((long) i * texts.size() / size)), PartWords::in);
            if (!words.isEmpty()) {
                naming++;
                subjects.merge(words.get(0), 1, Integer::sum);
                words.forEach(word -> mentions.merge(word, 1, Integer::sum));
            }
        }
        if (naming < Math.max(FEWEST_TEXTS, size / 2) || subjects.size() < FEWEST_PARTS) {
            return false;
        }
        // "Seal faces cracked" is about the seal too, but "pump bearing" and "pump seal" are not about one pump.
        int most = Collections.max(subjects.values());
        double enough = ONE_PART * naming;
        return subjects.entrySet().stream()
                .noneMatch(part -> part.getValue() == most && mentions.getOrDefault(part.getKey(), 0) >= enough);
    }

    /** Rows left blank beside named components need no telling; a log that hides its parts in the text does. */
    void report(Phrasebook words, List<Finding> findings) {
        if (!byText.isEmpty()) {
            findings.add(Finding.general(
                    FindingCode.MIXED_MACHINE,
                    words.say(
                            byText.size() == 1 ? "mixed-machine" : "mixed-machines",
                            words.machine(byText.get(0)),
                            words.count(byText.size()))));
        }
    }
}
