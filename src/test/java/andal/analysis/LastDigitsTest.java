package andal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.lifedata.Weibull;
import andal.policy.FailureLimit;
import andal.policy.MinimalRepair;
import andal.policy.Penalties;
import andal.repairable.PowerLaw;
import andal.testing.Plants;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Another processor rounds differently, as a nudge to the lives does. The limit is the one part in a million of docs/auditing.md. */
class LastDigitsTest {
    @ParameterizedTest
    @CsvSource({
        "policy: age, 150",
        "policy: block, 20",
        "min-reliability: 0.8, 20",
        "distribution: gamma, 5",
        "distribution: weibull-3p, 10"
    })
    void theProposedIntervalDoesNotTurnOnThem(String setting, int samples) {
        String job = "defaults: {repair: renewal, preventive-cost: 1, failure-cost: 8, " + setting + "}";
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < samples; i++) {
            double[] lives = Plants.draw(new Weibull(3, 1000), 40, 0, random);
            double[] nudged = Arrays.stream(lives).map(Math::nextUp).toArray();

            assertThat(interval(job, nudged)).isCloseTo(interval(job, lives), withinPercentage(1e-4));
        }
    }

    /** Barely wearing, so that the best interval is almost never reached and its rate is flat to many digits. */
    @ParameterizedTest
    @ValueSource(doubles = {1.02, 1.025, 1.03, 1.04, 1.05, 1.06})
    void norDoesAFlatOptimumUnderAFailureLimit(double shape) {
        Penalties penalties = new Penalties(1, 5);
        DoubleUnaryOperator optimum =
                scale -> new FailureLimit(new MinimalRepair(new PowerLaw(shape, scale), 1e9, 8760), 2)
                                .optimum(penalties)
                                .orElseThrow()
                        / scale;

        assertThat(optimum.applyAsDouble(1000)).isCloseTo(optimum.applyAsDouble(777), withinPercentage(1e-6));
    }

    private static double interval(String job, double[] lives) {
        return Plants.analyse(job, lives).proposed().figures().interval();
    }
}
