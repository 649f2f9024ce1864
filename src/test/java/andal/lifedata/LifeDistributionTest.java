package andal.lifedata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One contract for every distribution. */
class LifeDistributionTest {
    private static final List<LifeDistribution> ALL = List.of(
            new Weibull(2.5, 1000),
            new Lognormal(6, 0.8),
            new Normal(500, 400).nonNegative(),
            new Exponential(0.002),
            new Gamma(2.5, 300),
            new Shifted(new Weibull(1.5, 800), 200));

    /** From scipy.stats 1.17, with scipy.integrate.quad for the restricted mean. The first three figures are at 700. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.663674531551, -6.93644037602, 626.935848791, 887.263817503, 379.666549923, 406.509926473",
        "1, 0.245458701712, -7.48413276668, 425.022852538, 555.572992451, 526.031366368, 144.713908354",
        "2, 0.344985140766, -6.92374525184, 493.225261618, 581.690183559, 335.382799395, 156.27606097",
        "3, 0.246596963942, -7.61460809842, 376.701518029, 500, 500, 52.6802578289",
        "4, 0.457898227245, -7.05085188788, 545.104317913, 750, 474.341649025, 241.546198044",
        "5, 0.610116177884, -7.00825431858, 614.773774682, 922.196234361, 490.348633404, 378.46042051"
    })
    void agreesWithSciPy(
            int index,
            double survival,
            double logDensity,
            double restrictedMean,
            double mean,
            double deviation,
            double b10) {
        LifeDistribution life = ALL.get(index);
        assertThat(new double[] {
                    life.survivalProbability(700) / survival,
                    life.logDensity(700) / logDensity,
                    life.restrictedMean(700) / restrictedMean,
                    life.mean() / mean,
                    life.standardDeviation() / deviation,
                    life.quantile(0.1) / b10
                })
                .containsExactly(new double[] {1, 1, 1, 1, 1, 1}, within(1e-8));
    }

    @Property(seed = "1", tries = 200)
    void theQuantileInvertsTheDistributionFarIntoBothTails(
            @ForAll @IntRange(max = 5) int index, @ForAll @DoubleRange(min = -14, max = 5) double logHazard) {
        LifeDistribution life = ALL.get(index);
        assertThat(life.cumulativeHazard(life.timeAtCumulativeHazard(Math.exp(logHazard))))
                .isCloseTo(Math.exp(logHazard), withinPercentage(1e-5));
    }

    @Property(seed = "2", tries = 200)
    void theRestrictedMeanGrowsAtTheRateOfSurvival(
            @ForAll @IntRange(max = 5) int index, @ForAll @DoubleRange(min = 1, max = 3000) double time) {
        LifeDistribution life = ALL.get(index);
        assertThat((life.restrictedMean(time + 0.001) - life.restrictedMean(time - 0.001)) / 0.002)
                .isCloseTo(life.survivalProbability(time), within(1e-6));
    }

    /** Commons Math's incomplete gamma function gives the expected value, on both sides of where the series ends. */
    @Property(seed = "9", tries = 500)
    void aWeibullsRestrictedMeanIsItsIncompleteGamma(
            @ForAll @DoubleRange(min = 0.1, max = 60) double shape,
            @ForAll @DoubleRange(min = -30, max = 4) double logHazard) {
        Weibull life = new Weibull(shape, 1000);
        double expected =
                life.mean() * org.apache.commons.math3.special.Gamma.regularizedGammaP(1 / shape, Math.exp(logHazard));
        assertThat(life.restrictedMean(life.timeAtCumulativeHazard(Math.exp(logHazard))) / expected)
                .isCloseTo(1, within(1e-11));
    }
}
