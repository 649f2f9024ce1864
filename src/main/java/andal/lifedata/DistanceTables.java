package andal.lifedata;

import andal.plant.Estimator;
import andal.plant.Family;
import andal.tables.BuiltTables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The simulations that nearly every run needs, those of the classical families under maximum likelihood, made by the build. */
final class DistanceTables {
    private DistanceTables() {}

    /** Run by the build, with the folder of the tables. */
    public static void main(String[] arguments) {
        for (DistanceNull.Key key : keys()) {
            DistanceNull simulated = DistanceNull.simulate(key);
            BuiltTables.write(
                    arguments[0],
                    name(key),
                    DoubleStream.concat(
                                    simulated.scaledKolmogorovSmirnov().statistics(),
                                    simulated.andersonDarling().statistics())
                            .toArray());
        }
    }

    private static List<DistanceNull.Key> keys() {
        return IntStream.rangeClosed(GoodnessOfFit.FEWEST_FAILURES, DistanceNull.LARGEST_LIKELIHOOD_SIZE)
                .boxed()
                .flatMap(size -> Stream.of(
                        DistanceNull.Key.of(Family.WEIBULL, Estimator.MLE, new Weibull(1, 1), size),
                        DistanceNull.Key.of(Family.EXPONENTIAL, Estimator.MLE, new Exponential(1), size),
                        DistanceNull.Key.of(Family.LOGNORMAL, Estimator.MLE, new Lognormal(0, 1), size)))
                .distinct()
                .toList();
    }

    static Optional<DistanceNull> read(DistanceNull.Key key) {
        if (!key.family().isClassical() || key.estimator() != Estimator.MLE) {
            return Optional.empty();
        }
        return BuiltTables.read(name(key))
                .map(both -> new DistanceNull(
                        new SimulatedNull(Arrays.copyOfRange(both, 0, both.length / 2)),
                        new SimulatedNull(Arrays.copyOfRange(both, both.length / 2, both.length))));
    }

    private static String name(DistanceNull.Key key) {
        return "distances-" + key.family().key() + "-" + key.size();
    }
}
