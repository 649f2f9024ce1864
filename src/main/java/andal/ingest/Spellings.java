package andal.ingest;

import andal.plant.Aliases;
import andal.plant.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each name one spelling: its alias's target, else the commonest of those that differ only in case and spacing. */
final class Spellings {
    private final Aliases aliases;
    private final Map<String, String> byKey = new HashMap<>();
    private final Map<String, String> byTyped = new HashMap<>();

    Spellings(Map<String, String> aliasSettings, Stream<@Nullable String> typed) {
        this.aliases = new Aliases(aliasSettings);
        Map<String, int[]> counts = new HashMap<>();
        typed.filter(Objects::nonNull).forEach(name -> counts.computeIfAbsent(name, key -> new int[1])[0]++);
        aliasSettings.values().stream().map(aliases).forEach(target -> byKey.putIfAbsent(Names.key(target), target));
        counts.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<String, int[]> count) -> -count.getValue()[0])
                        .thenComparing(Map.Entry::getKey))
                .forEach(count -> of(count.getKey()));
    }

    String of(String typed) {
        String spelling = byTyped.get(typed);
        if (spelling == null) {
            String resolved = aliases.apply(typed);
            spelling = byKey.computeIfAbsent(Names.key(resolved), key -> resolved);
            byTyped.put(typed, spelling);
        }
        return spelling;
    }
}
