package andal.lifedata;

import java.util.Map;
import java.util.TreeMap;

/** A distribution that starts at a threshold, before which nothing fails. */
public record Shifted(LifeDistribution base, double threshold) implements LifeDistribution {
    @Override
    public double cumulativeHazard(double time) {
        return time <= threshold ? 0 : base.cumulativeHazard(time - threshold);
    }

    @Override
    public double timeAtCumulativeHazard(double hazard) {
        return threshold + base.timeAtCumulativeHazard(hazard);
    }

    @Override
    public double logDensity(double time) {
        return time < threshold ? Double.NEGATIVE_INFINITY : base.logDensity(time - threshold);
    }

    @Override
    public double mean() {
        return threshold + base.mean();
    }

    @Override
    public double standardDeviation() {
        return base.standardDeviation();
    }

    @Override
    public double restrictedMean(double time) {
        return time <= threshold ? time : threshold + base.restrictedMean(time - threshold);
    }

    @Override
    public HazardDirection hazardDirection() {
        return base.hazardDirection();
    }

    @Override
    public Map<String, Double> parameters() {
        Map<String, Double> parameters = new TreeMap<>(base.parameters());
        parameters.put("threshold", threshold);
        return parameters;
    }
}
