package andal.benchmark;

import andal.lifedata.Candidates;
import andal.lifedata.Exponential;
import andal.lifedata.Fit;
import andal.lifedata.Gamma;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Lognormal;
import andal.lifedata.Normal;
import andal.lifedata.Pooling;
import andal.lifedata.Sample;
import andal.lifedata.Shifted;
import andal.lifedata.TestResult;
import andal.lifedata.Weibull;
import andal.plant.Estimator;
import andal.plant.Family;
import andal.plant.Life;
import andal.repairable.FailureAges;
import andal.repairable.PowerLawFit;
import andal.repairable.ShapeEvidence;
import andal.repairable.Trend;
import andal.testing.Plants;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How often each test rejects a true model at the 5% level. Arguments choose the rows whose names contain one of them. */
public final class Calibration {
    private static final int[] SIZES = {5, 10, 20, 50, 200};
    private static final int SAMPLES = 4000;

    /** Draws a sample with so many failures and returns its test, or null where there is none. */
    public interface Experiment {
        TestResult run(int failures, SplittableRandom random);
    }

    private Calibration() {}

    public static void main(String[] arguments) {
        System.out.println("| Test, by failures | "
                + Arrays.stream(SIZES).mapToObj(Integer::toString).collect(Collectors.joining(" | ")) + " |\n|---|"
                + "---|".repeat(SIZES.length));
        Map<String, Experiment> experiments = new LinkedHashMap<>();
        for (Family family : Family.values()) {
            for (double suspended : new double[] {0, 0.3}) {
                String label = family.key() + (suspended == 0 ? "" : ", suspensions");
                experiments.put("A–D, " + label, fitTest(family, suspended, Fit::andersonDarling));
                experiments.put("K–S, " + label, fitTest(family, suspended, Fit::kolmogorovSmirnov));
            }
        }
        experiments.put("Bartlett", fitTest(Family.EXPONENTIAL, 0, Fit::bartlett));
        experiments.put("Mann", fitTest(Family.WEIBULL, 0, Fit::mann));
        experiments.putAll(processTests());
        experiments.putAll(CalibrationOnLogs.experiments());
        experiments
                .keySet()
                .removeIf(
                        name -> arguments.length > 0 && Arrays.stream(arguments).noneMatch(name::contains));
        experiments.entrySet().parallelStream()
                .map(experiment -> "| " + experiment.getKey() + " | "
                        + Arrays.stream(SIZES)
                                .mapToObj(size -> String.format(
                                        Locale.ROOT, "%.1f", 100 * rejections(experiment.getValue(), size, SAMPLES)))
                                .collect(Collectors.joining(" | "))
                        + " |")
                .forEachOrdered(System.out::println);
    }

    public static double rejections(Experiment experiment, int failures, int samples) {
        SplittableRandom random = new SplittableRandom(failures);
        return Stream.generate(() -> experiment.run(failures, random))
                .limit(samples)
                .filter(Objects::nonNull)
                .mapToInt(test -> test.pValue() < 0.05 ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    public static Experiment fitTest(Family family, double suspended, Function<Fit, TestResult> test) {
        return (failures, random) ->
                test(family, Plants.sample(Plants.draw(truth(family), failures, suspended, random)), test);
    }

    static TestResult test(Family family, Sample sample, Function<Fit, TestResult> test) {
        Fit fit = Candidates.fit(sample, List.of(family), Estimator.MLE)
                .tested(sample)
                .fits()
                .get(family);
        return fit == null ? null : test.apply(fit);
    }

    static LifeDistribution truth(Family family) {
        return switch (family) {
            case WEIBULL -> new Weibull(1.7, 1000);
            case LOGNORMAL -> new Lognormal(6, 0.8);
            case NORMAL -> new Normal(1000, 150);
            case EXPONENTIAL -> new Exponential(0.001);
            case GAMMA -> new Gamma(2.5, 400);
            case WEIBULL_3P -> new Shifted(new Weibull(2.2, 1000), 500);
            case LOGNORMAL_3P -> new Shifted(new Lognormal(6, 0.6), 300);
            case EXPONENTIAL_2P -> new Shifted(new Exponential(0.001), 300);
        };
    }

    public static Map<String, Experiment> processTests() {
        Map<String, Experiment> tests = new LinkedHashMap<>();
        tests.put(
                "Laplace", (n, random) -> Trend.of(poisson(n, 1, random), 0.05).laplace());
        tests.put(
                "MIL-HDBK-189",
                (n, random) -> Trend.of(poisson(n, 1, random), 0.05).milHdbk189());
        tests.put(
                "Lewis–Robinson",
                (n, random) -> Trend.of(poisson(n, 1, random), 0.05).lewisRobinson());
        tests.put(
                "Lewis–Robinson, Weibull gaps",
                (n, random) -> Trend.of(ages(Plants.draw(new Weibull(2.5, 100), n, 0, random)), 0.05)
                        .lewisRobinson());
        tests.put("Cramér–von Mises", (n, random) -> {
            FailureAges ages = poisson(n, 1.5, random);
            return PowerLawFit.of(ages, ShapeEvidence.of(ages)).cramerVonMises();
        });
        for (int units : new int[] {2, 4}) {
            tests.put(
                    "Equal shapes, " + units + " units",
                    (n, random) ->
                            ShapeEvidence.equalShapes(Stream.generate(() -> ShapeEvidence.of(poisson(n, 1.5, random)))
                                    .limit(units)
                                    .toList()));
        }
        for (double suspended : new double[] {0, 0.3}) {
            tests.put("Pooling 3 members" + (suspended == 0 ? "" : ", suspensions"), (n, random) -> {
                List<double[]> members = Stream.generate(
                                () -> Plants.draw(new Weibull(1.7, 1000), n, suspended, random))
                        .limit(3)
                        .toList();
                return Pooling.test(
                        members.stream().map(Plants::sample).toList(),
                        Plants.sample(
                                members.stream().flatMapToDouble(Arrays::stream).toArray()));
            });
        }
        return tests;
    }

    /** A power-law process with so many failures in a fixed time: ordered uniform variables, raised to 1 / shape. */
    static FailureAges poisson(int failures, double shape, SplittableRandom random) {
        double[] ages = random.doubles(failures)
                .map(uniform -> 1000 * Math.pow(uniform, 1 / shape))
                .sorted()
                .toArray();
        return ages(IntStream.rangeClosed(0, failures)
                .mapToDouble(i -> i == failures ? ages[i - 1] - 1000 : ages[i] - (i == 0 ? 0 : ages[i - 1]))
                .toArray());
    }

    private static FailureAges ages(double[] lives) {
        return FailureAges.of(Arrays.stream(lives)
                .mapToObj(life -> new Life(Math.abs(life), life > 0, null))
                .toList());
    }
}
