package andal.repairable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MeanCumulativeTest {
    /** From Lawless and Nadeau's sums as matrices in R; survfit's robust error agrees where no unit fails twice at one age. */
    @Test
    void tiesLateStartsAndEndsAtAFailureAgreeWithR() {
        List<MeanCumulative.Step> steps = new MeanCumulative(List.of(
                        FailureAges.between(0, new double[] {30, 80, 80, 150}, 200),
                        FailureAges.between(0, new double[] {80, 120}, 120),
                        FailureAges.between(0, new double[0], 90),
                        FailureAges.between(50, new double[] {110, 150, 190}, 260),
                        FailureAges.between(80, new double[] {230}, 240)))
                .steps();
        assertThat(steps)
                .extracting(MeanCumulative.Step::age)
                .containsExactly(30.0, 80.0, 110.0, 120.0, 150.0, 190.0, 230.0);
        assertThat(steps.stream().mapToDouble(MeanCumulative.Step::mean).toArray())
                .containsExactly(
                        new double[] {
                            0.3333333333, 1.0833333333, 1.3333333333, 1.5833333333, 2.25, 2.5833333333, 3.0833333333
                        },
                        within(1e-9));
        assertThat(steps.stream()
                        .mapToDouble(MeanCumulative.Step::standardError)
                        .toArray())
                .containsExactly(
                        new double[] {
                            0.2721655270,
                            0.6423517267,
                            0.5730744732,
                            0.5314201797,
                            0.6994265729,
                            0.7391185942,
                            0.5538167233
                        },
                        within(1e-9));
    }

    @Property(seed = "9", tries = 100)
    void unitsWatchedAlikeGiveThePlainMeanOfTheirCountsAndItsError(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int size) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] counts = random.ints(size, 1, 12).toArray();
        List<FailureAges> units = Arrays.stream(counts)
                .mapToObj(count -> FailureAges.between(
                        0, random.ints(count, 1, 41).sorted().asDoubleStream().toArray(), 40))
                .toList();
        MeanCumulative curve = new MeanCumulative(units);
        MeanCumulative.Step last = curve.steps().get(curve.steps().size() - 1);
        double mean = Arrays.stream(counts).average().orElseThrow();
        assertThat(last.mean()).isCloseTo(mean, within(1e-9));
        assertThat(last.standardError())
                .isCloseTo(
                        Math.sqrt(Arrays.stream(counts)
                                        .mapToDouble(count -> Math.pow(count - mean, 2))
                                        .sum())
                                / size,
                        within(1e-7));
        assertThat(curve.standing(units.get(0)).expected())
                .isCloseTo((mean * size - counts[0]) / (size - 1), within(1e-9));
    }

    @Test
    void agesThatDifferOnlyInTheirLastDigitAreOneStep() {
        assertThat(new MeanCumulative(List.of(
                                FailureAges.between(0, new double[] {0.1 + 0.2}, 1),
                                FailureAges.between(0, new double[] {0.3}, 0.3)))
                        .steps())
                .containsExactly(new MeanCumulative.Step(0.3, 1, 0));
    }
}
