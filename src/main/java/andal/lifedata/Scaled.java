package andal.lifedata;

import java.util.Map;

/** A distribution with every life stretched by one factor, so that many can share what is computed for the one. */
public record Scaled(LifeDistribution unit, double scale) implements LifeDistribution {
    @Override
    public double cumulativeHazard(double time) {
        return unit.cumulativeHazard(time / scale);
    }

    @Override
    public double timeAtCumulativeHazard(double hazard) {
        return scale * unit.timeAtCumulativeHazard(hazard);
    }

    @Override
    public double logDensity(double time) {
        return unit.logDensity(time / scale) - Math.log(scale);
    }

    @Override
    public double mean() {
        return scale * unit.mean();
    }

    @Override
    public double standardDeviation() {
        return scale * unit.standardDeviation();
    }

    @Override
    public double restrictedMean(double time) {
        return scale * unit.restrictedMean(time / scale);
    }

    @Override
    public HazardDirection hazardDirection() {
        return unit.hazardDirection();
    }

    /** Only the factor: the others belong to the unit distribution. */
    @Override
    public Map<String, Double> parameters() {
        return Map.of("scale", scale);
    }

    @Override
    public LifeDistribution nonNegative() {
        return new Scaled(unit.nonNegative(), scale);
    }
}
