package andal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of Commons Math's distributions. */
class RangeTest {
    @Property(tries = 60, seed = "1")
    void aCountsRangeIsTheNegativeBinomials(
            @ForAll @DoubleRange(min = 2, max = 150) double mean, @ForAll @IntRange(min = 1, max = 40) int size) {
        PascalDistribution truth = new PascalDistribution(size, size / (size + mean));
        Spread spread = new Spread(1, 1.0 / size);
        assertThat(spread.range(mean))
                .isEqualTo(new Range(
                        mean, truth.inverseCumulativeProbability(0.1), truth.inverseCumulativeProbability(0.9)));
        assertThat(spread.chanceOfNone(mean)).isCloseTo(truth.probability(0), within(1e-9));
    }

    @Property(tries = 60, seed = "1")
    void aRangeHoldsItsMeanAndFourOutcomesInFive(@ForAll @DoubleRange(min = 0.01, max = 5000) double mean) {
        Range range = new Spread(1, 0).range(mean);
        PoissonDistribution truth = new PoissonDistribution(mean);
        assertThat(range.holds(mean)).isTrue();
        assertThat(truth.cumulativeProbability((int) range.high())
                        - truth.cumulativeProbability((int) Math.ceil(range.low()) - 1))
                .isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void anAmountThatMayBeNothingStartsAtZero() {
        // Half the time nothing, and else a gamma of shape 4 and scale 25: mean 50, second moment (2500 + 10000) / 2.
        Range range = Range.ofAmount(50, 6250 - 2500, 0.5, 0, 0.7);
        assertThat(range.low()).isZero();
        assertThat(range.high()).isCloseTo(new GammaDistribution(4, 25).inverseCumulativeProbability(0.8), within(0.5));
    }

    @Property(tries = 60, seed = "1")
    void greatDoubtNeverLeavesTheRangeEndingAtItsMean(@ForAll @DoubleRange(min = 2, max = 1000) double scatter) {
        // An exponential amount, which is far less in doubt, already has its 90% point at ln 10 times its mean.
        assertThat(Range.ofAmount(10, 100 * scatter, 0, 1, 3).high()).isGreaterThan(10 * Math.log(10));
    }

    /** Against simulated sums of lognormal stops, of which a few make most of the variance. */
    @ParameterizedTest
    @CsvSource({"5, 1.5", "30, 1", "30, 2", "400, 2.5"})
    void aSumOfSkewedStopsHoldsFourOutcomesInFiveAndStaysAboveNothing(double stops, double sigma) {
        Well19937c random = new Well19937c(1);
        PoissonDistribution count = new PoissonDistribution(random, stops, 1e-12, 1000);
        double mean = stops * Math.exp(sigma * sigma / 2);
        double variance = stops * Math.exp(2 * sigma * sigma);
        Range range = Range.ofAmount(mean, variance, Math.exp(-stops), 1 - Math.exp(-sigma * sigma), stops);

        long held = IntStream.range(0, 2000)
                .mapToDouble(trial -> DoubleStream.generate(() -> Math.exp(sigma * random.nextGaussian()))
                        .limit(count.sample())
                        .sum())
                .filter(range::holds)
                .count();
        assertThat(held).isGreaterThanOrEqualTo(1600);
        assertThat(range.low()).isGreaterThan(stops < 10 ? 0 : mean / 10);
    }
}
