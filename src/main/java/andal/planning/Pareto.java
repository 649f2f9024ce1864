package andal.planning;

import andal.plant.ComponentId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The components ranked by what their failures took, as observed. A ranking is empty where the log lacks its figure. */
public record Pareto(List<Entry> downtime, List<Entry> count, List<Entry> cost) {
    private static final double CRITICAL_SHARE = 0.8;

    /** Those up to and including the one that crosses 80% are critical. */
    public record Entry(String machine, String component, double value, double cumulativeShare, boolean critical) {}

    /** Largest first; components with nothing are left out. */
    public static List<Entry> rank(Map<ComponentId, Double> values) {
        List<Map.Entry<ComponentId, Double>> ranked = values.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<ComponentId, Double>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .toList();
        double total = ranked.stream().mapToDouble(Map.Entry::getValue).sum();
        List<Entry> entries = new ArrayList<>();
        double sum = 0;
        for (Map.Entry<ComponentId, Double> entry : ranked) {
            boolean critical = sum / total < CRITICAL_SHARE - 1e-12;
            sum += entry.getValue();
            entries.add(new Entry(
                    entry.getKey().machine(),
                    entry.getKey().component(),
                    entry.getValue(),
                    Math.min(1, sum / total),
                    critical));
        }
        return entries;
    }
}
