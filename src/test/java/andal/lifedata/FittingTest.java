package andal.lifedata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.plant.Estimator;
import andal.plant.Family;
import andal.testing.Plants;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from SciPy 1.17: Nelder–Mead on scipy.stats' likelihoods, brentq on their profiles, and linregress. */
class FittingTest {
    private static final Sample CENSORED =
            Plants.sample(212, 350, 415, 498, 560, 640, 702, 815, 960, 1210, 1490, 2050, -300, -750, -1300);

    private static Candidates fit(Sample sample, Estimator estimator) {
        return Candidates.fit(sample, List.of(Family.values()), estimator);
    }

    @ParameterizedTest
    @CsvSource({
        "WEIBULL, shape, 1.793924191, 1.107463608, 2.640568368",
        "WEIBULL, scale, 1047.958763, 745.9327282, 1505.125851",
        "LOGNORMAL, mu, 6.65564882, 6.299016815, 7.049362633",
        "LOGNORMAL, sigma, 0.647117081, 0.4539313435, 1.027101692",
        "NORMAL, mu, 919.3318029, 629.0551681, 1240.991527",
        "NORMAL, sigma, 528.024135, 371.0609056, 836.7304229",
        "GAMMA, shape, 2.826985402, 1.25048788, 5.483714189",
        "GAMMA, scale, 329.0713586, 157.6319243, 894.5905045",
        "EXPONENTIAL, rate, 0.0009794319295, 0.0005244785778, 0.001642670534"
    })
    void estimatesAndLikelihoodRatioBoundsAgreeWithSciPy(
            Family family, String name, double estimate, double lower, double upper) {
        Fit fit = fit(CENSORED, Estimator.MLE).fits().get(family);
        assertThat(fit.parameters().get(name)).isCloseTo(estimate, withinPercentage(1e-4));
        assertThat(fit.bounds().get(name).lower()).isCloseTo(lower, withinPercentage(1e-4));
        assertThat(fit.bounds().get(name).upper()).isCloseTo(upper, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"WEIBULL_3P, 203.6078865, -91.56002950514", "LOGNORMAL_3P, 29.36003036, -92.0503256259"})
    void threeParameterFitsAgreeWithSciPy(Family family, double threshold, double logLikelihood) {
        Fit fit = fit(CENSORED, Estimator.MLE).fits().get(family);
        assertThat(fit.parameters().get("threshold")).isCloseTo(threshold, withinPercentage(1e-3));
        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-8));
        assertThat(fit.aicc()).isCloseTo(6 - 2 * logLikelihood + 24.0 / 11, within(1e-7));
    }

    @Test
    void rankRegressionUsesJohnsonsRanks() {
        Fit fit = fit(CENSORED, Estimator.RANK_REGRESSION).fits().get(Family.WEIBULL);
        assertThat(fit.parameters().get("shape")).isCloseTo(1.751561046198784, within(1e-12));
        assertThat(fit.parameters().get("scale")).isCloseTo(1044.2127051717714, within(1e-9));
        assertThat(fit.indexOfFit()).isCloseTo(0.9869697856289387, within(1e-12));
    }

    @Test
    void theWorksheetIgnoresSuspensions() {
        Candidates candidates = fit(Plants.sample(100, 200, 300, -5000), Estimator.WORKSHEET);
        assertThat(candidates.fits().get(Family.NORMAL).parameters()).isEqualTo(Map.of("mu", 200.0, "sigma", 100.0));
        assertThat(candidates.fits().get(Family.EXPONENTIAL).mean()).isEqualTo(200);
    }

    @Test
    void aThresholdThatRunsToTheSmallestLifeGivesNoFitAndStopsNoOther() {
        Candidates candidates = fit(Plants.sample(100, 101, 103, 110, 140, 250, 700, 3000), Estimator.MLE);
        assertThat(candidates.unfitted()).containsEntry(Family.WEIBULL_3P, NoFit.THRESHOLD_AT_SMALLEST_LIFE);
        assertThat(candidates.fits()).containsKeys(Family.WEIBULL, Family.GAMMA);
        assertThat(candidates.fits().get(Family.EXPONENTIAL_2P).parameters())
                .isEqualTo(Map.of("threshold", 100.0, "rate", 8 / 3704.0));
    }

    @Test
    void aLikelihoodWithNoFiniteMaximumSaysSo() {
        assertThat(fit(Plants.sample(500, 500, 500), Estimator.MLE).unfitted())
                .containsEntry(Family.WEIBULL, NoFit.NO_FINITE_MAXIMUM);
        assertThat(fit(Plants.sample(900, -500), Estimator.MLE).unfitted())
                .containsEntry(Family.LOGNORMAL, NoFit.NO_FINITE_MAXIMUM);
        assertThat(fit(Plants.sample(-900), Estimator.MLE).unfitted().values()).containsOnly(NoFit.NO_FAILURES);
    }

    @Property(seed = "3", tries = 150)
    void noNearbyParametersAreMoreLikely(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.3, max = 12) double shape,
            @ForAll @IntRange(min = 2, max = 40) int failures) {
        Sample sample = Plants.sample(Plants.draw(new Weibull(shape, 1000), failures, 0.4, new SplittableRandom(seed)));
        Candidates candidates = Candidates.fit(
                sample, List.of(Family.WEIBULL, Family.LOGNORMAL, Family.NORMAL, Family.EXPONENTIAL), Estimator.MLE);
        assertThat(candidates.unfitted()).isEmpty();
        candidates
                .fits()
                .forEach((family, fit) -> fit.parameters()
                        .forEach((name, value) -> DoubleStream.of(0.9999, 1.0001)
                                .forEach(factor -> {
                                    Map<String, Double> moved = new HashMap<>(fit.parameters());
                                    moved.put(name, value * factor);
                                    assertThat(LifeDistribution.of(family, moved)
                                                    .logLikelihood(sample))
                                            .isLessThanOrEqualTo(fit.logLikelihood() + 1e-10);
                                })));
    }
}
