package andal.lifedata;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The life of a part that fails at the first of several independent modes: Λ = Λ₁ + Λ₂ + …, so R = R₁ R₂ ….
 *
 * <p>Its integrals have no closed form. They are summed once, by Gauss–Legendre over panels in ln t in which neither
 * the time nor the cumulative hazard grows much.
 */
public final class CompetingRisks implements LifeDistribution {
    private static final double[] NODES = {
        -0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526
    };
    private static final double[] WEIGHTS = {
        0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538
    };
    private static final double LAST_HAZARD = 40;
    private static final int MOST_PANELS = 400;

    private final List<LifeDistribution> modes;
    private final double[] edges;
    /** U at each edge. */
    private final double[] integrals;

    public CompetingRisks(List<LifeDistribution> modes) {
        this.modes = List.copyOf(modes);
        double[] times = new double[MOST_PANELS];
        double[] sums = new double[MOST_PANELS];
        times[0] = earliestAt(0.01) * 1e-3;
        sums[0] = nearZero(times[0]);
        int last = 0;
        double hazard = cumulativeHazard(times[0]);
        while (hazard < LAST_HAZARD && last < MOST_PANELS - 1) {
            double from = times[last];
            double allowed = hazard + Math.min(2, Math.max(1e-4, 1.5 * hazard));
            double to = from * Math.E;
            hazard = cumulativeHazard(to);
            for (int halving = 0; hazard > allowed && halving < 20; halving++) {
                to = Math.sqrt(from * to);
                hazard = cumulativeHazard(to);
            }
            times[last + 1] = to;
            sums[last + 1] = sums[last] + integral(from, to, 1);
            last++;
        }
        this.edges = Arrays.copyOf(times, last + 1);
        this.integrals = Arrays.copyOf(sums, last + 1);
    }

    public List<LifeDistribution> modes() {
        return modes;
    }

    @Override
    public double cumulativeHazard(double time) {
        double sum = 0;
        for (int i = 0; i < modes.size(); i++) {
            sum += modes.get(i).cumulativeHazard(time);
        }
        return sum;
    }

    @Override
    public double timeAtCumulativeHazard(double hazard) {
        // By then one mode alone has gathered it all; before the other time, none has gathered its equal share.
        double latest = earliestAt(hazard);
        double earliest = Math.max(earliestAt(hazard / modes.size()), latest * 1e-100);
        if (!(latest > earliest) || Double.isInfinite(latest) || cumulativeHazard(latest) <= hazard) {
            return latest;
        }
        double reach = Math.log(earliest / latest);
        return cumulativeHazard(latest * Math.exp(reach)) >= hazard
                ? earliest
                : latest * Math.exp(Search.root(u -> cumulativeHazard(latest * Math.exp(u)) - hazard, reach, 0));
    }

    @Override
    public double logDensity(double time) {
        double rate = 0;
        double hazard = 0;
        for (LifeDistribution mode : modes) {
            double own = mode.cumulativeHazard(time);
            rate += Math.exp(mode.logDensity(time) + own);
            hazard += own;
        }
        return Math.log(rate) - hazard;
    }

    @Override
    public double mean() {
        return integrals[integrals.length - 1];
    }

    @Override
    public double standardDeviation() {
        double halfSquare = edges[0] * edges[0] / 2;
        for (int i = 1; i < edges.length; i++) {
            halfSquare += integral(edges[i - 1], edges[i], 2);
        }
        return Math.sqrt(Math.max(0, 2 * halfSquare - mean() * mean()));
    }

    @Override
    public double restrictedMean(double time) {
        if (time <= edges[0]) {
            return nearZero(time);
        }
        int found = Arrays.binarySearch(edges, time);
        int panel = found >= 0 ? found : -found - 2;
        return panel == edges.length - 1 ? mean() : integrals[panel] + integral(edges[panel], time, 1);
    }

    /** That of the later life, which is what a planned job can act on. */
    @Override
    public HazardDirection hazardDirection() {
        List<HazardDirection> all =
                modes.stream().map(LifeDistribution::hazardDirection).toList();
        return List.of(HazardDirection.INCREASING, HazardDirection.RISES_THEN_FALLS, HazardDirection.DECREASING)
                .stream()
                .filter(all::contains)
                .findFirst()
                .orElse(HazardDirection.CONSTANT);
    }

    /** None of its own: each mode has its. */
    @Override
    public Map<String, Double> parameters() {
        return Map.of();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CompetingRisks risks && modes.equals(risks.modes);
    }

    @Override
    public int hashCode() {
        return modes.hashCode();
    }

    private double earliestAt(double hazard) {
        double earliest = Double.POSITIVE_INFINITY;
        for (LifeDistribution mode : modes) {
            earliest = Math.min(earliest, mode.timeAtCumulativeHazard(hazard));
        }
        return earliest;
    }

    private double nearZero(double time) {
        return time * survivalProbability(time / 2);
    }

    /** Of t^(power − 1) R(t). */
    private double integral(double from, double to, int power) {
        double half = Math.log(to / from) / 2;
        double sum = 0;
        for (int i = 0; i < NODES.length; i++) {
            double time = from * Math.exp(half * (1 + NODES[i]));
            sum += WEIGHTS[i] * (power == 1 ? time : time * time) * survivalProbability(time);
        }
        return sum * half;
    }
}
