package andal.lifedata;

import java.util.Map;
import java.util.TreeMap;

/** The normal distribution as fitted, which puts some lives below zero. */
public record Normal(double mu, double sigma) implements LifeDistribution {
    @Override
    public double cumulativeHazard(double time) {
        return StandardNormal.cumulativeHazard((time - mu) / sigma);
    }

    @Override
    public double timeAtCumulativeHazard(double hazard) {
        return mu + sigma * StandardNormal.atCumulativeHazard(hazard);
    }

    @Override
    public double logDensity(double time) {
        return StandardNormal.logDensity((time - mu) / sigma) - Math.log(sigma);
    }

    @Override
    public double mean() {
        return mu;
    }

    @Override
    public double standardDeviation() {
        return sigma;
    }

    @Override
    public double restrictedMean(double time) {
        // Below the mean, t less the integral of F loses no digits; above it, the tails' difference does not.
        if (time < mu) {
            return time
                    - sigma * (StandardNormal.meanExcess((mu - time) / sigma) - StandardNormal.meanExcess(mu / sigma));
        }
        return sigma * (StandardNormal.meanExcess(-mu / sigma) - StandardNormal.meanExcess((time - mu) / sigma));
    }

    @Override
    public HazardDirection hazardDirection() {
        return HazardDirection.INCREASING;
    }

    @Override
    public Map<String, Double> parameters() {
        return new TreeMap<>(Map.of("mu", mu, "sigma", sigma));
    }

    @Override
    public LifeDistribution nonNegative() {
        return new TruncatedNormal(this);
    }
}
