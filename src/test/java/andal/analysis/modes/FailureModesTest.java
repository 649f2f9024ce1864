package andal.analysis.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.benchmark.Calibration;
import andal.benchmark.CalibrationOnLogs;
import andal.lifedata.Candidates;
import andal.lifedata.LifeDistribution;
import andal.lifedata.ModelSelection;
import andal.lifedata.Sample;
import andal.lifedata.SelectedModel;
import andal.lifedata.Weighted;
import andal.plant.AnalysisSettings;
import andal.plant.Estimator;
import andal.plant.Family;
import andal.plant.Life;
import andal.plant.LifeUnit;
import andal.plant.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lives are invented: a Weibull of shape 5 and scale 1,000 against random failures every 1,500. */
class FailureModesTest {
    private static final AnalysisSettings SETTINGS = AnalysisSettings.defaults(LifeUnit.HOURS);
    private static final List<Life> BELT = Stream.of(
                    lives(
                            "Worn", 729, 797, 629, 554, 1046, 974, 494, 521, 771, 321, 926, 714, 703, 913, 893, 1074,
                            665, 842),
                    lives("WORN", 939, 951, 989),
                    lives("cut", 252, 88, 587, 738, 583, 234, 386, 45, 357, 570, 595, 61, 202, 118, 389, 97),
                    lives(null, -1100, -1100, -1100))
            .flatMap(List::stream)
            .toList();

    /** From R's survreg. */
    @ParameterizedTest
    @CsvSource({"0, cut, 16, RANDOM, 0.9200759907, 1673.121894", "1, Worn, 21, WEARS, 4.333200842, 933.7713792"})
    void eachModeIsFittedWithTheOthersAsSuspensions(
            int index, String name, int failures, ModeResult.Pattern pattern, double shape, double scale) {
        ModeResult mode = analyse(BELT, null).modes().get(index);
        assertThat(List.of(mode.name(), mode.failures(), mode.pattern())).containsExactly(name, failures, pattern);
        assertThat(mode.life().fits().get(Family.WEIBULL).parameters().get("shape"))
                .isCloseTo(shape, withinPercentage(1e-5));
        assertThat(mode.life().fits().get(Family.WEIBULL).parameters().get("scale"))
                .isCloseTo(scale, withinPercentage(1e-5));
    }

    @Test
    void wearBesideRandomFailuresFitsBetterCombinedUnlessAFamilyIsPinned() {
        FailureModes modes = analyse(BELT, null);
        assertThat(modes.fitBetter()).isTrue();
        assertThat(modes.curve().survivalProbability(600))
                .isCloseTo(
                        modes.modes().stream()
                                .mapToDouble(mode -> mode.life().distribution().survivalProbability(600))
                                .reduce(1, (a, b) -> a * b),
                        within(1e-12));
        assertThat(analyse(BELT, Family.WEIBULL).fitBetter()).isFalse();
    }

    @Test
    void thePlausibleCurvesScatterAboutTheFitAsTheMeanOfFortyLivesDoes() {
        FailureModes modes = analyse(BELT, null);
        List<Weighted<LifeDistribution>> curves = modes.plausible(BELT);
        double mean = curves.stream()
                .mapToDouble(curve -> curve.weight() * curve.model().mean())
                .sum();
        double variance = curves.stream()
                .mapToDouble(curve -> curve.weight() * Math.pow(curve.model().mean() - mean, 2))
                .sum();
        assertThat(mean).isCloseTo(modes.combined().mean(), withinPercentage(4));
        assertThat(Math.sqrt(variance))
                .isCloseTo(modes.curve().standardDeviation() / Math.sqrt(40), withinPercentage(30));
    }

    @Test
    void labelsThatSayNothingAboutAgeRarelyDisplaceTheSingleCurve() {
        assertThat(Calibration.rejections(
                        CalibrationOnLogs.experiments().get("Combined curve preferred, 3 modes alike"), 30, 1000))
                .isLessThan(0.07);
    }

    @Test
    void rareModesAndFailuresWithoutOneStillCountInTheCombinedCurve() {
        List<Life> lives = Stream.of(BELT, lives("Fire", 300), lives(null, 150, 820))
                .flatMap(List::stream)
                .toList();
        FailureModes modes = analyse(lives, null);
        assertThat(modes.modes()).extracting(ModeResult::name).containsExactly("cut", "Fire", "Worn");
        assertThat(modes.modes().get(1).pattern()).isEqualTo(ModeResult.Pattern.UNCLEAR);
        assertThat(modes.combined().risks())
                .extracting(CombinedModes.Risk::failures)
                .containsExactly(16, 21, 3);
    }

    @Test
    void oneModeOrNoneLeavesNothingToCombine() {
        assertThat(analyse(lives(null, 100, 200, 350), null)).isEqualTo(FailureModes.NONE);
        assertThat(analyse(lives("Worn", 100, 200, 350, 400, 420), null).combined())
                .isNull();
    }

    private static List<Life> lives(String mode, double... lengths) {
        return Arrays.stream(lengths)
                .mapToObj(life -> new Life(Math.abs(life), life > 0, null, 0, mode))
                .toList();
    }

    private static FailureModes analyse(List<Life> lives, Family pinned) {
        Sample sample = Sample.of(lives);
        SelectedModel whole = new ModelSelection(Selection.AICC, 0.05)
                .select(
                        Candidates.fit(sample, SETTINGS.distributions(), Estimator.MLE)
                                .tested(sample),
                        pinned);
        return FailureModes.of(lives, whole, SETTINGS, Estimator.MLE);
    }
}
