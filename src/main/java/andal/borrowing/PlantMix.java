package andal.borrowing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Learns which curves and how much kinship are usual in the plant: first its share of purely random parts, then the rest by
 * rounds of expectation and maximisation. Each kind is judged by what all the others teach.
 */
final class PlantMix {
    private static final int ROUNDS = 20;
    /** More kinds than this teach nothing more. */
    private static final int MOST_LESSONS = 1000;

    private static final List<Mix> BY_SHARE =
            Arrays.stream(Mix.RANDOM_SHARES).mapToObj(Mix::withRandomShare).toList();

    /** By kind and share of random parts. */
    private final double[][] logLikelihoods;

    private final double[] ofAllKinds = new double[BY_SHARE.size()];
    private final Mix.Tally[] tallies;
    private Mix.Tally plant = new Mix.Tally();

    PlantMix(List<List<OwnEvidence>> kinds, UsualLevels levels) {
        this.logLikelihoods = new double[kinds.size()][BY_SHARE.size()];
        this.tallies = new Mix.Tally[kinds.size()];
        Arrays.fill(tallies, plant);
        List<Integer> teachers = kinds.size() < 2
                ? List.of()
                : Borrowing.evenly(IntStream.range(0, kinds.size()).boxed().toList(), MOST_LESSONS);
        List<Lesson> lessons = teachers.parallelStream()
                .map(kind -> new Lesson(kinds.get(kind), levels.without(kind)))
                .toList();
        for (int i = 0; i < lessons.size(); i++) {
            logLikelihoods[teachers.get(i)] =
                    BY_SHARE.stream().mapToDouble(lessons.get(i)::logLikelihood).toArray();
            Sums.add(ofAllKinds, logLikelihoods[teachers.get(i)]);
        }
        List<Mix> starts = teachers.stream().map(this::start).toList();
        for (int round = 0; round < ROUNDS; round++) {
            Mix.Tally next = new Mix.Tally();
            for (int i = 0; i < lessons.size(); i++) {
                int kind = teachers.get(i);
                tallies[kind] = lessons.get(i).under(starts.get(i).taught(plant, tallies[kind]));
                next.add(tallies[kind]);
            }
            plant = next;
        }
    }

    Mix without(int kind) {
        return start(kind).taught(plant, tallies[kind]);
    }

    private Mix start(int kind) {
        double[] weights = new double[ofAllKinds.length];
        Arrays.setAll(weights, share -> ofAllKinds[share] - logLikelihoods[kind][share]);
        double greatest = Arrays.stream(weights).max().orElseThrow();
        Arrays.setAll(weights, share -> Mix.SHARE_CHANCES[share] * Math.exp(weights[share] - greatest));
        return Mix.withRandomShare(Sums.ofProducts(Sums.normalise(weights), Mix.RANDOM_SHARES));
    }
}
