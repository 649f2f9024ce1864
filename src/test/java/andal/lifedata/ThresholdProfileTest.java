package andal.lifedata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.plant.Estimator;
import andal.plant.Family;
import andal.testing.Plants;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The limit is a tenth of what docs/auditing.md allows a recomputed archive. */
class ThresholdProfileTest {
    @Test
    void aThresholdDoesNotTurnOnTheLastDigitsOfTheLives() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 60; i++) {
            double[] lives = Plants.draw(new Weibull(2, 1000), 60, 0, random);
            double[] nudged = Arrays.stream(lives).map(Math::nextUp).toArray();

            assertThat(threshold(nudged)).isCloseTo(threshold(lives), withinPercentage(1e-5));
        }
    }

    private static double threshold(double[] lives) {
        Estimate estimate = Estimation.estimate(Family.WEIBULL_3P, Estimator.MLE, Sample.complete(lives));
        return ((Shifted) ((Estimate.Found) estimate).distribution()).threshold();
    }
}
