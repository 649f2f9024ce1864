package andal.lifedata;

import java.util.Map;
import java.util.TreeMap;

/** ln t is normal with mean mu and deviation sigma. */
public record Lognormal(double mu, double sigma) implements LifeDistribution {
    @Override
    public double cumulativeHazard(double time) {
        return StandardNormal.cumulativeHazard(standardise(time));
    }

    @Override
    public double timeAtCumulativeHazard(double hazard) {
        return Math.exp(mu + sigma * StandardNormal.atCumulativeHazard(hazard));
    }

    @Override
    public double logDensity(double time) {
        return StandardNormal.logDensity(standardise(time)) - Math.log(sigma * time);
    }

    @Override
    public double mean() {
        return Math.exp(mu + sigma * sigma / 2);
    }

    @Override
    public double standardDeviation() {
        return mean() * Math.sqrt(Math.expm1(sigma * sigma));
    }

    @Override
    public double restrictedMean(double time) {
        double z = standardise(time);
        return mean() * StandardNormal.survivalProbability(sigma - z) + time * StandardNormal.survivalProbability(z);
    }

    @Override
    public HazardDirection hazardDirection() {
        return HazardDirection.RISES_THEN_FALLS;
    }

    @Override
    public Map<String, Double> parameters() {
        return new TreeMap<>(Map.of("mu", mu, "sigma", sigma));
    }

    private double standardise(double time) {
        return (Math.log(time) - mu) / sigma;
    }
}
