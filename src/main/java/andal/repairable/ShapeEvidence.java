package andal.repairable;

import andal.lifedata.PlausibleLives;
import andal.lifedata.Tails;
import andal.lifedata.TestResult;
import andal.lifedata.Weighted;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that one unit's ages, or a fleet's, say about the power law's shape. */
public record ShapeEvidence(int failures, int informative, double logSum) {
    /** Outside these, failures are bunched in a way that no wear explains, and the formulas overflow. */
    private static final double LEAST_SHAPE = 0.03;

    private static final double GREATEST_SHAPE = 30;
    private static final int SHAPES = 41;
    private static final int LEVELS = 15;

    public static ShapeEvidence of(FailureAges ages) {
        return new ShapeEvidence(ages.failures(), ages.informative(), ages.logSum());
    }

    public ShapeEvidence plus(ShapeEvidence other) {
        return new ShapeEvidence(failures + other.failures, informative + other.informative, logSum + other.logSum);
    }

    /** The maximum-likelihood estimate, n / Σ ln(T / tᵢ). */
    public double shape() {
        return failures / logSum;
    }

    public boolean isUsable() {
        return failures >= 2 && shape() > LEAST_SHAPE && shape() < GREATEST_SHAPE;
    }

    /**
     * Tests whether units share a shape: by the F ratio for two, and by the likelihood ratio with Bartlett's correction
     * for more. Null where fewer than two units say anything.
     */
    public static @Nullable TestResult equalShapes(List<ShapeEvidence> units) {
        List<ShapeEvidence> telling = units.stream()
                .filter(unit -> unit.informative > 0 && unit.logSum > 0)
                .toList();
        if (telling.size() < 2) {
            return null;
        }
        if (telling.size() == 2) {
            ShapeEvidence first = telling.get(0);
            ShapeEvidence second = telling.get(1);
            double ratio = first.meanLog() / second.meanLog();
            return new TestResult(
                    ratio, Tails.twoSided(Tails.fUpper(ratio, 2.0 * first.informative, 2.0 * second.informative)));
        }
        ShapeEvidence all = telling.stream().reduce(ShapeEvidence::plus).orElseThrow();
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
        int power = Math.max(1, Math.min(informative, failures - 1));
        int own = unit.failures();
        List<Weighted<PowerLaw>> points = new ArrayList<>();
        PlausibleLives.offsets(SHAPES, 1 / Math.sqrt(power)).forEach(shapeOffset -> {
            double shape = Math.max(LEAST_SHAPE, Math.min(GREATEST_SHAPE, power / logSum * Math.exp(shapeOffset)));
            PlausibleLives.offsets(LEVELS, 1 / Math.sqrt(own))
                    .forEach(level -> points.add(new Weighted<>(
                            PowerLaw.through(shape, unit.end(), own * Math.exp(level)),
                            power * (shapeOffset - Math.exp(shapeOffset)) + own * (level - Math.exp(level)))));
        });
        return Weighted.normalise(points);
    }

    private double meanLog() {
        return logSum / informative;
    }
}
