package andal.analysis.modes;

import andal.lifedata.Sample;
import andal.plant.Life;
import andal.plant.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Sorts a component's failures by mode. Spellings that differ in case or spacing are one mode, under the commonest. */
final class ModeSplit {
    private final List<Life> lives;
    private final Map<String, String> nameBySpelling = new HashMap<>();
    private final List<String> names;

    ModeSplit(List<Life> lives) {
        this.lives = lives;
        Map<String, Integer> counts = new HashMap<>();
        for (Life life : lives) {
            String mode = life.mode();
            if (mode != null && life.failed() && life.exposure() > 0) {
                counts.merge(mode, 1, Integer::sum);
            }
        }
        Map<String, String> nameByKey = new TreeMap<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .filter(spelling -> !spelling.isBlank())
                .forEachOrdered(spelling ->
                        nameBySpelling.put(spelling, nameByKey.computeIfAbsent(Names.key(spelling), key -> spelling)));
        this.names = nameByKey.values().stream()
                .sorted(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    List<String> names() {
        return names;
    }

    Sample whole() {
        return Sample.of(lives);
    }

    Sample of(String name) {
        return Sample.of(lives, life -> life.failed() && name.equals(nameOf(life)));
    }

    /** With the failures of no mode, and of all but these. */
    Sample without(Collection<String> taken) {
        return Sample.of(lives, life -> {
            String name = nameOf(life);
            return life.failed() && (name == null || !taken.contains(name));
        });
    }

    private @Nullable String nameOf(Life life) {
        return life.mode() == null ? null : nameBySpelling.get(life.mode());
    }
}
