package andal.lifedata;

import static org.assertj.core.api.Assertions.assertThat;

import andal.benchmark.Calibration;
import andal.benchmark.CalibrationOnLogs;
import andal.plant.Estimator;
import andal.plant.Family;
import andal.plant.Selection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundingTest {
    private static final List<Family> CLASSICAL =
            List.of(Family.WEIBULL, Family.LOGNORMAL, Family.NORMAL, Family.EXPONENTIAL);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A–D, whole hours, lognormal, median 3",
                "K–S, whole hours, lognormal, median 24",
                "A–D, whole hours rounded up, lognormal, median 3",
                "A–D, whole hours, normal, 12 ± 1.5"
            })
    void aTrueFamilyIsRejectedAsRarelyAsWithoutRounding(String row) {
        assertThat(Calibration.rejections(CalibrationOnLogs.experiments().get(row), 50, 1000))
                .isBetween(0.025, 0.075);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "0.5, 0", "0.1666667, 0", "1, 0.15"})
    void soOnAnyStepAndWhereSomeTimesAreLoggedMoreFinely(double step, double finerShare) {
        Lognormal truth = new Lognormal(Math.log(4 * step), 0.5);
        assertThat(Calibration.rejections(
                        (size, random) -> tested(
                                        random.doubles(size)
                                                .map(truth::quantile)
                                                .map(time -> {
                                                    double used = random.nextDouble() < finerShare ? step / 4 : step;
                                                    return Math.rint(100 * used * Math.max(1, Math.rint(time / used)))
                                                            / 100;
                                                }),
                                        List.of(Family.LOGNORMAL))
                                .fits()
                                .get(Family.LOGNORMAL)
                                .andersonDarling(),
                        80,
                        300))
                .isLessThan(0.09);
    }

    @Test
    void falseFamiliesAreStillRejected() {
        SelectedModel model = new ModelSelection(Selection.AICC, 0.05).select(tested(wholeHours(), CLASSICAL), null);
        assertThat(model.selected()).isEqualTo(Family.LOGNORMAL);
        assertThat(model.rejected()).containsExactly(Family.WEIBULL, Family.NORMAL, Family.EXPONENTIAL);
        assertThat(model.selectedFit().testCaveat()).isEqualTo(TestCaveat.ROUNDED);
    }

    @Test
    void everyFamilyIsTestedAndTheOrderOfTheTimesDoesNotMatter() {
        List<Family> families = List.of(Family.LOGNORMAL, Family.GAMMA, Family.EXPONENTIAL_2P);
        Candidates candidates = tested(wholeHours(), families);
        assertThat(candidates.fits().values()).hasSize(3).allMatch(fit -> fit.testCaveat() == TestCaveat.ROUNDED);
        assertThat(tested(wholeHours().sorted(), families)).isEqualTo(candidates);
    }

    @Test
    void aChanceTieChangesNothing() {
        assertThat(Rounding.in(Sample.complete(31, 44, 44, 52, 58, 63, 77, 90))).isNull();
    }

    private static DoubleStream wholeHours() {
        return new SplittableRandom(2)
                .doubles(400)
                .map(new Lognormal(Math.log(5), 0.6)::quantile)
                .map(hours -> Math.max(1, Math.rint(hours)));
    }

    private static Candidates tested(DoubleStream times, List<Family> families) {
        Sample sample = Sample.complete(times.toArray());
        return Candidates.fit(sample, families, Estimator.MLE).tested(sample);
    }
}
