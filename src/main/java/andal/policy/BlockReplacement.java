package andal.policy;

import andal.lifedata.LifeDistribution;
import java.util.OptionalDouble;

/** Replace every T whatever the age, and at failure: the rate is (Cp + Cf H(T)) / T. Not for use by two threads at once. */
public final class BlockReplacement implements Policy {
    /** By then H has settled on its line, and the rate only creeps towards that of running to failure. */
    private static final double LONGEST_IN_MEANS = 3.9;

    private final AgeReplacement byAge;
    private final RenewalFunction renewals;

    public BlockReplacement(LifeDistribution life) {
        this.byAge = new AgeReplacement(life);
        this.renewals = new RenewalFunction(life);
    }

    @Override
    public Frequencies frequencies(double interval) {
        return new Frequencies(1 / interval, renewals.at(interval) / interval);
    }

    @Override
    public Frequencies runToFailure() {
        return byAge.runToFailure();
    }

    @Override
    public double cumulativeHazard(double age) {
        return byAge.cumulativeHazard(age);
    }

    @Override
    public double ageAtCumulativeHazard(double hazard) {
        return byAge.ageAtCumulativeHazard(hazard);
    }

    @Override
    public OptionalDouble optimum(Penalties penalties) {
        // Block replacement never costs less than age replacement, and is far dearer to compute.
        return IntervalSearch.best(byAge, penalties, Double.POSITIVE_INFINITY).isEmpty()
                ? OptionalDouble.empty()
                : IntervalSearch.best(
                        this, penalties, LONGEST_IN_MEANS * byAge.life().mean());
    }
}
