package andal.lifedata;

import andal.plant.Estimator;
import andal.plant.Family;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What the two distances look like when the family is right and its parameters are estimated.
 *
 * <p>For the classical families this depends on the sample's size alone, so one simulation serves every component.
 * For the others it also depends on the shape, which is rounded for the same reason.
 */
record DistanceNull(SimulatedNull scaledKolmogorovSmirnov, SimulatedNull andersonDarling) {
    private static final int CLASSICAL_SAMPLES = 4000;
    private static final int OPTIONAL_SAMPLES = 1500;
    static final int LARGEST_LIKELIHOOD_SIZE = 80;
    /** The regression estimators settle more slowly. */
    private static final int LARGEST_REGRESSION_SIZE = 640;

    private static final Map<Key, DistanceNull> SIMULATED = new ConcurrentHashMap<>();

    /** What one simulation serves. */
    record Key(Family family, Estimator estimator, LifeDistribution truth, int size) {
        static Key of(Family family, Estimator estimator, LifeDistribution fitted, int size) {
            int reference = SimulatedNull.referenceSize(
                    size, estimator == Estimator.MLE ? LARGEST_LIKELIHOOD_SIZE : LARGEST_REGRESSION_SIZE);
            // A normal sample is the logarithm of a lognormal one, and has the same distances.
            return new Key(
                    family == Family.NORMAL ? Family.LOGNORMAL : family, estimator, standardised(fitted), reference);
        }
    }

    static DistanceNull of(Family family, Estimator estimator, LifeDistribution fitted, int size) {
        return SIMULATED.computeIfAbsent(
                Key.of(family, estimator, fitted, size),
                key -> DistanceTables.read(key).orElseGet(() -> simulate(key)));
    }

    /** √n D with its first-order correction, which is nearly free of n. */
    static double scaled(double kolmogorovSmirnov, int size) {
        return Math.sqrt(size) * kolmogorovSmirnov + 0.2 / Math.sqrt(size);
    }

    private static LifeDistribution standardised(LifeDistribution fitted) {
        if (fitted instanceof Gamma gamma) {
            return new Gamma(rounded(gamma.shape(), 0.2, 20), 1);
        }
        if (fitted instanceof Shifted shifted && shifted.base() instanceof Weibull base) {
            return new Shifted(
                    new Weibull(rounded(base.shape(), 1.2, 10), 1),
                    rounded(shifted.threshold() / base.scale(), 0.1, 3));
        }
        if (fitted instanceof Shifted shifted && shifted.base() instanceof Lognormal base) {
            return new Shifted(
                    new Lognormal(0, rounded(base.sigma(), 0.1, 1.5)),
                    rounded(shifted.threshold() / Math.exp(base.mu()), 0.1, 3));
        }
        return fitted instanceof Weibull || fitted instanceof Exponential ? new Exponential(1) : new Lognormal(0, 1);
    }

    private static double rounded(double value, double least, double greatest) {
        return Math.exp(Math.rint(2 * Math.log(Math.min(Math.max(value, least), greatest))) / 2);
    }

    static DistanceNull simulate(Key key) {
        int samples = key.family().isClassical() ? CLASSICAL_SAMPLES : OPTIONAL_SAMPLES;
        SplittableRandom random = new SplittableRandom(SimulatedNull.SEED);
        double[][] draws = new double[samples][key.size()];
        for (double[] draw : draws) {
            for (int j = 0; j < draw.length; j++) {
                draw[j] = random.nextDouble();
            }
        }
        // The other cores are likely to be waiting for this very simulation.
        List<Distances> found = Arrays.stream(draws)
                .parallel()
                .map(draw -> distances(key, draw))
                .filter(Objects::nonNull)
                .toList();
        return new DistanceNull(
                new SimulatedNull(found.stream()
                        .mapToDouble(each -> scaled(each.kolmogorovSmirnov(), key.size()))
                        .toArray()),
                new SimulatedNull(
                        found.stream().mapToDouble(Distances::andersonDarling).toArray()));
    }

    /** From uniform numbers. Null without a fit, since a real sample is tested only if it has one. */
    private static @Nullable Distances distances(Key key, double[] draw) {
        double[] times = new double[draw.length];
        double hazard = 0;
        for (int j = 0; j < times.length; j++) {
            hazard -= Math.log(1 - draw[j]) / (times.length - j);
            times[j] = key.truth().timeAtCumulativeHazard(hazard);
        }
        Sample sample = Sample.complete(times);
        return Estimation.estimate(key.family(), key.estimator(), sample) instanceof Estimate.Found found
                ? Distances.between(found.distribution(), sample)
                : null;
    }
}
