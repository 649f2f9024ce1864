package andal.analysis.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import andal.analysis.result.PlantResult;
import andal.benchmark.ForecastBenchmark;
import andal.benchmark.OrdinaryPlant;
import andal.plant.JobSettings;
import andal.testing.Plants;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class PlantForecastTest {
    private static final String COSTS = "defaults: {preventive-cost: 100, failure-cost: 800}\n";
    private static final String PRICED = "Date,Machine,Component,Type,Downtime,Cost\n";

    @Test
    void noMachineIsForecastToBeDownForLongerThanTheTimeThereIs() {
        String log = "Date,Machine,Component,Type,Downtime (h)\n"
                + Reports.every(30, "2023-01-01", "2025-01-01", "Mill,Belt,failure,672")
                + Reports.every(30, "2023-01-10", "2025-01-01", "Mill,Gear,failure,672");
        PlantResult result = Reports.of("", log, "2024-12");
        Forecast belt = Reports.forecast(result, "Mill", "Belt");
        assertThat(belt.nextMonth().downtimeHigh()).isEqualTo(31 * 24.0);
        assertThat(belt.nextYear().downtimeHigh()).isEqualTo(8760.0);
        assertThat(Reports.total(result).nextYear().downtimeHours()).isEqualTo(8760.0);
    }

    @Test
    void beatsLastYearsCountOnTheOrdinaryPlant() {
        ForecastBenchmark.Scores scores = ForecastBenchmark.ordinary(OrdinaryPlant.of(250, 1));
        assertThat(scores.year().devianceRatio()).isLessThanOrEqualTo(0.75);
        assertThat(scores.year().coverage()).isGreaterThanOrEqualTo(0.8);
        assertThat(scores.month().coverage()).isGreaterThanOrEqualTo(0.8);
        Forecast total = Reports.total(scores.result());
        assertThat(total.nextYear().failureRange().holds(scores.year().came())).isTrue();
        assertThat(total.nextYear().failures()).isCloseTo(scores.year().expected(), within(1e-6));
        assertThat(Objects.requireNonNull(total.proposed()).nextYear().cost())
                .isLessThan(total.nextYear().cost());

        Review review = Reports.review(scores.result());
        assertThat(review.comingMonths().stream()
                        .mapToDouble(month ->
                                Objects.requireNonNull(month.existingCost()).total())
                        .sum())
                .isCloseTo(total.nextYear().cost(), within(1e-3));
        assertThat(Objects.requireNonNull(review.trackRecord()).grade()).isEqualTo(TrackRecord.Grade.GOOD);
    }

    /** The later log adds machines, kinds of part, plans and a burst of failures. */
    @Test
    void aReplayIsTheForecastThatTheReportOfItsDayMade() {
        String log = OrdinaryPlant.of(25, 2).log()
                + Reports.every(50, "2022-03-01", "2024-01-01", "Machine 77,Part 0001,failure")
                + Reports.every(2, "2024-01-02", "2025-01-01", "Machine 77,Part 0001,failure")
                + Reports.every(9, "2024-02-01", "2025-01-01", "Machine 99,Part 0002,failure")
                + Reports.every(20, "2024-01-05", "2025-01-01", "Machine 02,New part,preventive");
        Forecast made = Reports.total(Reports.of(COSTS, log, "2023-12"));
        TrackRecord record = Objects.requireNonNull(
                Reports.review(Reports.of(COSTS, log, "2024-12")).trackRecord());

        TrackRecord.Replay year = record.years().get(record.years().size() - 1);
        assertThat(year.from()).isEqualTo(YearMonth.of(2024, 1));
        assertThat(year.failures()).isCloseTo(made.nextYear().failures(), within(1e-6));
        assertThat(List.of(year.low(), year.high()))
                .containsExactly(made.nextYear().low(), made.nextYear().high());
        assertThat(record.months().get(0).failures())
                .isCloseTo(
                        made.nextMonth().failures(),
                        within(0.02 * made.nextMonth().failures()));
        assertThat((long) year.outcome() + year.ofNewParts())
                .isCloseTo(
                        log.lines()
                                .filter(row -> row.startsWith("2024") && row.endsWith("failure"))
                                .count(),
                        within(0L));
        assertThat(year.held()).isFalse();
        assertThat(record.grade()).isEqualTo(TrackRecord.Grade.WIDENED);
        assertThat(record.widening()).isGreaterThan(1.5);
    }

    @Test
    void everyDatedComponentHasAForecast() {
        String log = Reports.HEADER
                + Reports.every(10, "2022-01-01", "2025-01-01", "A,Belt,failure")
                + Reports.every(30, "2022-01-05", "2025-01-01", "A,Filter,preventive")
                + "2024-12-31,B,Motor,failure\n2023-03-03,B,Guard,inspection\n2022-05-05,C,Belt,failure\n";
        PlantResult result = Reports.of("components: [{machine: C, retired: 2023-06-30}]\n", log, "2024-12");
        assertThat(result.components()).hasSize(5).allSatisfy(component -> {
            Outlook year = Objects.requireNonNull(component.forecast()).nextYear();
            assertThat(year.failures()).isFinite().isBetween(year.low(), year.high());
            assertThat(year.cost()).isNull();
        });
        assertThat(Reports.forecast(result, "A", "Belt").nextYear().failures()).isCloseTo(36.5, within(2.0));
        assertThat(Reports.forecast(result, "A", "Filter").nextYear().failures())
                .isBetween(0.01, 0.6);
        assertThat(Reports.forecast(result, "A", "Filter").nextYear().plannedJobs())
                .isCloseTo(12, within(1.0));
        assertThat(Reports.forecast(result, "B", "Motor").nextYear().failures()).isBetween(0.1, 3.0);
        assertThat(Reports.forecast(result, "C", "Belt").nextYear().high()).isZero();
        assertThat(Reports.review(result).likelyFailures().get(0).component()).isEqualTo("Belt");
    }

    @Test
    void aLogOfOneRowIsForecastAndUntested() {
        PlantResult result = Reports.of("", Reports.HEADER + "2024-12-10,A,Belt,failure\n", "2024-12");
        assertThat(Reports.total(result).nextYear().failures()).isFinite().isPositive();
        assertThat(Objects.requireNonNull(Reports.review(result).trackRecord()).grade())
                .isEqualTo(TrackRecord.Grade.UNTESTED);
    }

    @Test
    void theBudgetPricesFailuresJobsAndOtherWorkApart() {
        String log = PRICED
                + Reports.every(5, "2022-01-01", "2025-01-01", "A,Belt,failure,2,300")
                + Reports.every(73, "2022-01-02", "2025-01-01", "B,Filter,preventive,1,50")
                + Reports.every(365, "2022-06-02", "2025-01-01", "A,,overhaul,10,4000");
        PlantResult result = Reports.of("", log, "2024-12");
        Outlook belt = Reports.forecast(result, "A", "Belt").nextYear();
        assertThat(belt.cost()).isCloseTo(300 * belt.failures(), within(1e-6));
        assertThat(belt.downtimeHours()).isCloseTo(2 * belt.failures(), within(1e-6));
        assertThat(belt.costHigh()).isCloseTo(300 * belt.high(), within(300.0));

        Budget budget = Objects.requireNonNull(Reports.review(result).budget());
        assertThat(budget.existing().plannedJobs()).isCloseTo(5 * 50, within(15.0));
        assertThat(budget.existing().otherWork()).isCloseTo(4000, within(10.0));
        assertThat(budget.existing().total())
                .isEqualTo(Reports.total(result).nextYear().cost(), within(1e-6));
        // 2024 has 74 of the belt's days and 5 of the filter's.
        assertThat(budget.lastYear()).isEqualTo(new Budget.Lines(74 * 300, 5 * 50, 4000, 26_450));
        assertThat(Reports.review(result).lastYear()).isEqualTo(new LastYear(74, 5, 74 * 2 + 5 + 10.0, 26_450.0));
    }

    @Test
    void theForecastTakesRecentPrices() {
        String log = PRICED
                + Reports.every(3, "2017-01-01", "2022-01-01", "A,Belt,failure,2,100")
                + Reports.every(3, "2022-01-02", "2025-01-01", "A,Belt,failure,2,200");
        Outlook year = Reports.total(Reports.of("", log, "2024-12")).nextYear();
        assertThat(Objects.requireNonNull(year.cost()) / year.failures()).isBetween(190.0, 200.0);
    }

    @Test
    void aTableOfLivesHasLossesAndNoForecast() {
        JobSettings job = Plants.job(COSTS);
        PlantResult result = Plants.analyse(job, Plants.history(job, Plants.lifetimes("Belt", 10, 20, 30, -5)));
        assertThat(result.totals().forecast()).isNull();
        assertThat(Reports.review(result).losses().cost()).isEqualTo(3 * 800);
    }
}
