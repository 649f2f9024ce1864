package andal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import andal.lifedata.Weibull;
import andal.lifedata.Weighted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ForecasterTest {
    private static final int MONTH = 30;

    @Property(tries = 12, seed = "1")
    void nothingAfterACutOffReachesItsForecast(
            @ForAll @IntRange(min = 1, max = 1000) int seed, @ForAll @IntRange(min = 1, max = 40) int cut) {
        Random random = new Random(seed);
        List<PartLog> whole = new ArrayList<>();
        for (int part = 0; part < 30; part++) {
            double scale = 20 + 400 * random.nextDouble();
            whole.add(part(part % 7, events(random, 48, 1 + part % 4, day -> scale), part % 3 == 0));
        }
        List<PartLog> known =
                whole.stream().filter(part -> part.named < cut * MONTH).toList();
        PlantForecast replayed = forecaster(whole, 48).at(cut, 12);
        PlantForecast made = forecaster(
                        known.stream().map(part -> before(part, cut * MONTH)).toList(), cut)
                .at(cut, 12);

        assertThat(replayed.spread(12)).isEqualTo(made.spread(12));
        assertThat(replayed.spread(1)).isEqualTo(made.spread(1));
        for (int i = 0; i < whole.size(); i++) {
            int then = known.indexOf(whole.get(i));
            assertThat(replayed.part(i))
                    .usingRecursiveComparison()
                    .withEqualsForType(Double::equals, Double.class)
                    .isEqualTo(then < 0 ? null : made.part(then));
        }
    }

    @Test
    void aSteadyPartIsLikelyToFailOnlyWhenItIsOld() {
        // Lives of 115 to 125 days. The first part is 105 days old, and the second 15.
        List<PartLog> parts = List.of(steady(36 * MONTH - 105), steady(36 * MONTH - 15));
        PlantForecast forecast = forecaster(parts, 36).at(36, 12);
        assertThat(of(forecast, 0).chance()).isGreaterThan(0.7);
        assertThat(of(forecast, 1).chance()).isLessThan(0.1);
        // Within ten months it fails at about days 15, 135 and 255.
        assertThat(of(forecast, 0).failures(0, 10)).isCloseTo(3, within(0.3));
    }

    @Test
    void aPlannedJobThatIsDueTakesTheRiskAway() {
        List<PartLog> parts = List.of(steady(36 * MONTH - 65), steady(36 * MONTH - 15));
        Schedule every70 = new Schedule(70, false, 0);
        PartForecast unplanned = of(forecaster(parts, 36).at(36, 12), 0);
        PartForecast planned = unplanned.under(every70, List.of(new Weighted<>(new Weibull(30, 122), 1)), 1);
        assertThat(planned.failures(0, 12)).isLessThan(0.1);
        // Days 5, 75, 145, 215, 285 and 355; the last lies so near the year's end that it counts only in part.
        assertThat(planned.jobs(0, 12)).isBetween(5.5, 6.01);
    }

    @Test
    void followsARateThatHasMovedAndKeepsALongMemoryOfOneThatHasNot() {
        double moved = 0;
        double squaredError = 0;
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            double[] drops = events(random, 48, 1, day -> day < 39 * MONTH ? 3 : 15);
            moved += of(forecaster(List.of(part(0, drops, false)), 48).at(48, 12), 0)
                            .failures(0, 12)
                    / 20;
            double steady = of(
                            forecaster(List.of(part(0, events(random, 48, 1, day -> 6), false)), 48)
                                    .at(48, 12),
                            0)
                    .failures(0, 12);
            squaredError += (steady - 60) * (steady - 60) / 20;
        }
        // The truth is 24 a year, where the last twelve months had 48 and the average year 102.
        assertThat(moved).isBetween(18.0, 40.0);
        // Last year's count would have a variance of 60.
        assertThat(squaredError).isLessThan(45);
    }

    @Test
    void theTotalsRangeAllowsForDriftThatAllPartsShare() {
        int held = 0;
        int heldByChanceAlone = 0;
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            double[] levels = new double[61];
            for (int month = 1; month < levels.length; month++) {
                levels[month] = levels[month - 1] + 0.08 * random.nextGaussian();
            }
            List<PartLog> parts = IntStream.range(0, 60)
                    .mapToObj(i ->
                            part(i % 20, events(random, 60, 1, day -> 9 * Math.exp(levels[(int) day / MONTH])), false))
                    .toList();
            Forecaster forecaster = forecaster(parts, 60);
            PlantForecast forecast = forecaster.at(48, 12);
            int came = IntStream.range(0, parts.size())
                    .map(part -> forecaster.failures(part, 48, 60))
                    .sum();
            held += forecast.spread(12).range(forecast.failures(12)).holds(came) ? 1 : 0;
            heldByChanceAlone += new Spread(1, 0).range(forecast.failures(12)).holds(came) ? 1 : 0;
        }
        // A true 80% gives fewer than 21 of 30 in 6% of trials.
        assertThat(held).isGreaterThanOrEqualTo(21);
        assertThat(heldByChanceAlone).isLessThan(10);
    }

    @Test
    void aMonthWithoutDataIsNoMonthWithoutFailures() {
        double[] times = DoubleStream.iterate(1.5, day -> day < 18 * MONTH, day -> day + 3)
                .toArray();
        boolean[] logged = new boolean[24];
        Arrays.fill(logged, 0, 18, true);
        Forecaster forecaster = new Forecaster(
                List.of(part(0, times, false)), new Months(starts(24), logged), month -> List.of(Schedule.NONE));
        assertThat(of(forecaster.at(24, 12), 0).failures(0, 12)).isCloseTo(120, within(3.0));
    }

    private static PartForecast of(PlantForecast forecast, int part) {
        return Objects.requireNonNull(forecast.part(part));
    }

    private static PartLog steady(double last) {
        double[] times = IntStream.range(0, 9)
                .mapToDouble(i -> last - 120 * (8 - i) + (i == 8 ? 0 : 2.5 * Math.sin(2 * i + last)))
                .toArray();
        return part(0, times, false);
    }

    /** Weibull gaps, of a scale that may change with the day. */
    private static double[] events(Random random, int months, double shape, DoubleUnaryOperator scale) {
        DoubleUnaryOperator next =
                day -> day + scale.applyAsDouble(day) * Math.pow(-Math.log(1 - random.nextDouble()), 1 / shape);
        return DoubleStream.iterate(next.applyAsDouble(0), day -> day < months * MONTH, next)
                .toArray();
    }

    private static PartLog part(int kind, double[] times, boolean everyOtherPlanned) {
        boolean[] failed = new boolean[times.length];
        for (int i = 0; i < failed.length; i++) {
            failed[i] = !everyOtherPlanned || i % 2 == 0;
        }
        return new PartLog(
                kind,
                0,
                times.length == 0 ? Double.POSITIVE_INFINITY : times[0],
                Double.POSITIVE_INFINITY,
                times,
                failed);
    }

    private static PartLog before(PartLog part, double day) {
        int count = (int) Arrays.stream(part.times).filter(time -> time < day).count();
        return new PartLog(
                part.kind,
                part.from,
                part.named,
                part.until,
                Arrays.copyOf(part.times, count),
                Arrays.copyOf(part.failed, count));
    }

    private static double[] starts(int months) {
        return IntStream.rangeClosed(0, months + 12)
                .mapToDouble(month -> month * MONTH)
                .toArray();
    }

    private static Forecaster forecaster(List<PartLog> parts, int months) {
        boolean[] logged = new boolean[months];
        Arrays.fill(logged, true);
        return new Forecaster(
                parts, new Months(starts(months), logged), month -> Collections.nCopies(parts.size(), Schedule.NONE));
    }
}
