package andal.lifedata;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** R(t) = exp(−(t / scale)^shape). */
public record Weibull(double shape, double scale) implements LifeDistribution {
    private static final double LONGEST_SERIES = 25;
    private static final double LAST_DIGIT = 1e-17;

    @Override
    public double cumulativeHazard(double time) {
        return Math.pow(time / scale, shape);
    }

    @Override
    public double timeAtCumulativeHazard(double hazard) {
        return scale * Math.pow(hazard, 1 / shape);
    }

    @Override
    public double logDensity(double time) {
        double z = shape * Math.log(time / scale);
        return Math.log(shape / time) + z - Math.exp(z);
    }

    @Override
    public double mean() {
        return scale * Math.exp(LogGamma.value(1 + 1 / shape));
    }

    @Override
    public double standardDeviation() {
        return mean()
                * Math.sqrt(Math.max(0, Math.expm1(LogGamma.value(1 + 2 / shape) - 2 * LogGamma.value(1 + 1 / shape))));
    }

    /** U(t) = t R(t) Σ Λⁿ / ((a + 1) … (a + n)) with a = 1 / shape, which needs no gamma function while Λ is moderate. */
    @Override
    public double restrictedMean(double time) {
        double hazard = cumulativeHazard(time);
        if (!(hazard < LONGEST_SERIES)) {
            return hazard > 1e6 ? mean() : mean() * RegularizedGamma.P.value(1 / shape, hazard);
        }
        double sum = 1;
        double divisor = 1 / shape;
        for (double term = 1; term > LAST_DIGIT * sum; sum += term) {
            term *= hazard / ++divisor;
        }
        return time * (Math.exp(-hazard) * sum);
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
