package andal.repairable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.benchmark.Calibration;
import andal.benchmark.CalibrationOnLogs;
import andal.plant.Life;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrendTest {
    @Test
    void steadyLivesShowNoTrendWhereverObservationEnds() {
        for (int running = 1; running < 64; running++) {
            Trend trend = trend(58, 61, 60, 63, 57, 62, 59, 60, 61, -running);
            assertThat(trend.verdict()).isEqualTo(Trend.Direction.NONE);
            assertThat(trend.lewisRobinson().pValue()).isGreaterThan(0.5);
        }
    }

    /** From R, by listing every order of the Savage scores. */
    @Test
    void theLogRankTestAgreesWithAllOrders() {
        assertThat(trend(90, 70, 75, 40, 40, 20, -5).logRank().statistic()).isCloseTo(1.959045281, within(1e-8));
        assertThat(trend(90, 70, 75, 40, 40, 20, -5).logRank().pValue()).isCloseTo(0.01944444444, within(1e-10));
        // From eight gaps on, the tail is an approximation.
        assertThat(trend(90, 70, 75, 40, 55, 20, 33, 12).logRank().statistic()).isCloseTo(2.324008488, within(1e-8));
        assertThat(trend(90, 70, 75, 40, 55, 20, 33, 12).logRank().pValue()).isCloseTo(0.002083333, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({
        "'Verdict, ending at a failure, random failures', 10",
        "'Log-rank, random failures', 5",
        "'Log-rank, lives of 60 ± 2 whole days', 9",
        "'Log-rank, lognormal lives of σ 1.5', 20",
        "'Log-rank, planned jobs by age', 6",
        "'Log-rank, planned jobs by the calendar', 12"
    })
    void theVerdictKeepsItsLevel(String row, int failures) {
        assertThat(Calibration.rejections(CalibrationOnLogs.experiments().get(row), failures, 2000))
                .isBetween(0.03, 0.07);
    }

    @Test
    void aPowerLawOfShapeTwoAndAHalfIsMostlyFoundInThirtyFailures() {
        assertThat(Calibration.rejections(
                        (failures, random) -> Trend.of(
                                        FailureAges.between(
                                                0,
                                                random.doubles(failures)
                                                        .map(share -> Math.pow(share, 0.4))
                                                        .sorted()
                                                        .toArray(),
                                                1),
                                        0.05)
                                .logRank(),
                        30,
                        500))
                .isGreaterThan(0.75);
    }

    @Test
    void aLongRecordThatEndsAtAFailureIsJudgedAsInTheTextbook() {
        Trend trend = trend(90, 70, 75, 40, 55, 20, 33, 12, 25, 9);
        assertThat(trend.verdict()).isEqualTo(Trend.Direction.WORSENING);
        assertThat(trend.decidingTest()).isEqualTo(trend.lewisRobinson());
    }

    @Test
    void aLongCalmSinceTheLastFailureWithdrawsAWorsening() {
        assertThat(trend(90, 70, 75, 40, 55, 20, 33, 12, -10).verdict()).isEqualTo(Trend.Direction.WORSENING);
        assertThat(trend(90, 70, 75, 40, 55, 20, 33, 12, -400).verdict()).isEqualTo(Trend.Direction.NONE);
    }

    @Property(seed = "8", tries = 100)
    void reversingTheGapsReversesTheTrend(@ForAll long seed, @ForAll @IntRange(min = 5, max = 40) int failures) {
        double[] gaps = new SplittableRandom(seed)
                .ints(failures, 1, 20)
                .mapToDouble(days -> 0.1 * days)
                .toArray();
        Trend forwards = trend(gaps);
        Trend backwards = trend(IntStream.range(0, failures)
                .mapToDouble(i -> gaps[failures - 1 - i])
                .toArray());
        assertThat(backwards.decidingTest().statistic())
                .isCloseTo(-forwards.decidingTest().statistic(), within(1e-9));
        assertThat(backwards.decidingTest().pValue())
                .isCloseTo(forwards.decidingTest().pValue(), within(1e-9));
    }

    /** From R's optimize on the Poisson process's likelihood between the ages of 400 and 1,000. */
    @Test
    void aPowerLawFirstSeenLateCountsFromNew() {
        FailureAges ages =
                FailureAges.between(400, new double[] {520, 610, 690, 745, 800, 842, 880, 925, 951, 980}, 1000);
        PowerLawFit fit = PowerLawFit.of(ages, ShapeEvidence.of(ages));
        assertThat(fit.shape()).isCloseTo(3.467900658, withinPercentage(1e-4));
        assertThat(fit.scale()).isCloseTo(508.5209011, withinPercentage(1e-4));
        assertThat(ShapeEvidence.of(ages).plus(ShapeEvidence.of(ages)).shape()).isCloseTo(fit.shape(), within(1e-8));
        assertThat(ShapeEvidence.of(ages).plausibleProcesses(ages).stream()
                        .mapToDouble(process -> process.weight()
                                * (process.model().expectedFailures(1000)
                                        - process.model().expectedFailures(400)))
                        .sum())
                .isCloseTo(10, withinPercentage(1));
    }

    /** A negative life is a suspension. */
    private static Trend trend(double... lives) {
        return Trend.of(
                FailureAges.of(Arrays.stream(lives)
                        .mapToObj(life -> new Life(Math.abs(life), life > 0, null))
                        .toList()),
                0.05);
    }
}
