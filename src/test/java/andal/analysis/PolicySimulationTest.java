package andal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.PolicyFigures;
import andal.lifedata.Weibull;
import andal.repairable.PowerLawFit;
import andal.testing.Plants;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays each policy event by event, with none of the formulas under test, and compares cost and availability. */
class PolicySimulationTest {
    private static final int CYCLES = 300_000;
    private static final double PLANNED_COST = 100;
    private static final double FAILURE_COST = 700;
    private static final double PLANNED_HOURS = 6;
    private static final double FAILURE_HOURS = 30;
    private static final String STAKES =
            "preventive-cost: 100, failure-cost: 700, preventive-hours: 6, failure-hours: 30";

    private final Random random = new Random(11);
    private double running;
    private long planned;
    private long failures;

    private static ComponentResult analysed(String settings) {
        return Plants.analyse(
                "defaults: {" + STAKES + ", " + settings + "}",
                Plants.draw(new Weibull(2.4, 500), 60, 0, new SplittableRandom(5)));
    }

    private DoubleSupplier lives(ComponentResult result) {
        Map<String, Double> fit = result.life().selectedFit().parameters();
        return switch (result.life().selected()) {
            case WEIBULL -> () -> fit.get("scale") * Math.pow(-Math.log(random.nextDouble()), 1 / fit.get("shape"));
            case LOGNORMAL -> () -> Math.exp(fit.get("mu") + fit.get("sigma") * random.nextGaussian());
            default ->
                () -> DoubleStream.generate(() -> fit.get("mu") + fit.get("sigma") * random.nextGaussian())
                        .filter(life -> life > 0)
                        .findFirst()
                        .orElseThrow();
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"weibull", "lognormal", "normal"})
    void renewalPolicies(String family) {
        ComponentResult result = analysed("repair: renewal, distribution: " + family);
        DoubleSupplier lives = lives(result);
        replaceAtAge(lives, Double.POSITIVE_INFINITY);
        expect(result.policies().runToFailure());
        replaceAtAge(lives, result.policies().age().interval());
        expect(result.policies().age());
        replaceInBlocks(lives, result.policies().block().interval());
        expect(result.policies().block());
    }

    @Test
    void anExistingBlockPolicyWithManyFailuresBetweenJobs() {
        ComponentResult result =
                analysed("repair: renewal, distribution: weibull, existing-policy: block, existing-interval: 2500");
        replaceInBlocks(lives(result), 2500);
        expect(result.existing());
    }

    /** The model-free policy is played on the lives themselves, where the one at the interval still fails. */
    @Test
    void totalTimeOnTest() {
        double[] lives = Plants.draw(new Weibull(2.4, 500), 60, 0, new SplittableRandom(5));
        PolicyFigures figures = analysed("repair: renewal").policies().totalTimeOnTest();
        replaceAtAge(() -> lives[random.nextInt(lives.length)], figures.interval());
        expect(figures);
    }

    @Test
    void minimalRepairWithAndWithoutAFailureLimit() {
        double[] gaps = IntStream.rangeClosed(1, 30)
                .mapToDouble(i -> 1000 * (Math.sqrt(i) - Math.sqrt(i - 1)) * (i % 2 == 0 ? 1.4 : 0.6))
                .toArray();
        ComponentResult result = Plants.analyse("defaults: {repair: minimal, " + STAKES + "}", gaps);
        repairMinimally(result.powerLaw(), result.policies().minimalRepair().interval(), Integer.MAX_VALUE);
        expect(result.policies().minimalRepair());
        for (int limit = 1; limit <= 4; limit++) {
            PolicyFigures figures = result.policies().failureLimits().get(limit - 1);
            repairMinimally(result.powerLaw(), figures.interval(), limit);
            expect(figures);
        }
    }

    @Test
    void reliabilityOverAMissionWithPlannedJobs() {
        ComponentResult result = analysed("repair: renewal, distribution: weibull");
        DoubleSupplier lives = lives(result);
        double interval = result.policies().age().interval();
        long survived = IntStream.range(0, CYCLES)
                .filter(trial -> DoubleStream.iterate(720, left -> left > 0, left -> left - interval)
                        .allMatch(left -> lives.getAsDouble() > Math.min(left, interval)))
                .count();
        assertThat(result.policies().age().reliability()).isCloseTo((double) survived / CYCLES, within(0.003));
    }

    private void replaceAtAge(DoubleSupplier lives, double age) {
        for (int i = 0; i < CYCLES; i++) {
            double life = lives.getAsDouble();
            running += Math.min(life, age);
            failures += life <= age ? 1 : 0;
            planned += life <= age ? 0 : 1;
        }
    }

    private void replaceInBlocks(DoubleSupplier lives, double interval) {
        for (; planned < CYCLES; planned++) {
            for (double clock = lives.getAsDouble(); clock < interval; clock += lives.getAsDouble()) {
                failures++;
            }
            running += interval;
        }
    }

    /** Failures are found by thinning: candidates come at the highest rate, and each is kept by the rate at its age. */
    private void repairMinimally(PowerLawFit process, double interval, int limit) {
        double highest = process.shape() / process.scale() * Math.pow(interval / process.scale(), process.shape() - 1);
        for (; planned < CYCLES; planned++) {
            double age = 0;
            int count = 0;
            while (count < limit && age < interval) {
                age = Math.min(interval, age - Math.log(random.nextDouble()) / highest);
                count += age < interval && random.nextDouble() < Math.pow(age / interval, process.shape() - 1) ? 1 : 0;
            }
            failures += count;
            running += age;
        }
    }

    private void expect(PolicyFigures figures) {
        double stopped = planned * PLANNED_HOURS + failures * FAILURE_HOURS;
        assertThat(figures.costRate())
                .isCloseTo((planned * PLANNED_COST + failures * FAILURE_COST) / running, withinPercentage(0.8));
        assertThat(1 - figures.availability()).isCloseTo(stopped / (running + stopped), withinPercentage(0.8));
        running = 0;
        planned = 0;
        failures = 0;
    }
}
