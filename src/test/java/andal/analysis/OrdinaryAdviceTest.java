package andal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.analysis.advice.Diagnoses;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Evidence;
import andal.analysis.result.LikeAdvice;
import andal.analysis.result.Obstacle;
import andal.analysis.result.PlantResult;
import andal.analysis.result.Proposal;
import andal.analysis.result.ReportedFigures;
import andal.analysis.result.Verdict;
import andal.analysis.result.WeightedCurve;
import andal.benchmark.AdviceScore;
import andal.benchmark.OrdinaryPlant;
import andal.lifedata.Weibull;
import andal.planning.PlannedJob;
import andal.plant.ComponentSetting;
import andal.plant.JobSettings;
import andal.plant.PolicyKind;
import andal.plant.RepairKind;
import andal.testing.Plants;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Advice on invented logs like real ones. Expected values follow from how each log is made, or from its known truth. */
class OrdinaryAdviceTest {
    private static final String HEAD = "date,machine,component,type,cost\n";
    private static final String END = "observation: {end: 2024-12-31}\n";
    private static final String COSTS = "defaults: {preventive-cost: 100, failure-cost: 1000}\n";
    private static final LocalDate OPENING = LocalDate.of(2022, 1, 1);
    private static final int DAYS = 1096;

    private static PlantResult analyse(String yaml, String rows) {
        return Plants.analyse(Plants.job(END + yaml), Plants.read(END + yaml, "log.csv", HEAD + rows));
    }

    /** A row at the opening and after each gap in days, until the log ends. */
    private static String rows(String part, String type, String cost, DoubleStream gaps) {
        StringBuilder rows = new StringBuilder();
        double day = 0;
        for (var next = gaps.iterator(); day < DAYS; day += next.nextDouble()) {
            rows.append(OPENING.plusDays((long) day) + "," + part + "," + type + "," + cost + "\n");
        }
        return rows.toString();
    }

    private static DoubleStream lives(double shape, double scale, long seed) {
        return new SplittableRandom(seed).doubles().map(new Weibull(shape, scale)::quantile);
    }

    /** About three failures each. */
    private static String conveyors() {
        return IntStream.rangeClosed(1, 8)
                .mapToObj(i -> rows("Conveyor " + i + ",Drive belt", "failure", "", lives(4, 340, i)))
                .collect(Collectors.joining());
    }

    @Test
    void likePartsShareTheirEvidenceWithNoSettingAndGetOnePieceOfAdvice() {
        PlantResult result = analyse(COSTS, conveyors());
        LikeAdvice advice = result.advice().get(0);
        assertThat(result.advice()).hasSize(1);
        assertThat(advice.members()).hasSize(8);
        // The true optimum is at 149 days.
        assertThat(advice.interval() / 24).isIn(120.0, 150.0, 180.0);
        assertThat(advice.yearlySaving())
                .isCloseTo(
                        result.totals().existing().yearlyCost()
                                - result.totals().proposed().yearlyCost(),
                        within(1e-6))
                .isStrictlyBetween(
                        result.totals().yearlySavingRange().low(),
                        result.totals().yearlySavingRange().high());
        assertThat(result.plan().jobs())
                .extracting(PlannedJob::interval)
                .hasSize(8)
                .containsOnly(advice.interval());
        Evidence evidence = result.components().get(0).proposed().evidence();
        assertThat(evidence.source()).isEqualTo(Evidence.Source.LIKE_PARTS);
        assertThat(evidence.failures())
                .isEqualTo(result.components().stream()
                        .mapToInt(ComponentResult::failures)
                        .sum());
        assertThat(evidence.text()).contains("8 like parts");
    }

