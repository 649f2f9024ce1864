package andal.lifedata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.benchmark.Calibration;
import andal.benchmark.CalibrationOnLogs;
import andal.plant.Estimator;
import andal.plant.Family;
import andal.plant.Life;
import andal.plant.Selection;
import andal.testing.Plants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The lives are invented. Expected values are from R 4: optimize and optim on Σ ln f + Σ ln R − Σ ln R(entry) with its
 * own densities, uniroot on the profiles, and survfit for the numbers at risk.
 */
class LateEntryTest {
    private static final double[] AGES = {
        310, 455, 520, 610, 700, 745, 830, 905, 980, 1100, 1240, 1500, 400, 650, 900, 1300
    };
    private static final double[] ENTRIES = {0, 0, 200, 0, 450, 0, 600, 300, 850, 0, 700, 1000, 0, 500, 0, 900};
    private static final Sample OLD = Sample.of(IntStream.range(0, AGES.length)
            .mapToObj(i -> new Life(AGES[i], i < 12, null, ENTRIES[i], null))
            .toList());
    private static final Candidates FITTED = Candidates.fit(OLD, List.of(Family.values()), Estimator.MLE);
    private static final List<Family> CLASSICAL =
            List.of(Family.WEIBULL, Family.LOGNORMAL, Family.NORMAL, Family.EXPONENTIAL);

    @ParameterizedTest
    @CsvSource({
        "WEIBULL, shape, 2.263797768, 1.295827477, 3.533545164",
        "WEIBULL, scale, 877.6615883, 607.533401, 1156.656649",
        "LOGNORMAL, mu, 6.555688787, 6.198021916, 6.848760298",
        "LOGNORMAL, sigma, 0.4651159803, 0.3218893044, 0.7609681874",
        "NORMAL, mu, 771.2097772, 465.8836214, 1008.557642",
        "NORMAL, sigma, 376.4443643, 257.4698756, 624.0195249",
        "GAMMA, shape, 4.736812952, 1.725921584, 10.03876687",
        "GAMMA, scale, 165.0975574, 78.70847959, 446.7545223"
    })
    void estimatesAndBoundsAgreeWithR(Family family, String name, double estimate, double lower, double upper) {
        Fit fit = FITTED.fits().get(family);
        assertThat(fit.parameters().get(name)).isCloseTo(estimate, withinPercentage(1e-4));
        assertThat(fit.bounds().get(name).lower()).isCloseTo(lower, withinPercentage(1e-4));
        assertThat(fit.bounds().get(name).upper()).isCloseTo(upper, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "EXPONENTIAL, rate, 0.001569653368",
        "EXPONENTIAL_2P, rate, 0.002240896359",
        "WEIBULL_3P, threshold, 285.7415835",
        "WEIBULL_3P, shape, 1.311926237",
        "LOGNORMAL_3P, sigma, 0.4651159584"
    })
    void soDoTheOtherFamilies(Family family, String name, double estimate) {
        assertThat(FITTED.fits().get(family).parameters().get(name)).isCloseTo(estimate, withinPercentage(1e-3));
    }

    @Test
    void aLifeIsAtRiskOnlyAfterItsEntry() {
        assertThat(IntStream.range(0, OLD.size()).map(OLD::atRisk))
                .containsExactly(9, 8, 8, 8, 8, 7, 6, 6, 5, 5, 5, 4, 4, 3, 2, 1);
        assertThat(OLD.coversEveryAge()).isTrue();
        assertThat(Sample.of(List.of(new Life(5, true, null), new Life(9, true, null, 6, null)))
                        .coversEveryAge())
                .isFalse();
    }

    @Test
    void testsAndEstimatorsThatDoNotApplyGiveWay() {
        Sample failures = Sample.of(IntStream.range(0, 12)
                .mapToObj(i -> new Life(AGES[i], true, null, ENTRIES[i], null))
                .toList());
        for (Estimator estimator : Estimator.values()) {
            assertThat(Candidates.fit(failures, CLASSICAL, estimator)
                            .tested(failures)
                            .fits()
                            .values())
                    .hasSize(4)
                    .allSatisfy(fit -> {
                        assertThat(fit.estimator()).isEqualTo(Estimator.MLE);
                        assertThat(fit.testCaveat()).isEqualTo(TestCaveat.LATE_ENTRY);
                        assertThat(fit.mann()).isNull();
                        assertThat(fit.bartlett()).isNull();
                        assertThat(fit.andersonDarling()).isNotNull();
                    });
        }
    }

