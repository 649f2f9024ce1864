package andal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PlantResult;
import andal.analysis.result.Proposal;
import andal.analysis.result.Verdict;
import andal.lifedata.Weibull;
import andal.plant.FailureMode;
import andal.plant.Family;
import andal.plant.JobSettings;
import andal.plant.Objective;
import andal.plant.PolicyKind;
import andal.plant.SourceRow;
import andal.testing.Plants;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** Expected verdicts follow from the rule in docs/advice.md and the distributions that the lives are drawn from. */
class ProposalTest {
    private static final double[] WEARING = Plants.draw(new Weibull(3, 1000), 40, 0.2, new SplittableRandom(1));
    private static final double[] INFANT = Plants.draw(new Weibull(0.7, 1000), 60, 0, new SplittableRandom(2));
    private static final String COSTS = "repair: renewal, preventive-cost: 1, failure-cost: 6";

    private static ComponentResult analyse(String settings, double... lives) {
        return Plants.analyse("defaults: {" + settings + "}", lives);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "policy: age",
                "policy: block",
                "distribution: normal",
                "distribution: gamma",
                "distribution: weibull-3p",
                "distribution: lognormal, estimator: rank-regression"
            })
    void clearWearIsAChangeWithAFlatRangeAroundIt(String setting) {
        ComponentResult result = analyse(COSTS + ", " + setting, WEARING);
        Proposal proposal = result.proposed();
        assertThat(proposal.verdict()).isEqualTo(Verdict.CHANGE);
        boolean rejected = result.life().rejected().contains(result.life().selected());
        assertThat(proposal.chanceOfSaving()).isBetween(rejected ? 0.9 : 0.99, rejected ? 0.9 : 1);
        // The true optimum is near 465.
        assertThat(proposal.figures().interval())
                .isBetween(330.0, 600.0)
                .isStrictlyBetween(proposal.intervalLow(), proposal.intervalHigh());
        assertThat(proposal.yearlySaving())
                .isCloseTo(
                        8760
                                * (result.existing().costRate()
                                        - proposal.figures().costRate()),
                        withinPercentage(1e-9))
                .isPositive();
    }

    @Test
    void downtimeIsTheObjectiveWithoutCosts() {
        ComponentResult result = analyse("repair: renewal, preventive-hours: 1, failure-hours: 6", WEARING);
        assertThat(result.basis().objective()).isEqualTo(Objective.DOWNTIME);
        assertThat(result.proposed().figures().interval())
                .isCloseTo(analyse(COSTS, WEARING).proposed().figures().interval(), withinPercentage(1e-6));
        assertThat(result.proposed().figures().costRate()).isNull();
    }

    @Test
    void noWearIsKept() {
        ComponentResult result = analyse(COSTS, INFANT);
        assertThat(result.proposed().verdict()).isEqualTo(Verdict.KEEP);
        assertThat(result.proposed().figures()).isEqualTo(result.existing());
    }

    /** The sample "Many ties": a Weibull and a lognormal fit equally well, and only the Weibull has an optimum. */
    @Test
    void anOptimumThatOnlyOneModelShowsIsNoChange() {
        double[] lives = Map.of(2, 1, 8, 9, 9, 5, 20, 10, -20, 75).entrySet().stream()
                .flatMap(tally -> Collections.nCopies(tally.getValue(), tally.getKey()).stream())
                .mapToDouble(life -> life)
                .toArray();
        Proposal proposal = analyse("repair: renewal, preventive-cost: 1, failure-cost: 5", lives)
                .proposed();
        assertThat(proposal.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(proposal.reason()).contains("short of the 80% required");
    }

    @ParameterizedTest
    @CsvSource({
        "age, 100, CHANGE, too often",
        "block, 100, CHANGE, too often",
        "age, 1500, CHANGE, Too many fail",
        "age, 450, KEEP, present interval"
    })
    void anExistingIntervalIsJudgedToo(String policy, int interval, Verdict verdict, String reason) {
        Proposal proposal = analyse(
                        COSTS + ", existing-policy: " + policy + ", existing-interval: " + interval, WEARING)
                .proposed();
        assertThat(proposal.verdict()).isEqualTo(verdict);
        assertThat(proposal.reason()).contains(reason);
    }

    @Test
    void aUselessPlannedJobIsStopped() {
        Proposal proposal = analyse(COSTS + ", existing-policy: age, existing-interval: 300", INFANT)
                .proposed();
        assertThat(proposal.verdict()).isEqualTo(Verdict.CHANGE);
        assertThat(proposal.figures().policy()).isEqualTo(PolicyKind.RUN_TO_FAILURE);
        assertThat(proposal.figures().interval()).isNull();
    }

    @Test
    void butNotWhereAFailureAffectsSafety() {
        JobSettings job = Plants.job("defaults: {" + COSTS + ", existing-policy: age, existing-interval: 300}");
        PlantHistory plant = Plants.history(job, Plants.lifetimes("Part", INFANT));
        FailureMode mode = new FailureMode(
                plant.components().get(0).id(),
                "",
                "Bursts",
                "",
                "",
                9,
                2,
                5,
                true,
                true,
                true,
                false,
                new SourceRow("rcm.csv", 2));
        Proposal proposal = Plants.analyse(
                        job,
                        new PlantHistory(
                                plant.period(), plant.components(), List.of(), List.of(mode), List.of(), List.of()))
                .components()
                .get(0)
                .proposed();
        assertThat(proposal.verdict()).isEqualTo(Verdict.KEEP);
        assertThat(proposal.figures().interval()).isEqualTo(300);
    }

    @Test
    void anIntervalThatBreaksMinReliabilityChangesEvenAtACost() {
        ComponentResult result = analyse(
                COSTS + ", distribution: weibull, existing-policy: age, existing-interval: 450, min-reliability: 0.99",
                WEARING);
        Map<String, Double> fit = result.life().selectedFit().parameters();
        assertThat(result.proposed().verdict()).isEqualTo(Verdict.CHANGE);
        double limit = fit.get("scale") * Math.pow(-Math.log(0.99), 1 / fit.get("shape"));
        assertThat(result.proposed().figures().interval()).isBetween(0.75 * limit, limit);
        assertThat(result.proposed().yearlySaving()).isNegative();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "preventive-cost: 1 | failure-cost",
                "objective: cost, failure-cost: 5, preventive-cost-per-hour: 9 | preventive-hours",
                "failure-hours: 3, preventive-hours: 0 | preventive-hours",
                "preventive-cost: 1, failure-cost: 5, existing-policy: age | existing-interval"
            })
    void aMissingSettingIsNamedAndNeverInvented(String settings, String missing) {
        ComponentResult result = analyse(settings, WEARING);
        assertThat(result.proposed().verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(result.proposed().reason()).contains(missing);
        assertThat(result.life().fits()).hasSize(4);
    }

    @Test
    void thinEvidenceIsUndecidedAndSaysWhatWouldSettleIt() {
        assertThat(analyse(COSTS, 900, 1000, 950, 1020).proposed().reason()).contains("Only 4 failures", "at least 5");
        Proposal proposal = Plants.analyse(
                        "analysis: {min-chance-of-saving: 0.99}\ndefaults: {" + COSTS + "}",
                        400,
                        1300,
                        250,
                        900,
                        700,
                        1600,
                        520,
                        1050)
                .proposed();
        assertThat(proposal.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(proposal.reason()).contains("short of the 99% required", "failures");
    }

    /** The reference weighs a fine, fixed grid of Weibulls by brute force, with the trapezoid rule for each cycle. */
    @Test
    void theChanceOfSavingIsTheWeightOfTheModelsThatSave() {
        double[] lives = {400, 1300, 150, 900, 700, 1900, 520, 1050};
        Proposal proposal = Plants.analyse(
                        "analysis: {min-chance-of-saving: 0.5}\ndefaults: {distribution: weibull, " + COSTS + "}",
                        lives)
                .proposed();
        double interval = proposal.figures().interval();
        double total = 0;
        double saving = 0;
        for (double logShape = -1.5; logShape < 2; logShape += 0.02) {
            for (double logScale = 5; logScale < 9; logScale += 0.02) {
                double shape = Math.exp(logShape);
                double scale = Math.exp(logScale);
                DoubleUnaryOperator survival = time -> Math.exp(-Math.pow(time / scale, shape));
                double weight = Arrays.stream(lives)
                        .map(life -> 1000 * shape / life * Math.pow(life / scale, shape) * survival.applyAsDouble(life))
                        .reduce(1, (a, b) -> a * b);
                double cycle = IntStream.range(0, 50)
                        .mapToDouble(i -> survival.applyAsDouble((i + 0.5) * interval / 50) * interval / 50)
                        .sum();
                total += weight;
                saving += (6 - 5 * survival.applyAsDouble(interval)) / cycle
                                < 6 / (scale * org.apache.commons.math3.special.Gamma.gamma(1 + 1 / shape))
                        ? weight
                        : 0;
            }
        }
        assertThat(proposal.chanceOfSaving())
                .isCloseTo(saving / total, within(0.015))
                .isBetween(0.6, 0.95);
    }

    @Test
    void anExponentialThatAloneBlocksAChangeIsPassedOver() {

        List<ComponentResult> passed = IntStream.range(0, 60)
                .mapToObj(seed -> analyse(COSTS, Plants.draw(new Weibull(2, 1000), 5, 0, new SplittableRandom(seed))))
                .filter(result -> result.life().exponentialPassedOver())
                .toList();
        assertThat(passed).isNotEmpty().allSatisfy(result -> {
            assertThat(result.proposed().verdict()).isEqualTo(Verdict.CHANGE);
            assertThat(result.life().fits().get(Family.EXPONENTIAL).aicc())
                    .isLessThan(result.life().selectedFit().aicc());
            assertThat(result.policies().runToFailure().costRate())
                    .isCloseTo(6 / result.life().distribution().mean(), withinPercentage(1e-9));
        });
    }

    @Property(seed = "8", tries = 40)
    void theUnitOfTimeChangesNoDecision(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.7, max = 4) double shape,
            @ForAll @IntRange(min = 5, max = 30) int failures,
            @ForAll boolean minimal) {
        double[] hours = Plants.draw(new Weibull(shape, 1000), failures, 0.2, new SplittableRandom(seed));
        String defaults =
                "defaults: {preventive-hours: 2, failure-hours: 11, repair: " + (minimal ? "minimal}" : "renewal}");
        ComponentResult inHours = Plants.analyse(defaults, hours);
        ComponentResult inDays = Plants.analyse(
                "time-unit: days\n" + defaults,
                Arrays.stream(hours).map(life -> life / 24).toArray());
        assertThat(inDays.proposed().verdict()).isEqualTo(inHours.proposed().verdict());
        assertThat(inDays.life().selected()).isEqualTo(inHours.life().selected());
        assertThat(24 * Objects.requireNonNullElse(inDays.proposed().figures().interval(), 0.0))
                .isCloseTo(
                        Objects.requireNonNullElse(inHours.proposed().figures().interval(), 0.0),
                        withinPercentage(0.1));
        if (inHours.existing().availability() != null) {
            assertThat(inDays.proposed().figures().availability())
                    .isCloseTo(inHours.proposed().figures().availability(), within(1e-6));
        }
    }

    @Property(seed = "9", tries = 300)
    void noFigureIsNaNOrInfiniteForAnyLives(
            @ForAll @Size(min = 1, max = 12) List<@DoubleRange(min = -3, max = 9) Double> exponents,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double squeeze = List.of(1.0, 1.0, 0.1, 1e-3, 1e-7).get(random.nextInt(5));
        double[] lives = exponents.stream()
                .mapToDouble(exponent -> Math.pow(10, exponents.get(0) + squeeze * (exponent - exponents.get(0)))
                        * (random.nextInt(5) == 0 ? -1 : 1))
                .toArray();
        String variant = List.of(
                        "policy: age",
                        "policy: block",
                        "repair: minimal",
                        "distribution: normal",
                        "estimator: worksheet",
                        "min-reliability: 0.9",
                        "existing-policy: block, existing-interval: 50")
                .get(random.nextInt(7));
        JobSettings job = Plants.job(
                "analysis: {min-failures: 1, worksheet-check: true}\ndefaults: {preventive-cost: 1, failure-cost: 9, preventive-hours: 1, failure-hours: 4, inspection-hours: 1, lead-time-days: 9, "
                        + variant + "}");
        PlantHistory plant = Plants.history(job, Plants.lifetimes("Part", lives));
        PlantResult result = Plants.analyse(job, plant);
        ComponentResult component = result.components().get(0);
        assertThat(component.error()).as(variant + Arrays.toString(lives)).isNull();
        // A plain mapper, since the product's own would write such a figure as null.
        assertThat(JsonMapper.shared()
                        .writeValueAsString(List.of(
                                result,
                                new ComponentAnalysis(job, plant)
                                        .curves(plant.components().get(0), component))))
                .as(variant + Arrays.toString(lives))
                .doesNotContain("NaN", "Infinity");
    }
}
