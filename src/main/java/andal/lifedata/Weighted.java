package andal.lifedata;

import java.util.ArrayList;
import java.util.List;

/** A model and its weight. */
public record Weighted<T>(T model, double weight) {
    /** Points this far below the heaviest, in log-weight, are dropped; together they weigh under 0.1%. */
    static final double NEGLIGIBLE = 9;

    /** Turns log-weights into weights that sum to one. */
    public static <T> List<Weighted<T>> normalise(List<Weighted<T>> logWeighted) {
        double heaviest = logWeighted.stream()
                .mapToDouble(Weighted::weight)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        List<Weighted<T>> kept = new ArrayList<>();
        double total = 0;
        for (Weighted<T> point : logWeighted) {
            if (Double.isFinite(point.weight) && point.weight > heaviest - NEGLIGIBLE) {
                double weight = Math.exp(point.weight - heaviest);
                kept.add(new Weighted<>(point.model, weight));
                total += weight;
            }
        }
        double sum = total;
        return kept.stream()
                .map(point -> new Weighted<>(point.model, point.weight / sum))
                .toList();
    }
}
