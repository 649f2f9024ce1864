package andal.lifedata;

import java.util.Map;

/** R(t) = exp(−rate t): failures at random, whatever the age. */
public record Exponential(double rate) implements LifeDistribution {
    @Override
    public double cumulativeHazard(double time) {
        return rate * time;
    }

    @Override
    public double timeAtCumulativeHazard(double hazard) {
        return hazard / rate;
    }

    @Override
    public double logDensity(double time) {
        return Math.log(rate) - rate * time;
    }

    @Override
    public double mean() {
        return 1 / rate;
    }

    @Override
    public double standardDeviation() {
        return 1 / rate;
    }

    @Override
    public double restrictedMean(double time) {
        return cumulativeProbability(time) / rate;
    }

    @Override
    public HazardDirection hazardDirection() {
        return HazardDirection.CONSTANT;
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of("rate", rate);
    }
}
