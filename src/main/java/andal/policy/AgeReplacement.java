package andal.policy;

import andal.lifedata.LifeDistribution;
import java.util.OptionalDouble;

/** Replace at age T or at failure: the rate is (Cp R(T) + Cf F(T)) / U(T). */
public record AgeReplacement(LifeDistribution life) implements Policy {
    @Override
    public Frequencies frequencies(double interval) {
        double cycle = life.restrictedMean(interval);
        double hazard = life.cumulativeHazard(interval);
        return new Frequencies(Math.exp(-hazard) / cycle, -Math.expm1(-hazard) / cycle);
    }

    @Override
    public Frequencies runToFailure() {
        return new Frequencies(0, 1 / life.mean());
    }

    @Override
    public double cumulativeHazard(double age) {
        return life.cumulativeHazard(age);
    }

    @Override
    public double ageAtCumulativeHazard(double hazard) {
        return life.timeAtCumulativeHazard(hazard);
    }

    @Override
    public OptionalDouble optimum(Penalties penalties) {
        return IntervalSearch.sharpened(
                IntervalSearch.best(this, penalties, Double.POSITIVE_INFINITY),
                interval -> frequencies(interval).rate(penalties),
                age -> (penalties.failure() - penalties.planned())
                        * Math.exp(life.logDensity(age) + life.cumulativeHazard(age)));
    }
}
