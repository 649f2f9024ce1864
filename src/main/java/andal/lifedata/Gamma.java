package andal.lifedata;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The density is proportional to t^(shape − 1) exp(−t / scale). */
public record Gamma(double shape, double scale) implements LifeDistribution {
    @Override
    public double cumulativeHazard(double time) {
        double x = time / scale;
        if (x < shape) {
            return -Math.log1p(-RegularizedGamma.P.value(shape, x));
        }
        double survival = RegularizedGamma.Q.value(shape, x);
        // Where the survival probability underflows, its leading asymptotic term takes over.
        return survival > 1e-300
                ? -Math.log(survival)
                : x - shape * Math.log(x) + Math.log(x - shape + 1) + LogGamma.value(shape);
    }

    @Override
    public double timeAtCumulativeHazard(double hazard) {
        double side = hazard > cumulativeHazard(mean()) ? 1 : -1;
        double logRatio = Search.crossing(
                        u -> side * (hazard - cumulativeHazard(mean() * Math.exp(u))), 0, side / Math.sqrt(shape), 600)
                .orElse(side * 600);
        return mean() * Math.exp(logRatio);
    }

    @Override
    public double logDensity(double time) {
        double x = time / scale;
        return shape * Math.log(x) - x - LogGamma.value(shape) - Math.log(time);
    }

    @Override
    public double mean() {
        return shape * scale;
    }

    @Override
    public double standardDeviation() {
        return Math.sqrt(shape) * scale;
    }

    @Override
    public double restrictedMean(double time) {
        return mean() * RegularizedGamma.P.value(shape + 1, time / scale)
                + time * RegularizedGamma.Q.value(shape, time / scale);
    }

    @Override
    public HazardDirection hazardDirection() {
        return HazardDirection.ofShape(shape);
    }

    @Override
    public Map<String, Double> parameters() {
        return new TreeMap<>(Map.of("shape", shape, "scale", scale));
    }
}
