package andal.borrowing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.lifedata.LifeDistribution;
import andal.lifedata.Weibull;
import andal.lifedata.Weighted;
import andal.plant.Life;
import andal.plant.PolicyKind;
import andal.testing.Plants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values come from the distributions that the lives are drawn from, or from plain sums in the test. */
class BorrowingTest {
    private static final double YEAR = 8760;
    private static final double NO_PLAN = Double.POSITIVE_INFINITY;

    /** A negative life is a suspension. */
    private static PartRecord part(String kind, double... lives) {
        return new PartRecord(
                kind,
                Arrays.stream(lives)
                        .mapToObj(life -> new Life(Math.abs(life), life > 0, null))
                        .toList(),
                null,
                NO_PLAN);
    }

    private static List<PartRecord> kind(String name, int members, LifeDistribution truth, int failures, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> part(name, Plants.draw(truth, failures, 0, random)))
                .limit(members)
                .toList();
    }

    private static double mean(PlausibleCurves part, ToDoubleFunction<LifeDistribution> figure) {
        return part.curves().stream()
                .mapToDouble(curve -> curve.weight() * figure.applyAsDouble(curve.model()))
                .sum();
    }

    private static double rate(PlausibleCurves part) {
        return mean(part, life -> 1 / life.mean());
    }

    /** The share that fails in the first third of a mean life: 28% at random, and 3% at a shape of 3. */
    private static double earlyFailures(PlausibleCurves part) {
        return mean(part, life -> life.cumulativeProbability(life.mean() / 3));
    }

    /** The reference weighs every knot on a fine, even grid of levels, by the distributions' own formulas. */
    @Test
    void aLonePartsWeightsAreThoseOfAPlainSum() {
        double[] lives = {400, 1300, -150, 900, 700, -1900, 520, 1050};
        double total = 0;
        double rate = 0;
        double survival = 0;
        for (CurveFamily family : CurveFamily.values()) {
            for (int knot = 0; knot < family.knots(); knot++) {
                Curve curve = family.curve(knot);
                for (double logMean = 5; logMean < 10.6; logMean += 0.01) {
                    LifeDistribution life = curve.withMean(Math.exp(logMean));
                    double weight = Mix.USUAL.curves[curve.knot()] * Math.exp(life.logLikelihood(Plants.sample(lives)));
                    total += weight;
                    rate += weight * Math.exp(-logMean);
                    survival += weight * life.survivalProbability(500);
                }
            }
        }
        PlausibleCurves found = Borrowing.alone(part("A", lives), YEAR);
        assertThat(rate(found)).isCloseTo(rate / total, withinPercentage(0.5));
        assertThat(mean(found, life -> life.survivalProbability(500))).isCloseTo(survival / total, within(0.004));
    }

    /** The shapes lie between knots. The tolerances are three standard errors. */
    @ParameterizedTest
    @CsvSource({"100, 2.2", "3000, 3.9", "100000, 1.62"})
    void theGridIsFineEnoughForALongRecord(int failures, double shape) {
        Weibull truth = new Weibull(shape, 1000);
        PlausibleCurves found = Borrowing.alone(kind("A", 1, truth, failures, 3).get(0), YEAR);
        double error = 1 / (shape * Math.sqrt(failures));
        assertThat(rate(found)).isCloseTo(1 / truth.mean(), withinPercentage(300 * error));
        assertThat(mean(found, life -> life.cumulativeProbability(truth.quantile(0.1))))
                .isCloseTo(0.1, within(0.9 / Math.sqrt(failures)));
        double centre = mean(found, life -> Math.log(life.mean()));
        assertThat(Math.sqrt(mean(found, life -> Math.pow(Math.log(life.mean()) - centre, 2))))
                .isBetween(0.7 * error, 1.5 * error);
    }

    @Test
    void likePartsShowAWearThatThreeFailuresCannot() {
        List<PartRecord> belts = new ArrayList<>(kind("Belt", 15, new Weibull(3, 1000), 3, 1));
        belts.add(part("Belt", 400, 900, 1350));
        assertThat(earlyFailures(Borrowing.alone(belts.get(15), YEAR))).isGreaterThan(0.1);
        PlausibleCurves borrowed = Borrowing.among(belts, YEAR).get(15);
        assertThat(earlyFailures(borrowed)).isLessThan(0.06);
        assertThat(borrowed.chanceAlike()).isGreaterThan(0.95);
    }

    @Test
    void aMemberWhoseDataDisagreeKeepsToItsOwn() {
        List<PartRecord> belts = new ArrayList<>(kind("Belt", 15, new Weibull(3, 1000), 6, 1));
        belts.addAll(kind("Belt", 1, new Weibull(0.8, 30), 30, 2));
        List<PlausibleCurves> found = Borrowing.among(belts, YEAR);
        assertThat(found.get(15).chanceAlike()).isLessThan(0.01);
        assertThat(rate(found.get(15))).isCloseTo(rate(Borrowing.alone(belts.get(15), YEAR)), withinPercentage(1));
        assertThat(found.get(0).chanceAlike()).isGreaterThan(0.95);
    }

    /** Half fail at random and half wear out, all with a mean life of about 1,000. */
    @Test
    void partsOfOneLevelWithDifferentCurvesAreNotForcedOntoOne() {
        List<PartRecord> belts = new ArrayList<>(kind("Belt", 40, new Weibull(1, 1000), 8, 1));
        belts.addAll(kind("Belt", 40, new Weibull(3, 1120), 8, 2));
        List<PlausibleCurves> found = Borrowing.among(belts, YEAR);
        assertThat(found.stream()
                        .limit(40)
                        .mapToDouble(BorrowingTest::earlyFailures)
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.2);
        assertThat(found.stream()
                        .skip(40)
                        .mapToDouble(BorrowingTest::earlyFailures)
                        .average()
                        .orElseThrow())
                .isLessThan(0.08);
    }

    @Test
    void eachMemberKeepsItsOwnLevel() {
        List<PartRecord> belts = IntStream.range(0, 12)
                .mapToObj(i -> kind("Belt", 1, new Weibull(3, 600 * Math.exp(0.1 * i)), 10, i)
                        .get(0))
                .toList();
        List<PlausibleCurves> found = Borrowing.among(belts, YEAR);
        assertThat(rate(found.get(0)) / rate(found.get(11))).isBetween(2.2, 3.6);
    }

    @Test
    void aPlantOfRandomFailuresTeachesALonePartToExpectThem() {
        PartRecord lucky = part("Lucky", 500, 900, 1400, 700, 2100);
        List<PartRecord> plant = new ArrayList<>(List.of(lucky));
        IntStream.range(0, 40).forEach(i -> plant.addAll(kind("Part " + i, 3, new Weibull(1, 1000), 8, i)));
        assertThat(earlyFailures(Borrowing.alone(lucky, YEAR))).isLessThan(0.14);
        assertThat(earlyFailures(Borrowing.among(plant, YEAR).get(0))).isGreaterThan(0.24);
    }

    @Test
    void thousandsOfMembersAgreeOnTheTruth() {
        Weibull truth = new Weibull(2.05, 1000);
        PlausibleCurves first =
                Borrowing.among(kind("Valve", 1200, truth, 2, 5), YEAR).get(0);
        assertThat(rate(first)).isCloseTo(1 / truth.mean(), withinPercentage(7));
        assertThat(earlyFailures(first)).isCloseTo(truth.cumulativeProbability(truth.mean() / 3), within(0.02));
    }

    /** Parts that came under observation at age 900 and are taken for new would give a shape far above 2. */
    @Test
    void partsThatWereOldAtTheStartAreTruncated() {
        Weibull truth = new Weibull(2, 1000);
        List<Life> lives = Arrays.stream(Plants.draw(truth, 3000, 0, new SplittableRandom(4)))
                .filter(life -> life > 500)
                .mapToObj(life -> new Life(life, true, null, 500, null))
                .toList();
        assertThat(rate(Borrowing.alone(new PartRecord("A", lives, null, NO_PLAN), YEAR)))
                .isCloseTo(1 / truth.mean(), withinPercentage(8));
    }

    /** Plays a long history under each plan, opens a log on it at many moments, and counts how the first stretch ends. */
    @ParameterizedTest
    @ValueSource(strings = {"RUN_TO_FAILURE", "AGE"})
    void theOpeningStretchHasTheChanceThatASimulationGives(PolicyKind policy) {
        Weibull truth = new Weibull(2.05, 1000);
        double interval = policy == PolicyKind.AGE ? 800 : NO_PLAN;
        double failingBetween = 0;
        double time = 0;
        for (double life : Plants.draw(truth, 200_000, 0, new SplittableRandom(6))) {
            time += Math.min(life, interval);
            failingBetween += life < interval ? Math.max(0, Math.min(life, 310) - 290) : 0;
        }
        PartRecord part = new PartRecord("A", List.of(), new PartRecord.Opening(300, true, policy, interval), interval);
        double likelihood = Math.exp(new LogLikelihood(part).at(CurveFamily.WEIBULL.curve(9), Math.log(truth.mean())));
        // The likelihood is a density in ln t, over a floor of 0.02.
        assertThat((likelihood - 0.02) / 300).isCloseTo(failingBetween / time / 20, withinPercentage(1.5));
    }

    @Property(seed = "13", tries = 15)
    void neitherTheOrderOfThePartsNorTheUnitOfTimeMatters(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.6, max = 8) double shape,
            @ForAll @IntRange(min = 1, max = 40) int failures) {
        List<PartRecord> parts = Stream.of("A", "B", "C")
                .flatMap(name -> kind(name, 3, new Weibull(shape, 1000), failures, seed + name.charAt(0)).stream())
                .toList();
        List<PartRecord> inDays = new ArrayList<>(parts.stream()
                .map(part -> part(
                        (String) part.kind(),
                        part.lives().stream()
                                .mapToDouble(life -> life.duration() / 24)
                                .toArray()))
                .toList());
        Collections.reverse(inDays);
        List<PlausibleCurves> one = Borrowing.among(parts, YEAR);
        List<PlausibleCurves> other = Borrowing.among(inDays, YEAR / 24);
        for (int i = 0; i < parts.size(); i++) {
            assertThat(one.get(i).curves().stream()
                            .mapToDouble(Weighted::weight)
                            .sum())
                    .isCloseTo(1, within(1e-9));
            assertThat(rate(other.get(parts.size() - 1 - i)) / 24).isCloseTo(rate(one.get(i)), withinPercentage(1e-4));
        }
    }
}
