package andal.repairable;

import andal.lifedata.PlausibleLives;
import andal.lifedata.Search;
import andal.lifedata.Tails;
import andal.lifedata.TestResult;
import andal.lifedata.Weighted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that one unit's ages, or a fleet's, say about the power law's shape.
 *
 * @param late the units whose observation began at an age above zero
 */
public record ShapeEvidence(int failures, int informative, double logSum, List<LateStart> late) {
    /** Outside these, failures are bunched in a way that no wear explains, and the formulas overflow. */
    private static final double LEAST_SHAPE = 0.03;

    private static final double GREATEST_SHAPE = 30;
    private static final int SHAPES = 41;
    private static final int LEVELS = 15;

    /** Failures that could be seen only from an age S on, so that their ln(T / tᵢ) are at most the width ln(T / S). */
    public record LateStart(int failures, double width) {
        /** Nearly equal widths are taken together, so that a fleet of any size has few. */
        private long group() {
            return Math.round(20 * Math.log(width));
        }

        private LateStart plus(LateStart other) {
            int both = failures + other.failures;
            return new LateStart(both, (failures * width + other.failures * other.width) / both);
        }
    }

    public ShapeEvidence(int failures, int informative, double logSum) {
        this(failures, informative, logSum, List.of());
    }

    public static ShapeEvidence of(FailureAges ages) {
        return new ShapeEvidence(
                ages.failures(),
                ages.informative(),
                ages.logSum(),
                ages.start() > 0 && ages.failures() > 0
                        ? List.of(new LateStart(ages.failures(), Math.log(ages.end() / ages.start())))
                        : List.of());
    }

    public ShapeEvidence plus(ShapeEvidence other) {
        Map<Long, LateStart> grouped = new TreeMap<>();
        Stream.concat(late.stream(), other.late.stream())
                .forEach(unit -> grouped.merge(unit.group(), unit, LateStart::plus));
        return new ShapeEvidence(
                failures + other.failures,
                informative + other.informative,
                logSum + other.logSum,
                List.copyOf(grouped.values()));
    }

    /** The maximum-likelihood estimate: n / Σ ln(T / tᵢ) if every unit was seen from new. */
    public double shape() {
        if (late.isEmpty()) {
            return failures / logSum;
        }
        DoubleUnaryOperator score = shape -> failures / shape
                - logSum
                - late.stream()
                        .mapToDouble(unit -> unit.failures * unit.width / Math.expm1(shape * unit.width))
                        .sum();
        if (score.applyAsDouble(LEAST_SHAPE) <= 0) {
            return LEAST_SHAPE;
        }
        return score.applyAsDouble(GREATEST_SHAPE) >= 0
                ? GREATEST_SHAPE
                : Search.root(score, LEAST_SHAPE, GREATEST_SHAPE);
    }

    public boolean isUsable() {
        return failures >= 2 && shape() > LEAST_SHAPE && shape() < GREATEST_SHAPE;
    }

    /**
     * Tests whether units share a shape: by the F ratio for two, and by the likelihood ratio with Bartlett's correction
     * for more. With a late start it is the plain likelihood ratio. Null where fewer than two units say anything.
     */
    public static @Nullable TestResult equalShapes(List<ShapeEvidence> units) {
        List<ShapeEvidence> telling = units.stream()
                .filter(unit -> unit.informative > 0 && unit.logSum > 0)
                .toList();
        if (telling.size() < 2) {
            return null;
        }
        ShapeEvidence all = telling.stream().reduce(ShapeEvidence::plus).orElseThrow();
        if (!all.late.isEmpty()) {
            double shared = all.shape();
            double gain = telling.stream()
                    .mapToDouble(unit -> unit.logLikelihood(unit.shape()) - unit.logLikelihood(shared))
                    .sum();
            return new TestResult(2 * gain, Tails.chiSquaredUpper(2 * gain, telling.size() - 1));
        }
        if (telling.size() == 2) {
            ShapeEvidence first = telling.get(0);
            ShapeEvidence second = telling.get(1);
            double ratio = first.meanLog() / second.meanLog();
            return new TestResult(
                    ratio, Tails.twoSided(Tails.fUpper(ratio, 2.0 * first.informative, 2.0 * second.informative)));
        }
        double ratio = 2
                * telling.stream()
                        .mapToDouble(unit -> unit.informative * Math.log(all.meanLog() / unit.meanLog()))
                        .sum();
        double reciprocals =
                telling.stream().mapToDouble(unit -> 1.0 / unit.informative).sum() - 1.0 / all.informative;
        double statistic = ratio / (1 + reciprocals / (6.0 * (telling.size() - 1)));
        return new TestResult(statistic, Tails.chiSquaredUpper(statistic, telling.size() - 1));
    }

    /**
     * The processes that a unit's ages cannot rule out. The likelihood splits into a factor for the shape, which a fleet
     * shares, and one for the failures expected by the unit's present age, so the grid is laid over their logarithms.
     */
    public List<Weighted<PowerLaw>> plausibleProcesses(FailureAges unit) {
        int own = unit.failures();
        List<Weighted<PowerLaw>> points = new ArrayList<>();
        for (Weighted<Double> shape : weightedShapes()) {
            PlausibleLives.offsets(LEVELS, 1 / Math.sqrt(own))
                    .forEach(level -> points.add(new Weighted<>(
                            unit.expecting(shape.model(), own * Math.exp(level)),
                            shape.weight() + own * (level - Math.exp(level)))));
        }
        return Weighted.normalise(points);
    }

    /** A grid on which every shape is as likely as any other before the ages are seen. */
    double[] plausibleShapes() {
        return weightedShapes().stream().mapToDouble(Weighted::model).distinct().toArray();
    }

    /** With the logarithms of their weights. */
    private List<Weighted<Double>> weightedShapes() {
        return late.isEmpty() ? shapesFromNew() : shapesAfterLateStart();
    }

    private List<Weighted<Double>> shapesFromNew() {
        int power = Math.max(1, Math.min(informative, failures - 1));
        return PlausibleLives.offsets(SHAPES, 1 / Math.sqrt(power))
                .mapToObj(offset -> new Weighted<>(
                        Math.max(LEAST_SHAPE, Math.min(GREATEST_SHAPE, power / logSum * Math.exp(offset))),
                        power * (offset - Math.exp(offset))))
                .toList();
    }

    /** Even in the shape itself, since a short stretch of ages cannot tell one small shape from another. */
    private List<Weighted<Double>> shapesAfterLateStart() {
        double best = shape();
        double information = failures / (best * best)
                - late.stream()
                        .mapToDouble(
                                unit -> unit.failures * Math.pow(unit.width / 2 / Math.sinh(best * unit.width / 2), 2))
                        .sum();
        double reach = 5 / Math.sqrt(Math.max(information, 1e-6));
        double low = Math.max(LEAST_SHAPE, best - reach);
        double high = Math.min(GREATEST_SHAPE, best + reach);
        return IntStream.range(0, SHAPES)
                .mapToDouble(i -> low + (high - low) * (i + 0.5) / SHAPES)
                .mapToObj(shape -> new Weighted<>(shape, logLikelihood(shape)))
                .toList();
    }

    private double logLikelihood(double shape) {
        return failures * Math.log(shape)
                - shape * logSum
                - late.stream()
                        .mapToDouble(unit -> unit.failures * Math.log(-Math.expm1(-shape * unit.width)))
                        .sum();
    }

    private double meanLog() {
        return logSum / informative;
    }
}
