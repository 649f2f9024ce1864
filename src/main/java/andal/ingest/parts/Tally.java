package andal.ingest.parts;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** Counts of rows by a text. Ties are broken by the text, so that nothing depends on the order of a log's rows. */
final class Tally {
    private static final Comparator<Map.Entry<String, Integer>> COMMONEST_FIRST =
            Comparator.<Map.Entry<String, Integer>>comparingInt(entry -> -entry.getValue())
                    .thenComparingInt(entry -> entry.getKey().length())
                    .thenComparing(Map.Entry::getKey);

    private final Map<String, Integer> counts = new HashMap<>();
    private int total;

    void add(String text, int rows) {
        counts.merge(text, rows, Integer::sum);
        total += rows;
    }

    int of(String text) {
        return counts.getOrDefault(text, 0);
    }

    int total() {
        return total;
    }

    Map<String, Integer> counts() {
        return counts;
    }

    /** Empty where nothing was counted. */
    String commonest() {
        return counts.entrySet().stream()
                .min(COMMONEST_FIRST)
                .map(Map.Entry::getKey)
                .orElse("");
    }
}
