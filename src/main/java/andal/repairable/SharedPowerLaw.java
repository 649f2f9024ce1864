package andal.repairable;

import andal.lifedata.PlausibleLives;
import andal.lifedata.Weighted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * Like units under minimal repair: one shape, and levels that scatter about the fleet's as far as their counts show.
 *
 * <p>A unit's expected failures are z λ (t / τ)^β, with z a gamma variable of mean 1, so its count is negative binomial.
 * A unit that was merely unlucky is thereby drawn towards the others, and one without a failure still gets a curve. The
 * work is linear in the units, and nothing is random.
 */
public final class SharedPowerLaw {
    /** Coefficients of variation of z, each as likely as the others beforehand. */
    private static final double[] SCATTERS = {0.05, 0.2, 0.35, 0.5, 0.75, 1, 1.5};

    private static final int FLEET_LEVELS = 9;
    private static final int UNIT_LEVELS = 15;
    private static final int NEWTON_STEPS = 8;

    private final double referenceAge;
    private final Map<Double, List<Weighted<Cell>>> byShape;

    /** A point of the grid: β, the gamma's shape k, and λ. */
    private record Cell(double shape, double k, double level) {}

    /** The evidence must be the sum of the units', and usable. */
    public SharedPowerLaw(List<FailureAges> units, ShapeEvidence evidence) {
        this.referenceAge = units.stream().mapToDouble(FailureAges::end).max().orElseThrow();
        int[] counts = units.stream().mapToInt(FailureAges::failures).toArray();
        double logAges = units.stream()
                .flatMapToDouble(FailureAges::ages)
                .map(age -> Math.log(age / referenceAge))
                .sum();
        List<Weighted<Cell>> grid = new ArrayList<>();
        for (double scatter : SCATTERS) {
            double k = 1 / (scatter * scatter);
            double ofCounts = IntStream.of(counts)
                    .mapToDouble(n -> LogGamma.value(k + n) - LogGamma.value(k) - n * Math.log(k))
                    .sum();
            for (double shape : evidence.plausibleShapes()) {
                double[] exposures = units.stream()
                        .mapToDouble(unit -> exposure(unit, shape))
                        .toArray();
                double ofAges = evidence.failures() * Math.log(shape) + shape * logAges;
                addLevels(
                        grid,
                        new Cell(shape, k, evidence.failures() / sum(exposures)),
                        counts,
                        exposures,
                        ofCounts + ofAges);
            }
        }
        this.byShape = Weighted.normalise(grid).stream()
                .collect(Collectors.groupingBy(cell -> cell.model().shape(), TreeMap::new, Collectors.toList()));
    }

    /** The processes that one of the units may follow, with weights that sum to one. */
    public List<Weighted<PowerLaw>> plausibleProcesses(FailureAges unit) {
        List<Weighted<PowerLaw>> points = new ArrayList<>();
        byShape.forEach((shape, ofShape) -> addProcesses(points, unit, shape, ofShape));
        return Weighted.normalise(points);
    }

    /** In each cell the unit's level is a gamma variable. One gamma with their mean and variance stands for them all. */
    private void addProcesses(
            List<Weighted<PowerLaw>> points, FailureAges unit, double shape, List<Weighted<Cell>> ofShape) {
        double exposure = exposure(unit, shape);
        double weight = 0;
        double first = 0;
        double second = 0;
        for (Weighted<Cell> cell : ofShape) {
            double events = cell.model().k() + unit.failures();
            double mean = events / (cell.model().k() / cell.model().level() + exposure);
            weight += cell.weight();
            first += cell.weight() * mean;
            second += cell.weight() * mean * mean * (1 + 1 / events);
        }
        double mean = first / weight;
        double events = 1 / (second / weight / (mean * mean) - 1);
        double[] offsets = PlausibleLives.offsets(UNIT_LEVELS, Math.min(1, 1 / Math.sqrt(events)))
                .toArray();
        double[] shares = Arrays.stream(offsets)
                .map(offset -> Math.exp(events * (offset - Math.expm1(offset))))
                .toArray();
        for (int i = 0; i < offsets.length; i++) {
            points.add(new Weighted<>(
                    PowerLaw.through(shape, referenceAge, mean * Math.exp(offsets[i])),
                    Math.log(weight * shares[i] / sum(shares))));
        }
    }

    /** Lays λ about its best value for a shape and a scatter, starting from the cell's. */
    private static void addLevels(
            List<Weighted<Cell>> grid, Cell start, int[] counts, double[] exposures, double logWeight) {
        double k = start.k();
        double best = start.level();
        double information = 0;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double score = 0;
            information = 0;
            for (int i = 0; i < counts.length; i++) {
                double expected = best * exposures[i];
                score += k * (counts[i] - expected) / (k + expected);
                information += k * expected * (k + counts[i]) / ((k + expected) * (k + expected));
            }
            best *= Math.exp(Math.max(-1, Math.min(1, score / information)));
        }
        double error = 1 / Math.sqrt(information);
        for (double offset : PlausibleLives.offsets(FLEET_LEVELS, error).toArray()) {
            double level = best * Math.exp(offset);
            double logLevel = Math.log(level);
            double value = logWeight + Math.log(error);
            for (int i = 0; i < counts.length; i++) {
                value += counts[i] * logLevel - (k + counts[i]) * Math.log(1 + level * exposures[i] / k);
            }
            grid.add(new Weighted<>(new Cell(start.shape(), k, level), value));
        }
    }

    private double exposure(FailureAges unit, double shape) {
        return Math.pow(unit.end() / referenceAge, shape) - Math.pow(unit.start() / referenceAge, shape);
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