    @Test
    void thePlotFollowsTheTruthAndThePlausibleCurvesTheFitWhenNoPartWasSeenFromNew() {
        Weibull truth = new Weibull(3, 1000);
        SplittableRandom random = new SplittableRandom(1);
        Sample sample = Sample.of(random.doubles(2000, 600, 900)
                .mapToObj(entry -> new Life(
                        truth.timeAtCumulativeHazard(truth.cumulativeHazard(entry) + random.nextExponential()),
                        true,
                        null,
                        entry,
                        null))
                .toList());
        SelectedModel model = select(sample, Family.WEIBULL);
        assertThat(ProbabilityPlot.of(model, sample).observed())
                .allSatisfy(point -> assertThat(-Math.expm1(-Math.exp(point.y())))
                        .isCloseTo(truth.cumulativeProbability(point.x()), within(0.05)));
        assertThat(PlausibleLives.of(sample).stream()
                        .mapToDouble(life -> life.weight() * life.model().mean())
                        .sum())
                .isCloseTo(model.mean(), withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A–D, late entry, weibull", "K–S, late entry, lognormal", "Cramér–von Mises, late entry"})
    void theTestsKeepTheirLevel(String row) {
        assertThat(Calibration.rejections(CalibrationOnLogs.experiments().get(row), 10, 1500))
                .isBetween(0.03, 0.07);
    }

    @Property(seed = "5", tries = 100)
    void cuttingLivesIntoASuspensionAndALateEntryChangesNoFit(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.5, max = 8) double shape,
            @ForAll @IntRange(min = 3, max = 30) int failures) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] lives = Plants.draw(new Weibull(shape, 1000), failures, 0.3, random);
        List<Life> pieces = new ArrayList<>();
        for (double life : lives) {
            double cut = Math.abs(life) * random.nextDouble(0.05, 0.95);
            pieces.add(new Life(cut, false, null));
            pieces.add(new Life(Math.abs(life), life > 0, null, cut, null));
        }
        Candidates cut = Candidates.fit(Sample.of(pieces), CLASSICAL, Estimator.MLE);
        Candidates.fit(Plants.sample(lives), CLASSICAL, Estimator.MLE).fits().forEach((family, whole) -> {
            assertThat(cut.fits().get(family).logLikelihood()).isCloseTo(whole.logLikelihood(), within(1e-7));
            whole.bounds()
                    .forEach((name, bounds) -> assertThat(
                                    cut.fits().get(family).bounds().get(name).upper())
                            .isCloseTo(bounds.upper(), withinPercentage(1e-3)));
        });
    }

    @Property(seed = "6", tries = 200)
    void aFewOldPartsGiveTheLikeliestFitOrNone(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.5, max = 6) double shape,
            @ForAll @IntRange(min = 2, max = 15) int size) {
        Weibull truth = new Weibull(shape, 1000);
        SplittableRandom random = new SplittableRandom(seed);
        Sample sample = Sample.of(random.doubles(size, 300, 1200)
                .mapToObj(entry -> new Life(
                        truth.timeAtCumulativeHazard(truth.cumulativeHazard(entry) + random.nextExponential()),
                        true,
                        null,
                        entry,
                        null))
                .toList());
        SelectedModel model = select(sample, null);
        model.fits()
                .forEach((family, fit) -> fit.parameters().forEach((name, value) -> {
                    for (double factor : new double[] {0.999, 1.001}) {
                        Map<String, Double> moved = new HashMap<>(fit.parameters());
                        moved.put(name, value * factor);
                        assertThat(LifeDistribution.of(family, moved).logLikelihood(sample))
                                .isLessThanOrEqualTo(fit.logLikelihood() + 1e-9);
                    }
                }));
        assertThat(ProbabilityPlot.of(model, sample).observed()).allMatch(point -> Double.isFinite(point.y()));
        assertThat(PlausibleLives.of(sample, model).stream()
                        .mapToDouble(Weighted::weight)
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    private static SelectedModel select(Sample sample, Family pinned) {
        return new ModelSelection(Selection.AICC, 0.05)
                .select(Candidates.fit(sample, CLASSICAL, Estimator.MLE).tested(sample), pinned);
    }
}
