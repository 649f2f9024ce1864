package andal.repairable;

import andal.lifedata.SimulatedNull;
import andal.lifedata.TestResult;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tests the fit of the power law; a large value rejects it. It is no test of trend. */
final class CramerVonMises {
    private static final int FEWEST_AGES = 3;
    private static final int SAMPLES = 4000;
    private static final int LARGEST_SIZE = 80;
    private static final Map<Integer, SimulatedNull> SIMULATED = new ConcurrentHashMap<>();

    private CramerVonMises() {}

    static @Nullable TestResult test(FailureAges ages) {
        int m = ages.informative();
        if (m < FEWEST_AGES || ages.logSum() <= 0) {
            return null;
        }
        double[] logs = new double[m];
        Arrays.setAll(logs, i -> Math.log(ages.end() / ages.age(i)));
        if (ages.start() > 0) {
            // The share of the fit's failures that come after the start and by each age is itself a power law's age.
            double shape = ShapeEvidence.of(ages).shape();
            double unseen = Math.pow(ages.start() / ages.end(), shape);
            Arrays.setAll(logs, i -> Math.log((1 - unseen) / (Math.exp(-shape * logs[i]) - unseen)));
        }
        double statistic = statistic(logs);
        return new TestResult(
                statistic,
                SIMULATED
                        .computeIfAbsent(SimulatedNull.referenceSize(m, LARGEST_SIZE), CramerVonMises::simulate)
                        .upperTail(statistic));
    }

    /** From ln(T / tᵢ), earliest failure first. */
    private static double statistic(double[] logs) {
        int m = logs.length;
        double sum = 0;
        for (double log : logs) {
            sum += log;
        }
        double unbiasedShape = (m - 1) / sum;
        double statistic = 1.0 / (12.0 * m);
        for (int i = 0; i < m; i++) {
            double gap = Math.exp(-unbiasedShape * logs[i]) - (2.0 * i + 1) / (2.0 * m);
            statistic += gap * gap;
        }
        return statistic;
    }

    /** Under any power law the ln(T / tᵢ) are ordered exponential variables, and the statistic ignores their scale. */
    private static SimulatedNull simulate(int size) {
        SplittableRandom random = new SplittableRandom(SimulatedNull.SEED);
        double[] statistics = new double[SAMPLES];
        double[] logs = new double[size];
        for (int i = 0; i < SAMPLES; i++) {
            double log = 0;
            for (int j = size - 1; j >= 0; j--) {
                log -= Math.log(1 - random.nextDouble()) / (j + 1);
                logs[j] = log;
            }
            statistics[i] = statistic(logs);
        }
        return new SimulatedNull(statistics);
    }
}
