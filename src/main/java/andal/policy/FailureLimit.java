package andal.policy;

import andal.repairable.PowerLaw;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Minimal repair, with replacement at T or at the Nth failure, whichever comes first. */
public record FailureLimit(MinimalRepair repair, int limit) implements Policy {
    @Override
    public Frequencies frequencies(double interval) {
        PowerLaw process = repair.process();
        double expected = Math.min(repair.cumulativeHazard(interval), 1e6);
        double power = 1 / process.shape();
        double failures = 0;
        double cycle = 0;
        for (int j = 0; j < limit; j++) {
            // The chance of more than j failures, and the integral of the chance of exactly j.
            failures += RegularizedGamma.P.value(j + 1, expected);
            cycle += process.scale()
                    * power
                    * GammaRatio.value(j + power, j + 1)
                    * RegularizedGamma.P.value(j + power, expected);
        }
        return new Frequencies(1 / cycle, failures / cycle);
    }

    @Override
    public Frequencies runToFailure() {
        return repair.runToFailure();
    }

    @Override
    public double cumulativeHazard(double age) {
        return repair.cumulativeHazard(age);
    }

    @Override
    public double ageAtCumulativeHazard(double hazard) {
        return repair.ageAtCumulativeHazard(hazard);
    }

    @Override
    public OptionalDouble optimum(Penalties penalties) {
        if (repair.process().shape() <= 1 || penalties.planned() <= 0) {
            return OptionalDouble.empty();
        }
        double toBeat = runToFailure().rate(penalties);
        DoubleUnaryOperator rate = interval -> frequencies(interval).rate(penalties);
        return IntervalSearch.sharpened(
                IntervalSearch.best(rate, this, 0, Double.POSITIVE_INFINITY, toBeat),
                rate,
                age -> penalties.failure() * repair.process().rateOfOccurrence(age));
    }
}
