package andal.lifedata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class CompetingRisksTest {
    /** From R's integrate and uniroot on the product of the three survival functions. */
    @Test
    void itsIntegralsAgreeWithR() {
        LifeDistribution life =
                new CompetingRisks(List.of(new Weibull(5, 1000), new Exponential(1 / 1500.0), new Lognormal(7.5, 1)));
        assertThat(life.mean()).isCloseTo(618.804563, withinPercentage(1e-4));
        assertThat(life.restrictedMean(700)).isCloseTo(517.6456438, withinPercentage(1e-4));
        assertThat(life.standardDeviation()).isCloseTo(330.325904, withinPercentage(1e-3));
        assertThat(life.quantile(0.5)).isCloseTo(638.5288469, withinPercentage(1e-6));
    }

    @Property(seed = "7", tries = 200)
    void weibullsOfOneShapeCombineIntoAWeibull(
            @ForAll @DoubleRange(min = 0.3, max = 40) double shape,
            @ForAll @DoubleRange(min = 0.5, max = 2) double ratio,
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double probability) {
        Weibull both = new Weibull(shape, 50 * Math.pow(1 + Math.pow(ratio, -shape), -1 / shape));
        LifeDistribution life =
                new Scaled(new CompetingRisks(List.of(new Weibull(shape, 1), new Weibull(shape, ratio))), 50);
        double time = both.quantile(probability);
        assertThat(life.mean()).isCloseTo(both.mean(), withinPercentage(1e-3));
        assertThat(life.restrictedMean(time)).isCloseTo(both.restrictedMean(time), withinPercentage(1e-3));
        assertThat(life.quantile(probability)).isCloseTo(time, withinPercentage(1e-6));
        assertThat(life.logDensity(time)).isCloseTo(both.logDensity(time), within(1e-9));
    }
}