    /** It is inspected once and never renewed in three years, so it is older than any interval that its like parts get. */
    @Test
    void aPartThatWasNeverRenewedIsOverdue() {
        PlantResult result = analyse(
                COSTS + "components: [{machine: Conveyor 9, existing-policy: age, existing-interval: 2400}]",
                conveyors() + "2022-01-02,Conveyor 9,Drive belt,inspection,\n");
        assertThat(result.plan().jobs())
                .filteredOn(job -> job.machine().equals("Conveyor 9"))
                .singleElement()
                .matches(PlannedJob::overdue);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "observation: {hours-per-week: 40} | 40 | weeks (",
                "time-unit: km | 50 | km",
                "language: id | 24 | jam operasi)"
            })
    void theIntervalIsRoundInThePlannersOwnTerms(String setting, double step, String words) {
        Proposal proposal = Plants.analyse(
                        setting + "\n" + COSTS, Plants.draw(new Weibull(3, 1700), 30, 0, new SplittableRandom(1)))
                .proposed();
        assertThat(proposal.figures().interval() % step).isZero();
        assertThat(proposal.reason())
                .contains(words, Long.toString(Math.round(proposal.figures().interval())));
    }

    @Test
    void aJobCanTurnBorrowingOff() {
        assertThat(analyse(COSTS + "analysis: {borrowing: false}", conveyors()).components())
                .filteredOn(component -> component.failures() < 5)
                .isNotEmpty()
                .allSatisfy(
                        component -> assertThat(component.proposed().obstacle()).isEqualTo(Obstacle.FEW_FAILURES));
    }

    @Test
    void jobsThatFindNothingWrongAreDoneLessOftenButAtMostHalfAsOften() {
        ComponentResult filter = analyse(COSTS, rows("Press,Filter", "preventive", "", DoubleStream.generate(() -> 30)))
                .components()
                .get(0);
        assertThat(filter.existing().interval()).isEqualTo(720);
        assertThat(filter.existing().yearlyCost()).isBetween(1216.0, 1500.0);
        assertThat(filter.proposed().verdict()).isEqualTo(Verdict.CHANGE);
        assertThat(filter.proposed().figures().interval()).isBetween(1.15 * 720, 2.1 * 720);
        assertThat(filter.proposed().intervalHigh()).isLessThanOrEqualTo(2.1 * 720 + 1e-6);
    }

    /** At random, failures come at the same rate whatever is planned, so the cost is that of all the rows logged. */
    @Test
    void irregularPlannedWorkIsCostedAtItsObservedRate() {
        String log = rows("Pump,Seal", "preventive", "", lives(1, 40, 1))
                + rows("Pump,Seal", "failure", "", lives(1, 25, 2));
        ComponentResult seal = analyse(COSTS, log).components().get(0);
        assertThat(seal.existing().yearlyPlannedJobs())
                .isCloseTo(seal.observed().preventiveEvents() / 3.0, withinPercentage(15));
        assertThat(seal.existing().yearlyFailures())
                .isCloseTo(seal.observed().failureEvents() / 3.0, withinPercentage(10));
        assertThat(seal.proposed().figures().interval()).isNull();
    }

    @Test
    void smallRepairsAreNoReasonToDropACostlyPlannedJob() {
        String log = rows("Digger,Engine", "preventive", "90000", DoubleStream.generate(() -> 180))
                + rows("Digger,Engine", "failure", "400", lives(1, 30, 2));
        Proposal proposal = analyse("", log).components().get(0).proposed();
        assertThat(proposal.obstacle()).isEqualTo(Obstacle.SETTING);
        assertThat(proposal.missingSettings()).containsExactly(ComponentSetting.FAILURE_COST);
        assertThat(proposal.reason()).contains("small repairs");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.8, 2.5, 5})
    void withoutCostsTheBreakEvenRatioSaysWhenTheVerdictWouldTurn(double shape) {
        double[] lives = Plants.draw(new Weibull(shape, 1000), 30, 0, new SplittableRandom(3));
        Proposal open = Plants.analyse("defaults: {repair: renewal}", lives).proposed();
        assertThat(open.obstacle()).isEqualTo(Obstacle.SETTING);
        assertThat(open.reason())
                .contains("worth replacing every", "times a planned job", "preventive-cost and failure-cost");
        String costs = "defaults: {repair: renewal, preventive-cost: 1, failure-cost: ";
        assertThat(Plants.analyse(costs + 1.03 * open.breakEvenRatio() + "}", lives)
                        .proposed()
                        .verdict())
                .isEqualTo(Verdict.CHANGE);
        assertThat(Plants.analyse(costs + 0.97 * open.breakEvenRatio() + "}", lives)
                        .proposed()
                        .verdict())
                .isNotEqualTo(Verdict.CHANGE);
    }

    /** Six failures in 300,000 hours are 0.175 a year. */
    @ParameterizedTest
    @ValueSource(strings = {"policy: age", "distribution: lognormal"})
    void noFigureRestsOnATailFarBeyondTheData(String setting) {
        double[] lives = DoubleStream.concat(
                        DoubleStream.of(0.01, 0.2, 1, 3, 8, 20),
                        DoubleStream.generate(() -> -1000).limit(300))
                .toArray();
        ComponentResult result =
                Plants.analyse("defaults: {preventive-cost: 1, failure-cost: 10, " + setting + "}", lives);
        assertThat(result.existing().yearlyFailures()).isBetween(0.175 / 3, 0.175 * 1.5);
        assertThat(result.policies().runToFailure().yearlyFailures()).isBetween(0.175 / 3, 0.175 * 1.5);
        assertThat(result.proposed().evidence().horizon()).isEqualTo(2100);
        assertThat(result.proposed().verdict()).isEqualTo(Verdict.KEEP);
    }

    /** A failure every 30 days is 12.2 a year, however few hours the plant works, unless the job says what a year is. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"min-failures: 5 | 12.2", "operating-hours-per-year: 8760 | 51.1"})
    void aYearHasTheHoursThatThePlantWorks(String setting, double failures) {
        String yaml = "observation: {end: 2024-12-31, hours-per-week: 40}\nanalysis: {" + setting + "}";
        String log = HEAD + rows("Saw,Blade", "failure", "", DoubleStream.iterate(25, gap -> 60 - gap));
        assertThat(Plants.analyse(Plants.job(yaml), Plants.read(yaml, "log.csv", log))
                        .components()
                        .get(0)
                        .existing()
                        .yearlyFailures())
                .isCloseTo(failures, withinPercentage(3));
    }

    /** Down for 28 days of every 30. */
    @Test
    void yearlyDowntimeNeverExceedsTheYear() {
        ComponentResult result = Plants.analyse("defaults: {failure-hours: 672}", 48, 47, 49, 48, 46, 50, 48, 49, 47);
        assertThat(result.existing().yearlyDowntimeHours()).isCloseTo(8760 * 28 / 30.0, withinPercentage(0.3));
        assertThat(result.existing().yearlyFailures()).isCloseTo(365 / 30.0, withinPercentage(0.3));
    }

    /** Three parts that are each down half the time leave their machine up for an eighth of it. */
    @Test
    void aMachineOfManyPartsIsNotDownForLongerThanTheYear() {
        String yaml = "defaults: {failure-hours: 100}";
        String lives = IntStream.range(0, 60)
                .mapToObj(i -> "Mill,Part " + "ABC".charAt(i / 20) + "x," + (90.5 + i % 20) + "\n")
                .collect(Collectors.joining("", "machine,component,life\n", ""));
        PlantResult result = Plants.analyse(Plants.job(yaml), Plants.read(yaml, "log.csv", lives));
        assertThat(result.totals().existing().yearlyDowntimeHours()).isCloseTo(8760 * 7 / 8.0, withinPercentage(0.5));
    }

    /** Each mill has the same four parts with the same lives, and a fifth of its own that would pull them to its rhythm. */
    @Test
    void manyLikePartsKeepOneIntervalWhereStopsAreFree() {
        String yaml = "defaults: {preventive-cost: 1, failure-cost: 3}";
        StringBuilder lives = new StringBuilder("machine,component,life\n");
        for (int mill = 0; mill < 6; mill++) {
            for (int part = 0; part < 5; part++) {
                WeibullDistribution life =
                        new WeibullDistribution(2.5, part < 4 ? 2000 + 900 * part : 700 + 170 * mill);
                for (int i = 0; i < 20; i++) {
                    lives.append("Mill " + mill + ","
                            + List.of(
                                            "Belt",
                                            "Seal",
                                            "Chain",
                                            "Roller",
                                            "Knife " + "uvwxyz".repeat(2).substring(mill, mill + 4))
                                    .get(part)
                            + "," + Math.round(life.inverseCumulativeProbability((7 * i % 20 + 0.5) / 20)) + "\n");
                }
            }
        }
        assertThat(Plants.analyse(Plants.job(yaml), Plants.read(yaml, "log.csv", lives.toString()))
                        .advice())
                .filteredOn(advice -> !advice.likeName().startsWith("Knife"))
                .extracting(advice -> advice.members().size())
                .containsExactly(6, 6, 6, 6);
    }

    /** Steady for 20,000 hours, and then ten times as often. */
    @Test
    void aPowerLawThatItsOwnTestRejectsStatesNoSaving() {
        String ages = DoubleStream.concat(
                        IntStream.rangeClosed(1, 20).mapToDouble(i -> 1000.0 * i),
                        IntStream.rangeClosed(1, 50).mapToDouble(i -> 20_000 + 100.0 * i))
                .mapToObj(age -> "Ship," + age + "\n")
                .collect(Collectors.joining("", "machine,age\n", ""));
        String yaml = "defaults: {repair: minimal, preventive-cost: 1, failure-cost: 5}";
        ComponentResult ship = Plants.analyse(Plants.job(yaml), Plants.read(yaml, "log.csv", ages))
                .components()
                .get(0);
        assertThat(ship.proposed().obstacle()).isEqualTo(Obstacle.NO_MODEL);
        assertThat(ship.proposed().chanceOfSaving()).isNull();
        assertThat(ship.existing().yearlyFailures()).isCloseTo(87.6, withinPercentage(1));
    }

    @Test
    void noSteadyComponentOfABigPlantIsTakenForOneThatRepairsDoNotRenew() {
        JobSettings job = Plants.job("");
        SplittableRandom random = new SplittableRandom(2);
        PlantHistory plant = Plants.history(
                job,
                IntStream.range(0, 600)
                        .boxed()
                        .flatMap(i ->
                                Plants.lifetimes("Part " + i, Plants.draw(new Weibull(1, 1000), 20, 0, random))
                                        .stream())
                        .toList());
        Diagnoses diagnoses = new Diagnoses(job.analysis(), plant);
        assertThat(plant.components())
                .extracting(component ->
                        diagnoses.test(component, diagnoses.fit(component)).repairKind())
                .containsOnly(RepairKind.RENEWAL);
    }

    @Test
    void adviceStandsWhileFailuresComeInAndMovesWhenTheEvidenceDoes() {
        JobSettings job = Plants.job("defaults: {repair: renewal, preventive-cost: 1, failure-cost: 6}");
        double[] lives = Plants.draw(new Weibull(2.5, 1000), 45, 0, new SplittableRandom(7));
        ReportedFigures previous = null;
        DoubleStream.Builder steady = DoubleStream.builder();
        DoubleStream.Builder fresh = DoubleStream.builder();
        for (int failures = 20; failures <= lives.length; failures++) {
            PlantHistory plant = Plants.history(job, Plants.lifetimes("Part", Arrays.copyOf(lives, failures)));
            PlantResult result = new PlantAnalysis(job, plant, previous).result(List.of());
            steady.add(interval(result));
            fresh.add(interval(Plants.analyse(job, plant)));
            previous = ReportedFigures.of(result, 1);
        }
        double[] given = steady.build().distinct().toArray();
        assertThat(fresh.build().distinct().count()).isGreaterThan(1);
        assertThat(given).hasSize(1);
        PlantHistory shorter = Plants.history(
                job,
                Plants.lifetimes(
                        "Part", Arrays.stream(lives).map(life -> life / 2).toArray()));
        assertThat(interval(new PlantAnalysis(job, shorter, previous).result(List.of())))
                .isLessThan(0.7 * given[0]);
    }

    private static double interval(PlantResult result) {
        return result.components().get(0).proposed().figures().interval();
    }

    /** As docs/auditing.md has it, with the distributions of Commons Math and the midpoint rule. */
    @Test
    void anAuditorCanRepeatTheAverageFromTheListedCurves() {
        PlantAnalysis analysis = new PlantAnalysis(
                Plants.job(END + COSTS), Plants.read(END + COSTS, "log.csv", HEAD + conveyors()), null);
        ComponentResult belt = analysis.result(List.of()).components().get(0);
        double interval = belt.proposed().figures().interval();
        double existing = 0;
        double proposed = 0;
        for (WeightedCurve curve : analysis.components()
                .weightedCurves(analysis.plant().components().get(0), belt)) {
            DoubleUnaryOperator survival = survival(curve.model());
            existing += curve.weight() * 1000 / area(survival, 20 * interval);
            proposed += curve.weight() * (1000 - 900 * survival.applyAsDouble(interval)) / area(survival, interval);
        }
        double year = belt.basis().yearlyOperatingTime();
        assertThat(belt.existing().yearlyCost()).isCloseTo(year * existing, withinPercentage(0.1));
        assertThat(belt.proposed().figures().yearlyCost()).isCloseTo(year * proposed, withinPercentage(0.1));
    }

    private static DoubleUnaryOperator survival(String model) {
        return Arrays.stream(model.split("\\+"))
                .map(cause -> cause.split("[( )]"))
                .map(words -> words[0].equals("weibull")
                        ? new WeibullDistribution(null, Double.parseDouble(words[1]), Double.parseDouble(words[2]))
                        : new LogNormalDistribution(null, Double.parseDouble(words[1]), Double.parseDouble(words[2])))
                .<DoubleUnaryOperator>map(cause -> age -> 1 - cause.cumulativeProbability(age))
                .reduce((one, other) -> age -> one.applyAsDouble(age) * other.applyAsDouble(age))
                .orElseThrow();
    }

    private static double area(DoubleUnaryOperator survival, double end) {
        return IntStream.range(0, 1000)
                        .mapToDouble(i -> survival.applyAsDouble((i + 0.5) * end / 1000))
                        .sum()
                * end
                / 1000;
    }

    /** The benchmark's first plant, held to the targets of docs/advice.md. */
    @Test
    void onAnOrdinaryPlantTheAdviceSavesWhatItClaimsAndHarmsFew() {
        AdviceScore score = AdviceScore.of(OrdinaryPlant.of(250, 1));
        assertThat(score.captured()).isGreaterThan(0.68);
        assertThat(score.harmed()).isLessThan(0.025);
        assertThat(score.claimed()).isBetween(0.9, 1.1);
        assertThat(score.outcomes())
                .extracting(AdviceScore.Outcome::result)
                .filteredOn(result -> result.existing().interval() != null
                        && result.proposed().figures().policy() == PolicyKind.AGE)
                .allSatisfy(result -> assertThat(result.proposed().figures().interval())
                        .isLessThanOrEqualTo(
                                2.1 * Objects.requireNonNull(result.existing().interval()) + 1e-6));
    }

    @Test
    void partsThatAllFailAtRandomAreLeftAlone() {
        assertThat(AdviceScore.of(OrdinaryPlant.of(new OrdinaryPlant.Design(40, true, true), 1))
                        .changed())
                .isLessThanOrEqualTo(0.01);
    }
}
