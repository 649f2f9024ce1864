package andal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.lifedata.Gamma;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Lognormal;
import andal.lifedata.Normal;
import andal.lifedata.Sample;
import andal.lifedata.Weibull;
import andal.plant.PolicyKind;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class OptimumTest {
    @Provide
    Arbitrary<LifeDistribution> lives() {
        return Arbitraries.oneOf(
                Arbitraries.doubles().between(0.5, 8).map(shape -> new Weibull(shape, 1000)),
                Arbitraries.doubles().between(0.1, 1.5).map(sigma -> new Lognormal(6, sigma)),
                Arbitraries.doubles().between(0.7, 9).map(shape -> new Gamma(shape, 100)),
                Arbitraries.doubles().between(20, 600).map(sigma -> new Normal(1000, sigma).nonNegative()));
    }

    /** The reference is the root of the first-order condition h(T) U(T) − F(T) = Cp / (Cf − Cp), by SciPy. */
    @Test
    void theTextbookAgeOptimum() {
        assertThat(new AgeReplacement(new Weibull(2.5, 1000))
                        .optimum(new Penalties(1, 5))
                        .orElseThrow())
                .isCloseTo(493.04696, within(2e-5));
        assertThat(new AgeReplacement(new Weibull(1, 1000)).optimum(new Penalties(1, 5)))
                .isEmpty();
    }

    @Test
    void aLognormalsValleyThatLosesToRunningToFailureIsNoOptimum() {
        AgeReplacement policy = new AgeReplacement(new Lognormal(0, 1));
        Penalties costs = new Penalties(1, 10);
        DoubleUnaryOperator ratio = interval ->
                policy.frequencies(interval).rate(costs) / policy.runToFailure().rate(costs);
        // From SciPy's quad.
        assertThat(DoubleStream.of(0.2, 0.4, 1).map(ratio).toArray())
                .containsExactly(new double[] {1.2436, 1.1549, 1.1907}, within(1e-4));
        assertThat(policy.optimum(costs)).isEmpty();
    }

    @Property(seed = "4", tries = 150)
    void anOptimumBeatsItsNeighboursAndRunningToFailureAndNoneIsMissed(
            @ForAll("lives") LifeDistribution life,
            @ForAll @DoubleRange(min = 1.1, max = 200) double failureCost,
            @ForAll boolean block) {
        Penalties costs = new Penalties(1, failureCost);
        Policy policy = block ? new BlockReplacement(life) : new AgeReplacement(life);
        DoubleUnaryOperator rate = interval -> policy.frequencies(interval).rate(costs);
        OptionalDouble optimum = policy.optimum(costs);
        double best = optimum.isPresent()
                ? rate.applyAsDouble(optimum.getAsDouble())
                : policy.runToFailure().rate(costs);
        optimum.ifPresent(interval -> assertThat(best)
                .isLessThan(policy.runToFailure().rate(costs))
                .isLessThanOrEqualTo(rate.applyAsDouble(0.99 * interval))
                .isLessThanOrEqualTo(rate.applyAsDouble(1.01 * interval)));
        assertThat(IntStream.range(1, 100)
                        .mapToDouble(percent -> rate.applyAsDouble(life.quantile(percent / 100.0)))
                        .min()
                        .orElseThrow())
                .isGreaterThan(best * (1 - 1e-8));
    }

    @Property(seed = "5", tries = 150)
    void ageReplacementNeverCostsMoreThanBlock(
            @ForAll("lives") LifeDistribution life, @ForAll @DoubleRange(min = 1.1, max = 200) double failureCost) {
        Penalties costs = new Penalties(1, failureCost);
        ToDoubleFunction<Policy> least = policy -> policy.optimum(costs).stream()
                .mapToObj(policy::frequencies)
                .findFirst()
                .orElse(policy.runToFailure())
                .rate(costs);
        assertThat(least.applyAsDouble(new AgeReplacement(life)))
                .isLessThanOrEqualTo(least.applyAsDouble(new BlockReplacement(life)) * (1 + 1e-9));
    }

    /** A gamma of shape 2 has H(t) = t/2 − 1/4 + exp(−2t)/4 (Cox, Renewal Theory, 1962). */
    @Property(seed = "6", tries = 100)
    void theRenewalEquationHasItsKnownSolution(@ForAll @DoubleRange(min = 0.01, max = 200) double time) {
        assertThat(new RenewalFunction(new Gamma(2, 1)).at(time))
                .isCloseTo(time / 2 + Math.expm1(-2 * time) / 4, withinPercentage(0.1));
    }

    @Property(seed = "7", tries = 100)
    void theTabulatedRateIsTheExactOne(
            @ForAll("lives") LifeDistribution life,
            @ForAll @DoubleRange(min = 5, max = 9000) double interval,
            @ForAll boolean block) {
        Penalties costs = new Penalties(1, 8);
        Policy exact = block ? new BlockReplacement(life) : new AgeReplacement(life);
        assertThat(RateCurve.of(block ? PolicyKind.BLOCK : PolicyKind.AGE, life)
                        .rate(interval, Math.log(interval), costs))
                .isCloseTo(exact.frequencies(interval).rate(costs), withinPercentage(0.1));
    }

    /** By hand: S = 400, 700, 900, 1000 over i/4 + 1/4 gives 800, 933, 900, 800. */
    @Test
    void totalTimeOnTestPicksTheBestRatio() {
        TotalTimeOnTest plot = new TotalTimeOnTest(Sample.complete(100, 200, 300, 400));
        assertThat(plot.optimum(new Penalties(1, 5)).orElseThrow().interval()).isEqualTo(200);
        assertThat(plot.optimum(new Penalties(4, 5))).isEmpty();
    }
}
