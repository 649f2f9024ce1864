package andal.lifedata;

import static org.assertj.core.api.Assertions.assertThat;

import andal.benchmark.Calibration;
import andal.plant.Estimator;
import andal.plant.Family;
import andal.plant.Selection;
import andal.testing.Plants;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GoodnessOfFitTest {
    private static final int SAMPLES = 3000;

    @ParameterizedTest
    @EnumSource(names = {"WEIBULL", "LOGNORMAL", "NORMAL", "EXPONENTIAL"})
    void aTrueModelIsRejectedThreeToSevenPercentOfTheTime(Family family) {
        for (double suspended : new double[] {0, 0.3}) {
            assertThat(Calibration.rejections(
                            Calibration.fitTest(family, suspended, Fit::andersonDarling), 12, SAMPLES))
                    .isBetween(0.03, 0.07);
            assertThat(Calibration.rejections(
                            Calibration.fitTest(family, suspended, Fit::kolmogorovSmirnov), 30, SAMPLES))
                    .isBetween(0.03, 0.07);
        }
    }

    @Test
    void thatAlsoHoldsWhereAPlannedJobCutsMostLivesAtOneAge() {
        Weibull truth = new Weibull(2, 1000);
        assertThat(Calibration.rejections(
                        (lives, random) -> andersonDarling(
                                Family.WEIBULL,
                                random.doubles(lives)
                                        .map(truth::quantile)
                                        .map(life -> life < 600 ? life : -600)
                                        .toArray()),
                        60,
                        SAMPLES))
                .isBetween(0.03, 0.07);
    }

    @Test
    void theClassicalAndProcessTestsKeepTheirLevel() {
        assertThat(Calibration.rejections(Calibration.fitTest(Family.EXPONENTIAL, 0, Fit::bartlett), 15, SAMPLES))
                .isBetween(0.03, 0.07);
        assertThat(Calibration.rejections(Calibration.fitTest(Family.WEIBULL, 0, Fit::mann), 15, SAMPLES))
                .isBetween(0.03, 0.07);
        Calibration.processTests()
                .forEach((name, test) -> assertThat(Calibration.rejections(test, 20, SAMPLES))
                        .as(name)
                        .isBetween(0.03, 0.07));
    }

    @Test
    void aFalseModelIsRejectedDespiteSuspensions() {
        assertThat(Calibration.rejections(
                        (failures, random) -> andersonDarling(
                                Family.EXPONENTIAL, Plants.draw(new Weibull(2.5, 1000), failures, 0.3, random)),
                        20,
                        200))
                .isGreaterThan(0.9);
    }

    @Test
    void theFirstInRankThatIsNotRejectedIsSelected() {
        Candidates candidates = new Candidates(
                Map.of(
                        Family.WEIBULL,
                        fit(new Weibull(2, 100), 10, 0.95, 0.9, 0.01),
                        Family.LOGNORMAL,
                        fit(new Lognormal(4, 1), 11, 0.97, 0.5, 0.2),
                        Family.GAMMA,
                        fit(new Gamma(2, 50), 12, 0.98, 0.4, 0.3),
                        Family.NORMAL,
                        fit(new Normal(100, 50), 1, 0.99, 0.1, 0.9)),
                Map.of());
        // The normal is best on every count, but puts 2% of lives below zero.
        assertThat(Stream.of(Selection.values())
                        .map(criterion -> new ModelSelection(criterion, 0.05)
                                .select(candidates, null)
                                .selected()))
                .containsExactly(Family.LOGNORMAL, Family.GAMMA, Family.GAMMA, Family.GAMMA);
        assertThat(new ModelSelection(Selection.AICC, 0.05)
                        .select(candidates, Family.NORMAL)
                        .selected())
                .isEqualTo(Family.NORMAL);
        SelectedModel despiteRejection = new ModelSelection(Selection.AICC, 0.5).select(candidates, null);
        assertThat(despiteRejection.selected()).isEqualTo(Family.WEIBULL);
        assertThat(despiteRejection.allRejected()).isTrue();
    }

    private static Fit fit(LifeDistribution life, double aicc, double indexOfFit, double distance, double pValue) {
        TestResult test = new TestResult(distance, pValue);
        return new Fit(
                Estimator.MLE, life.parameters(), null, life.mean(), 0, aicc, indexOfFit, test, test, null, null);
    }

    private static TestResult andersonDarling(Family family, double[] lives) {
        Sample sample = Plants.sample(lives);
        return Candidates.fit(sample, List.of(family), Estimator.MLE)
                .tested(sample)
                .fits()
                .get(family)
                .andersonDarling();
    }
}
