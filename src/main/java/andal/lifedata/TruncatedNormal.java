package andal.lifedata;

import java.util.Map;

/** A normal distribution, given that the life is positive. */
public record TruncatedNormal(Normal whole) implements LifeDistribution {
    @Override
    public double cumulativeHazard(double time) {
        return whole.cumulativeHazard(time) - whole.cumulativeHazard(0);
    }

    @Override
    public double timeAtCumulativeHazard(double hazard) {
        return Math.max(0, whole.timeAtCumulativeHazard(hazard + whole.cumulativeHazard(0)));
    }

    @Override
    public double logDensity(double time) {
        return whole.logDensity(time) + whole.cumulativeHazard(0);
    }

    @Override
    public double mean() {
        return whole.mu() + whole.sigma() * standardHazardAtZero();
    }

    @Override
    public double standardDeviation() {
        double hazard = standardHazardAtZero();
        return whole.sigma() * Math.sqrt(1 - hazard * (hazard + whole.mu() / whole.sigma()));
    }

    @Override
    public double restrictedMean(double time) {
        // The closed form is a difference of two nearly equal terms at such small ages.
        return time < 1e-7 * whole.sigma()
                ? time * survivalProbability(time / 2)
                : whole.restrictedMean(time) / whole.survivalProbability(0);
    }

    @Override
    public HazardDirection hazardDirection() {
        return HazardDirection.INCREASING;
    }

    @Override
    public Map<String, Double> parameters() {
        return whole.parameters();
    }

    private double standardHazardAtZero() {
        return whole.sigma() * Math.exp(logDensity(0));
    }
}
