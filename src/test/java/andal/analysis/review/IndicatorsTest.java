package andal.analysis.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import andal.analysis.result.PlantResult;
import andal.testing.Plants;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The expected values are worked out from the rows by the definitions in docs/review.md. */
class IndicatorsTest {
    private static final String PRICED = "Date,Machine,Component,Type,Downtime,Cost\n";

    @Test
    void theLatestMonthIsOneWhoseDataArrived() {
        String log = "Date,Machine,Component,Type\n" + Reports.every(1, "2023-01-01", "2024-10-01", "Mill,Belt,failure")
                + "2024-12-02,Mill,Belt,failure\n";
        Scorecard plant = Objects.requireNonNull(
                Reports.review(Reports.of("", log, "2024-11")).plant());
        assertThat(plant.month()).isEqualTo(YearMonth.of(2024, 9));
        assertThat(plant.latest().failures()).isEqualTo(30);
    }

    @Test
    void eachIndicatorFollowsItsDefinition() {
        String log = PRICED + """
            2024-10-01 00:00,A,Belt,preventive,1,10
            2024-10-01 00:00,B,Belt,preventive,1,10
            2024-10-31 20:00,A,Motor,failure,10,900
            2024-11-03 08:00,A,Motor,failure,4,100
            2024-11-03 10:00,A,Belt,failure,6,200
            2024-11-20 08:00,A,Motor,failure,2,300
            2024-11-25 08:00,A,Belt,preventive,4,50
            """;
        Review review = Reports.review(Reports.of("", log, "2024-11"));
        Scorecard machine = review.machines().get(0);
        assertThat(machine.machine()).isEqualTo("A");
        // Stopped in November: 6 h left from October, 8 h of two stops that overlap, 2 h and 4 h.
        assertThat(machine.latest())
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-6, Double.class)
                .isEqualTo(new Indicators(3, 12.0, 700.0 / 3, 4.0, 700.0 / 720, 650.0, 1, 0.25, null, 1));
        assertThat(Objects.requireNonNull(machine.usual()).cost()).isEqualTo(910);
        Indicators plant = Objects.requireNonNull(review.plant()).latest();
        assertThat(plant.availability()).isCloseTo(1420.0 / 1440, within(1e-9));
        assertThat(plant.mtbf()).isCloseTo(1420.0 / 3, within(1e-6));
    }

    @Test
    void whatTheLogDoesNotGiveIsLeftOut() {
        Indicators month = plant(Reports.of(
                        "",
                        Reports.HEADER + Reports.every(10, "2024-01-01", "2025-01-01", "A,Belt,failure"),
                        "2024-12"))
                .latest();
        assertThat(Arrays.asList(
                        month.downtimeHours(),
                        month.mttr(),
                        month.availability(),
                        month.cost(),
                        month.plannedShare(),
                        month.plannedOnTime()))
                .containsOnlyNulls();
        assertThat(month.mtbf()).isCloseTo(31 * 24 / 3.0, within(1e-6));
    }

    @Test
    void lateAndMissedJobsAreNotOnTime() {
        // Due every ten days, with a day's grace: the 11th and 22nd are kept, 1 December comes four days late, and the
        // 15th never.
        String log = Reports.HEADER
                + Stream.of("11-01", "11-11", "11-22", "12-05", "12-25")
                        .map(day -> "2024-" + day + ",A,Filter,preventive\n")
                        .collect(Collectors.joining());
        Scorecard plant =
                plant(Reports.of("defaults: {existing-policy: block, existing-interval: 240}\n", log, "2024-12"));
        assertThat(plant.months().get(0).indicators().plannedOnTime()).isEqualTo(1);
        assertThat(plant.latest().plannedOnTime()).isCloseTo(1.0 / 3, within(1e-9));
    }

    @Test
    void onePlanAmongMuchIrregularWorkSaysNothingOfThePlantsPunctuality() {
        StringBuilder log = new StringBuilder(
                Reports.HEADER + Reports.every(15, "2024-01-01", "2025-01-01", "A,Filter,preventive"));
        Random random = new Random(1);
        for (int job = 0; job < 600; job++) {
            log.append(LocalDate.of(2024, 1, 1).plusDays(random.nextInt(366)) + ",M" + job % 60 + ",Belt,preventive\n");
        }
        Review review = Reports.review(Reports.of("", log.toString(), "2024-12"));

        assertThat(Objects.requireNonNull(review.plant()).latest().plannedOnTime())
                .isNull();
        assertThat(review.machines())
                .filteredOn(machine -> "A".equals(machine.machine()))
                .extracting(machine -> machine.latest().plannedOnTime())
                .containsExactly(1.0);
    }

    @Test
    void aLogThatTrailsOffInStrayRowsIsReviewedWhereItsDataEnd() {
        String log = Reports.HEADER + Reports.every(1, "2020-01-01", "2023-11-01", "A,Belt,failure")
                + "2023-12-05,A,Belt,failure\n2024-12-12,A,Belt,failure\n";
        Review review = Reports.review(Reports.of("", log, "2024-12"));

        assertThat(Objects.requireNonNull(review.plant()).months())
                .hasSize(24)
                .allMatch(
                        month -> month.indicators().failures() == month.month().lengthOfMonth());
        assertThat(review.losses().to()).isEqualTo(YearMonth.of(2023, 10));
        assertThat(review.losses().failures()).isEqualTo(365);
        assertThat(Objects.requireNonNull(review.trackRecord()).months())
                .hasSize(12)
                .last()
                .matches(replay -> replay.from().equals(YearMonth.of(2023, 10)) && replay.outcome() == 31);
        assertThat(review.lastYear()).isNull();
    }

    @Test
    void stopsWithOnlyADateAreNotTakenToOverlap() {
        String log = PRICED
                + Reports.every(10, "2024-01-01", "2025-01-01", "A,Belt,failure,3,")
                + Reports.every(10, "2024-01-01", "2025-01-01", "A,Motor,failure,5,");

        assertThat(Reports.review(Reports.of("", log, "2024-12")).losses().stoppedHours())
                .isCloseTo(37 * 8, within(1e-6));
    }

    @Test
    void aRealRiseIsToldFromChance() {
        String log = Reports.HEADER
                + Reports.every(10, "2023-01-01", "2024-01-01", "A,Belt,failure")
                + Reports.every(4, "2024-01-01", "2024-12-01", "A,Belt,failure")
                + Reports.every(1, "2024-12-01", "2025-01-01", "A,Belt,failure");
        PlantResult result = Reports.of("", log, "2024-12");
        assertThat(Reports.review(result).progress())
                .containsExactly(new Progress(Measure.FAILURES, 12, 84 + 31, 37, 115.0 / 37 - 1, Direction.WORSE));
        assertThat(plant(result).againstUsual()).isEqualTo(Direction.WORSE);
    }

    @Test
    void aFewDaysOfAMonthDoNotStandForIt() {
        String yaml = "observation: {end: 2024-12-03}\n";
        Review review = Reports.review(Plants.analyse(
                Plants.job(yaml),
                Plants.read(
                        yaml,
                        "log.csv",
                        Reports.HEADER + Reports.every(1, "2022-01-01", "2024-12-04", "A,Belt,failure"))));
        assertThat(Objects.requireNonNull(review.plant()).month()).isEqualTo(YearMonth.of(2024, 11));
        assertThat(List.of(
                        review.losses().failures(),
                        (int) review.progress().get(0).recent(),
                        Objects.requireNonNull(review.lastYear()).failures()))
                .containsOnly(366);
    }

    @Test
    void monthsWithoutDataAreNoProgress() {
        String log = Reports.HEADER + Reports.every(1, "2022-01-01", "2024-03-01", "A,Belt,failure")
                + "2024-12-12,A,Belt,failure\n";
        assertThat(Reports.review(Reports.of("", log, "2024-12")).progress()).isEmpty();
    }

    @Test
    void steadyPlantsAreSeldomSaidToMove() {
        Random random = new Random(1);
        int years = 0;
        int months = 0;
        int machines = 0;
        for (int trial = 0; trial < 2000; trial++) {
            int burst = 1 + trial % 4;
            double[] counts = DoubleStream.generate(() -> burst
                            * random.doubles(100).filter(draw -> draw < 0.06).count())
                    .limit(24)
                    .toArray();
            double[] earlier = Arrays.copyOf(counts, 12);
            years += Comparison.between(
                                    earlier,
                                    Arrays.copyOfRange(counts, 12, 24),
                                    Arrays.stream(counts).sum())
                            == Direction.STEADY
                    ? 0
                    : 1;
            months += Comparison.against(counts[12], earlier) == Direction.STEADY ? 0 : 1;
            Arrays.sort(counts);
            machines += Comparison.standsOut(counts[23], Arrays.copyOf(counts, 23)) ? 1 : 0;
        }
        assertThat(List.of(years, months, machines))
                .allSatisfy(alarms -> assertThat(alarms).isLessThan(2000 * 7 / 100));
    }

    @Test
    void lossesAreRankedAndClassed() {
        String log = PRICED
                + Reports.every(30, "2023-01-01", "2023-11-01", "C,Old,failure,500,1")
                + Reports.every(10, "2024-01-01", "2024-10-27", "A,Belt,failure,1,")
                + Reports.every(30, "2024-01-02", "2024-10-27", "B,Belt,failure,1,")
                + Reports.every(300, "2024-01-03", "2025-01-01", "B,Gearbox,failure,50,")
                + Reports.every(120, "2024-01-04", "2024-10-27", "C,Lamp,failure,1,");
        Losses losses = Reports.review(Reports.of("", log, "2024-12")).losses();
        assertThat(losses.measure()).isEqualTo(Measure.DOWNTIME);
        assertThat(losses.downtimeHours()).isEqualTo(30 + 10 + 100 + 3);
        assertThat(losses.machines()).extracting(Losses.Loss::machine).containsExactly("B", "A", "C");
        assertThat(losses.machines().get(0).component()).isEqualTo("Gearbox");
        assertThat(losses.machines().get(0).share()).isEqualTo(110.0 / 143);
        assertThat(losses.jackKnife())
                .isEqualTo(new JackKnife(
                        45.0 / 3,
                        143.0 / 45,
                        List.of(
                                new JackKnife.Point("B", "Gearbox", 1, 2, 50, JackKnife.Quadrant.ACUTE),
                                new JackKnife.Point(null, "Belt", 2, 40, 1, JackKnife.Quadrant.CHRONIC),
                                new JackKnife.Point("C", "Lamp", 1, 3, 1, JackKnife.Quadrant.MINOR))));
    }

    @Test
    void onlyTheWorstHundredMachinesKeepTheirMonths() {
        String log = IntStream.range(0, 120)
                .mapToObj(i -> Reports.every(i == 119 ? 5 : 100, "2024-01-01", "2025-01-01", "M" + i + ",Belt,failure"))
                .collect(Collectors.joining("", Reports.HEADER, ""));
        Review review = Reports.review(Reports.of("", log, "2024-12"));
        assertThat(review.machines())
                .hasSize(120)
                .filteredOn(machine -> !machine.months().isEmpty())
                .hasSize(100);
        assertThat(review.machines().get(0).machine()).isEqualTo("M119");
        assertThat(review.losses().machines())
                .hasSize(20)
                .filteredOn(Losses.Loss::standsOut)
                .hasSize(1);
    }

    @Test
    void aBusThatOnlyDrivesMoreDoesNotStandOut() {
        StringBuilder log = new StringBuilder("Date,Machine,Component,Type,Meter\n");
        for (int bus = 0; bus < 5; bus++) {
            int days = bus == 0 ? 5 : 30;
            for (int failure = 0; failure * days < 730; failure++) {
                log.append(LocalDate.of(2023, 1, 1).plusDays((long) failure * days) + ",Bus " + bus + ",Brake,failure,"
                        + (1000 + 3000 * failure) + "\n");
            }
        }
        Losses.Loss worst = Reports.review(Reports.of("time-unit: km\n", log.toString(), "2024-12"))
                .losses()
                .machines()
                .get(0);
        assertThat(worst.machine()).isEqualTo("Bus 0");
        assertThat(worst.standsOut()).isFalse();
    }

    @Property(tries = 100, seed = "1")
    void spansThatOverlapCountOnce(@ForAll @IntRange(min = 0, max = 10_000) int seed) {
        Random random = new Random(seed);
        Spans spans = new Spans();
        boolean[] covered = new boolean[140];
        for (int i = 0; i < seed % 15; i++) {
            int start = random.nextInt(100);
            int end = start + random.nextInt(30);
            spans.add(start, end);
            Arrays.fill(covered, start, end, true);
        }
        int[] bounds = {10, 10, 35, 60, 90, 90};
        assertThat(spans.covered(Arrays.stream(bounds).asDoubleStream().toArray()))
                .containsExactly(IntStream.range(1, bounds.length)
                        .mapToDouble(i -> IntStream.range(bounds[i - 1], bounds[i])
                                .filter(unit -> covered[unit])
                                .count())
                        .toArray());
    }

    private static Scorecard plant(PlantResult result) {
        return Objects.requireNonNull(Reports.review(result).plant());
    }
}
