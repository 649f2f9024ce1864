package andal.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.plant.ComponentId;
import andal.plant.FailureMode;
import andal.plant.Objective;
import andal.plant.SourceRow;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningTest {
    private static FailureMode mode(boolean evident, boolean safety, boolean outage, boolean detectable) {
        return new FailureMode(
                new ComponentId("M", "a"),
                "",
                "Breaks",
                "",
                "",
                8,
                null,
                3,
                evident,
                safety,
                outage,
                detectable,
                new SourceRow("rcm.csv", 2));
    }

    @ParameterizedTest
    @CsvSource({
        "true, true, true, A",
        "true, false, true, B",
        "true, false, false, C",
        "false, true, false, D/A",
        "false, false, true, D/B",
        "false, false, false, D/C"
    })
    void theLogicTree(boolean evident, boolean safety, boolean outage, String category) {
        assertThat(ModeAssessment.of(
                                mode(evident, safety, outage, false),
                                new ModeAssessment.Evidence(0, null, null, null),
                                0.05)
                        .category())
                .isEqualTo(category);
    }

    @ParameterizedTest
    @CsvSource({
        "true, 500, false, true, CONDITION_DIRECTED, 70",
        "false, 500, false, true, TIME_DIRECTED, 500",
        "false, , false, true, FAILURE_FINDING, 100",
        "false, , true, false, RUN_TO_FAILURE, ",
        "false, , true, true, REDESIGN, "
    })
    void theTaskAndItsInterval(
            boolean detectable, Double planned, boolean evident, boolean safety, Task task, Double interval) {
        ModeAssessment assessment = ModeAssessment.of(
                mode(evident, safety, true, detectable), new ModeAssessment.Evidence(1.5, planned, 70.0, 1000.0), 0.05);
        assertThat(assessment.task()).isEqualTo(task);
        assertThat(assessment.interval()).isEqualTo(interval);
        assertThat(assessment.rpn()).isEqualTo(8 * 5 * 3);
    }

    @Test
    void theComponentThatCrossesEightyPercentIsTheLastCriticalOne() {
        Function<double[], List<Boolean>> critical = values -> Pareto.rank(IntStream.range(0, values.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> new ComponentId("M", "c" + i), i -> values[i])))
                .stream()
                .map(Pareto.Entry::critical)
                .toList();
        assertThat(critical.apply(new double[] {5, 50, 20, 25, 0})).containsExactly(true, true, true, false);
        assertThat(critical.apply(new double[] {50, 30, 20})).containsExactly(true, true, false);
    }

    /** From scipy.stats.poisson.ppf(0.95, demand). */
    @ParameterizedTest
    @CsvSource({"0.05, 0", "0.5, 2", "3, 6", "20, 28"})
    void theStockCoversTheLeadTime(double demand, int stock) {
        assertThat(Stock.level(demand * 365 / 30, 30.0)).isEqualTo(stock);
    }

    /** By hand: a base of half the first limit costs 0.02 + 1 / 1.5 + 1, and the limit itself 2.01. */
    @Property(seed = "13", tries = 200)
    void halfTheReliabilityLimitIsABaseInAnyUnitOfTime(@ForAll long seed) {
        double unit = Math.exp(10 * new Random(seed).nextDouble());
        Function<Double, List<Integer>> multiples = scale -> new Grouping(
                        List.of(
                                new Grouping.Job("a", scale, scale, interval -> 0.01 * scale / interval),
                                new Grouping.Job("b", 1.5 * scale, 1.5 * scale, interval -> scale / interval),
                                new Grouping.Job("c", scale, scale, interval -> scale / interval)),
                        0)
                .best("M", Objective.COST, 1).members().stream()
                        .map(StopGroup.Member::multiple)
                        .toList();
        assertThat(multiples.apply(unit)).containsExactly(1, 3, 2);
    }

    @Property(seed = "12", tries = 25)
    void groupingMatchesExhaustiveSearch(@ForAll long seed, @ForAll boolean withSetup, @ForAll boolean limited) {
        Random random = new Random(seed);
        double setup = withSetup ? 3 * random.nextDouble() : 0;
        List<Grouping.Job> jobs = IntStream.range(0, 3)
                .mapToObj(i -> {
                    double best = 100 + 300 * random.nextDouble();
                    double weight = 0.5 + random.nextDouble();
                    return new Grouping.Job(
                            "c" + i,
                            best,
                            limited && i == 0 ? best : Double.POSITIVE_INFINITY,
                            interval -> weight * (1 / interval + interval / (best * best)));
                })
                .toList();
        double least = Double.POSITIVE_INFINITY;
        for (double base = 30; base < 1000; base *= 1.0005) {
            for (int code = 0; code < 8 * 8 * 8; code++) {
                int[] multiples = {code % 8 + 1, code / 8 % 8 + 1, code / 64 + 1};
                if ((multiples[0] == 1 || multiples[1] == 1 || multiples[2] == 1)
                        && multiples[0] * base <= jobs.get(0).longest()) {
                    double rate = setup / base;
                    for (int i = 0; i < 3; i++) {
                        rate += jobs.get(i).rate().applyAsDouble(multiples[i] * base);
                    }
                    least = Math.min(least, rate);
                }
            }
        }
        StopGroup group = new Grouping(jobs, setup).best("M", Objective.COST, 1);
        assertThat(group.yearlyAfter() + setup / group.baseInterval())
                .isLessThanOrEqualTo(least * (1 + 1e-9))
                .isCloseTo(least, withinPercentage(0.05));
        assertThat(group.members().get(0).interval())
                .isLessThanOrEqualTo(jobs.get(0).longest());
    }
}
