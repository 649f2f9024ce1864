package andal.lifedata;

import static org.assertj.core.api.Assertions.assertThat;

import andal.lifedata.DistanceNull.Key;
import andal.plant.Estimator;
import andal.plant.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistanceTablesTest {
    /** The expected numbers are those of a run without tables. GoodnessOfFitTest holds both to their level. */
    @ParameterizedTest
    @CsvSource({"WEIBULL,3", "WEIBULL,29", "EXPONENTIAL,15", "EXPONENTIAL,5000", "LOGNORMAL,16", "NORMAL,7"})
    void aTableHoldsWhatARunWouldSimulate(Family family, int size) {
        Key key = Key.of(family, Estimator.MLE, fitted(family), size);
        DistanceNull simulated = DistanceNull.simulate(key);
        DistanceNull read = DistanceTables.read(key).orElseThrow();
        assertThat(read.andersonDarling().statistics().toArray())
                .containsExactly(simulated.andersonDarling().statistics().toArray());
        assertThat(read.scaledKolmogorovSmirnov().statistics().toArray())
                .containsExactly(
                        simulated.scaledKolmogorovSmirnov().statistics().toArray());
    }

    @ParameterizedTest
    @CsvSource({"WEIBULL", "EXPONENTIAL", "LOGNORMAL", "NORMAL"})
    void everySampleThatCanBeTestedHasOne(Family family) {
        for (int size = 3; size < 200; size++) {
            assertThat(DistanceTables.read(Key.of(family, Estimator.MLE, fitted(family), size)))
                    .as("size %d", size)
                    .isPresent();
        }
    }

    @Test
    void anotherEstimatorOrFamilyNeverGetsOne() {
        assertThat(DistanceTables.read(Key.of(Family.WEIBULL, Estimator.RANK_REGRESSION, new Weibull(2, 100), 10)))
                .isEmpty();
        assertThat(DistanceTables.read(Key.of(Family.GAMMA, Estimator.MLE, new Gamma(2, 100), 10)))
                .isEmpty();
    }

    private static LifeDistribution fitted(Family family) {
        return ((Estimate.Found) Estimation.estimate(family, Estimator.MLE, Sample.complete(90, 140, 300)))
                .distribution();
    }
}
