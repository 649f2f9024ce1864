package andal.ingest.cell;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts the cells that prove one habit or another, and remembers the first that depends on the answer. */
final class Votes<T> {
    private final Map<T, Integer> counts = new HashMap<>();
    private @Nullable String doubt;

    void add(T habit) {
        counts.merge(habit, 1, Integer::sum);
    }

    void doubt(Supplier<String> cell) {
        if (doubt == null) {
            doubt = cell.get();
        }
    }

    /** The first cell with two readings, as "file, row 3: "01/02/2024"". */
    @Nullable
    String firstDoubt() {
        return doubt;
    }

    boolean isSplit() {
        return counts.size() > 1;
    }

    /** The habit that nearly all the proof agrees on; a lone dissenter is a typing error. */
    @Nullable
    T winner() {
        int total = counts.values().stream().mapToInt(Integer::intValue).sum();
        return counts.entrySet().stream()
                .filter(count ->
                        total - count.getValue() <= Math.max(1, total / 20) && count.getValue() * 4 >= total * 3)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }
}
