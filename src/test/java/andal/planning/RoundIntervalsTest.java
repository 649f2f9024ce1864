package andal.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import andal.plant.LifeUnit;
import andal.plant.Objective;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand. */
class RoundIntervalsTest {
    private static final RoundSteps DAYS = new RoundSteps(LifeUnit.DAYS, 7.0);

    /** Its rate is least at its interval, 2% higher at 0.82 or 1.22 times that, and 25% higher at half or double. */
    private static FlexibleJob job(String name, double best) {
        return new FlexibleJob(name, best, DAYS, interval -> best / interval + interval / best);
    }

    @ParameterizedTest
    @CsvSource({
        "168, 2160, 3, MONTH",
        "168, 1008, 6, WEEK",
        "168, 240, 10, DAY",
        "168, 17520, 2, YEAR",
        "40, 520, 13, WEEK"
    })
    void aStepIsASpanOfTheCalendar(double week, double interval, long count, RoundSteps.Period period) {
        RoundSteps steps = new RoundSteps(LifeUnit.HOURS, week);
        assertThat(steps.between(1, 1e5)).contains(interval);
        assertThat(steps.span(interval)).contains(new RoundSteps.Span(count, period));
    }

    @Test
    void aMeterHasRoundReadings() {
        RoundSteps steps = new RoundSteps(LifeUnit.KM, null);
        assertThat(steps.between(9500, 26_000)).containsExactly(10_000, 12_000, 15_000, 18_000, 20_000, 25_000);
        assertThat(steps.span(12_000)).isEmpty();
    }

    @Property(seed = "4", tries = 200)
    void stepsRiseAndLeaveNoWideGapAtAnyLengthOrWorkingWeek(
            @ForAll @DoubleRange(min = 1, max = 8) double exponent, @ForAll @IntRange(min = 8, max = 168) int hours) {
        double shortest = Math.pow(10, exponent);
        double[] steps = new RoundSteps(LifeUnit.HOURS, (double) hours).between(shortest, 4 * shortest);
        assertThat(steps).hasSizeGreaterThan(3);
        for (int i = 1; i < steps.length; i++) {
            assertThat(steps[i] / steps[i - 1]).isGreaterThan(1).isLessThanOrEqualTo(1.5);
        }
    }

    @Test
    void likeJobsTakeOneIntervalUnlessThatCostsThem() {
        assertThat(CommonIntervals.of(List.of(job("a", 60), job("b", 70), job("c", 77), job("d", 180))))
                .extracting(FlexibleJob::interval)
                .containsExactly(70.0, 70.0, 70.0, 180.0);
    }

    @Test
    void freeStopsMoveNoJobOfASmallMachine() {
        assertThat(new SharedStops(List.of(job("a", 30), job("b", 49)), 0).best("M", Objective.COST, 365))
                .isEmpty();
        assertThat(new SharedStops(List.of(job("a", 30), job("b", 49), job("c", 90)), 0)
                        .best("M", Objective.COST, 365)
                        .orElseThrow()
                        .members())
                .containsExactly(new StopGroup.Member("a", 30, 1, 30), new StopGroup.Member("c", 90, 3, 90));
    }

    /** Moving b from 49 days to 60 costs 0.041 a day, and saves a stop of 5 every 49 days. */
    @Test
    void aSetUpCostPaysForAMove() {
        FlexibleJob fixed = new FlexibleJob("a", 30, DAYS, interval -> interval == 30 ? 2 : Double.POSITIVE_INFINITY);
        StopGroup group = new SharedStops(List.of(fixed, job("b", 49)), 5)
                .best("M", Objective.COST, 365)
                .orElseThrow();
        assertThat(group.members()).extracting(StopGroup.Member::interval).containsExactly(30.0, 60.0);
        assertThat(group.yearlySetupSaving()).isCloseTo(5 * 365 / 49.0, within(1e-9));
        assertThat(group.yearlyAfter() - group.yearlyBefore())
                .isCloseTo(365 * (49 / 60.0 + 60 / 49.0 - 2), within(1e-9));
    }
}
