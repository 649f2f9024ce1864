package andal.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gives like jobs one interval where that costs next to nothing, so that a planner enters it once. */
public final class CommonIntervals {
    /** What a job may cost more, as a share, to keep step with its like. */
    private static final double TOLERANCE = 0.03;

    private CommonIntervals() {}

    /** Who could take one interval, and what they would lose together. */
    private static final class Party {
        private final List<Integer> members = new ArrayList<>();
        private double loss;
    }

    /** The jobs in their order. The interval that suits most of them is taken first, then the one that suits most of the rest. */
    public static List<FlexibleJob> of(List<FlexibleJob> jobs) {
        List<FlexibleJob> settled = new ArrayList<>(jobs);
        List<Map<Double, Double>> open =
                new ArrayList<>(jobs.stream().map(CommonIntervals::losses).toList());
        while (true) {
            Map<Double, Party> parties = new TreeMap<>();
            for (int i = 0; i < jobs.size(); i++) {
                for (Map.Entry<Double, Double> option : open.get(i).entrySet()) {
                    Party party = parties.computeIfAbsent(option.getKey(), interval -> new Party());
                    party.members.add(i);
                    party.loss += option.getValue();
                }
            }
            Map.Entry<Double, Party> largest = parties.entrySet().stream()
                    .filter(party -> party.getValue().members.size() > 1)
                    .min(Map.Entry.comparingByValue(Comparator.comparingInt((Party party) -> -party.members.size())
                            .thenComparingDouble(party -> party.loss)))
                    .orElse(null);
            if (largest == null) {
                return settled;
            }
            for (int member : largest.getValue().members) {
                settled.set(member, jobs.get(member).at(largest.getKey()));
                open.set(member, Map.of());
            }
        }
    }

    private static Map<Double, Double> losses(FlexibleJob job) {
        Map<Double, Double> losses = new TreeMap<>();
        double own = job.rateAt(job.interval());
        for (double interval : job.neighbours()) {
            double loss = job.rateAt(interval) / own - 1;
            if (loss <= TOLERANCE) {
                losses.put(interval, loss);
            }
        }
        return losses;
    }
}
