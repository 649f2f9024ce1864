package andal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PlantResult;
import andal.analysis.result.SystemResult;
import andal.analysis.result.Verdict;
import andal.lifedata.Weibull;
import andal.planning.PlannedJob;
import andal.plant.BadInputException;
import andal.plant.ComponentSetting;
import andal.plant.ComponentSettings;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.PolicyKind;
import andal.plant.RepairKind;
import andal.repairable.Trend;
import andal.testing.Plants;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlantAnalysisTest {
    private static final String HEAD = "machine,component,life\n";

    private static PlantResult analyse(String yaml, String table) {
        return Plants.analyse(Plants.job(yaml), Plants.read(yaml, "log.csv", table));
    }

    private static PlantResult analyse(String yaml, double[]... components) {
        JobSettings job = Plants.job(yaml);
        return Plants.analyse(
                job,
                Plants.history(
                        job,
                        IntStream.range(0, components.length)
                                .boxed()
                                .flatMap(i -> Plants.lifetimes("Part " + i, components[i]).stream())
                                .toList()));
    }

    private static double[] draw(double scale, int failures, int seed) {
        return Plants.draw(new Weibull(3, scale), failures, 0, new SplittableRandom(seed));
    }

    /** One life each and ten hours a failure give availabilities of 0.9, 0.8 and 0.5; the sums are by hand. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{name: S, series: [A, B, C]} | 0.36",
                "{name: S, parallel: [A, B, C]} | 0.99",
                "{name: S, at-least: 2, of: [A, B, C]} | 0.85",
                "{name: S, series: [c, Pair]}, {name: Pair, parallel: [A, B]} | 0.49"
            })
    void systemsCombineTheirMembersAndSetTheProduction(String systems, double availability) {
        PlantResult result = analyse(
                "defaults: {distribution: exponential, failure-hours: 10}\nsystems: [" + systems
                        + "]\nproduction: {system: S, rate-per-hour: 2, hours-per-year: 1000}",
                HEAD + "A,x,90\nB,x,40\nC,x,10\n");
        assertThat(result.totals().existing().availability()).isCloseTo(availability, within(1e-12));
        assertThat(result.totals().existing().yearlyProduction()).isCloseTo(2000 * availability, within(1e-9));
    }

    @Test
    void subsystemsOfOneNameOnTwoMachinesStayApart() {
        PlantResult result = analyse(
                "defaults: {distribution: exponential, failure-hours: 10, subsystem: Drive}",
                HEAD + "A,x,90\nA,y,40\nB,x,10\n");
        assertThat(result.systems()).extracting(SystemResult::name).containsExactly("A / Drive", "A", "B / Drive", "B");
        assertThat(result.systems().get(1).existing().availability()).isCloseTo(0.72, within(1e-12));
    }

    @Test
    void aMemberWithoutFiguresNeverMakesARedundantBlockLookPerfect() {
        PlantResult result = analyse(
                "defaults: {failure-hours: 10}\nsystems: [{name: S, parallel: [A, B]}]",
                "machine,life,status\nA,90,failure\nB,50,suspension\n");
        assertThat(result.totals().existing().availability()).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{name: S, series: [A, Z]} | unknown member \"Z\"",
                "{name: S, parallel: [A, A]} | twice",
                "{name: A, series: [B]} | already the name"
            })
    void aSystemThatDoesNotFitThePlantIsAClearError(String system, String message) {
        assertThatThrownBy(() -> analyse("systems: [" + system + "]", HEAD + "A,x,90\nB,x,40\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void totalsCountOnlyTheChangesProposed() {
        PlantResult result = analyse(
                "defaults: {repair: renewal, preventive-cost: 1, failure-cost: 6}",
                draw(1000, 30, 1),
                draw(1000, 4, 2));
        assertThat(result.components().get(1).policies().age()).isNotNull();
        assertThat(result.totals().existing().yearlyCost()
                        - result.totals().proposed().yearlyCost())
                .isCloseTo(result.components().get(0).proposed().yearlySaving(), withinPercentage(1e-9));
    }

    @Test
    void aFleetPoolsItsLivesUnlessTheyDiffer() {
        String fleet = "defaults: {repair: renewal, fleet: seals, preventive-cost: 1, failure-cost: 6}";
        double[] few = draw(1000, 3, 3);
        double[] many = draw(1000, 20, 4);
        ComponentResult pooled = analyse(fleet, few, many).components().get(0);
        assertThat(pooled.failures()).isEqualTo(3);
        assertThat(pooled.life())
                .isEqualTo(Plants.analyse(
                                "defaults: {repair: renewal}",
                                DoubleStream.concat(Arrays.stream(few), Arrays.stream(many))
                                        .toArray())
                        .life());
        assertThat(pooled.proposed().verdict()).isEqualTo(Verdict.CHANGE);
        ComponentResult apart =
                analyse(fleet, few, draw(9000, 20, 4)).components().get(0);
        assertThat(apart.fleet().shared()).isFalse();
        assertThat(apart.proposed().verdict()).isEqualTo(Verdict.UNDECIDED);
    }

    @Test
    void failuresThatSpeedUpMeanMinimalRepairAndAnInvestigation() {
        double[] ages = new SplittableRandom(6)
                .doubles(40)
                .map(uniform -> 10_000 * Math.pow(uniform, 1 / 3.0))
                .sorted()
                .toArray();
        double[] gaps = IntStream.range(0, 40)
                .mapToDouble(i -> ages[i] - (i == 0 ? 0 : ages[i - 1]))
                .toArray();
        List<ComponentResult> results = analyse(
                        "defaults: {preventive-cost: 9, failure-cost: 6}", gaps, draw(1000, 40, 7))
                .components();
        assertThat(results)
                .extracting(result -> result.basis().repair())
                .containsExactly(RepairKind.MINIMAL, RepairKind.RENEWAL);
        assertThat(results).extracting(ComponentResult::investigate).containsExactly(true, false);
        assertThat(results.get(0).proposed().figures().policy()).isEqualTo(PolicyKind.MINIMAL_REPAIR);
    }

    @Test
    void threeFailuresGiveNoTrendVerdict() {
        assertThat(Plants.analyse("", 7000, 7100, 6900, -50).trend().verdict()).isEqualTo(Trend.Direction.UNKNOWN);
    }

    @Test
    void aComponentWhoseAnalysisThrowsIsReportedAndTheRestGoOn() {
        JobSettings job = Plants.job("defaults: {repair: renewal, preventive-cost: 1, failure-cost: 6}");
        PlantHistory plant = Plants.history(
                job,
                Stream.of("A", "B")
                        .flatMap(name -> Plants.lifetimes(name, draw(1000, 30, 1)).stream())
                        .toList());
        ComponentHistory sound = plant.components().get(0);
        ComponentHistory poisoned = new ComponentHistory(
                sound.id(),
                sound.kind(),
                new ComponentSettings(Map.of(ComponentSetting.ESTIMATOR, "of the wrong type")),
                sound.lives(),
                true,
                List.of(),
                sound.observed(),
                null);
        PlantResult result = Plants.analyse(
                job,
                new PlantHistory(
                        plant.period(),
                        List.of(poisoned, plant.components().get(1)),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()));
        assertThat(result.components())
                .extracting(component -> component.proposed().verdict())
                .containsExactly(Verdict.UNDECIDED, Verdict.CHANGE);
        assertThat(result.findings()).extracting(Finding::code).containsExactly(FindingCode.ANALYSIS_FAILED);
    }

    /** By hand: an MTTF of 100 hours gives 87.6 parts a year each; SciPy's poisson.ppf(0.95, 4.8) is 9. */
    @Test
    void componentsWithOnePartNumberShareAStock() {
        PlantResult result = analyse(
                "defaults: {distribution: exponential, part-number: X-1, lead-time-days: 10, failure-hours: 8, inspection-hours: 0.5}",
                HEAD + "A,x,100\nB,x,100\n");
        assertThat(result.plan().stocks())
                .singleElement()
                .satisfies(stock -> assertThat(stock.spares().yearlyDemand()).isCloseTo(175.2, within(1e-9)));
        assertThat(result.components().get(0).spares().yearlyDemand()).isCloseTo(87.6, within(1e-9));
        assertThat(result.components().get(0).spares().stock()).isEqualTo(9);
        assertThat(result.components().get(0).inspection().perMonth())
                .isCloseTo(Math.sqrt(7.3 * 8 / 0.5), within(1e-9));
    }

    /** At 84 hours a week, 120 operating hours are ten days. */
    @Test
    void aJobFallsDueOneIntervalAfterTheLastRenewalInCalendarTime() {
        PlantResult result = analyse(
                "observation: {end: 2024-01-31, hours-per-week: 84}\ndefaults: {distribution: exponential, existing-policy: age, existing-interval: 120}",
                "machine,start\nA,2024-01-01 06:00\nA,2024-01-28 06:00\nB,2024-01-01 06:00\nB,2024-01-10 06:00\n");
        assertThat(result.plan().jobs())
                .extracting(job -> job.machine() + " " + job.due() + " " + job.overdue())
                .containsExactly("B 2024-01-20 true", "A 2024-02-07 false");
        PlannedJob due = result.plan().jobs().get(1);
        assertThat(due.dates()).hasSize(9).startsWith(LocalDate.of(2024, 2, 7), LocalDate.of(2024, 2, 17));
        // One failure in 369 operating hours, and a month of 365.
        assertThat(due.chanceOfFailureNextMonth()).isCloseTo(1 - Math.exp(-365 / 369.0), within(1e-9));
        assertThat(due.chanceOfFailureBeforeDue()).isCloseTo(1 - Math.exp(-75 / 369.0), within(1e-9));
    }
}
