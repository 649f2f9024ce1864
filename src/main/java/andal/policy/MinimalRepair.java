package andal.policy;

import andal.repairable.PowerLaw;
import java.util.OptionalDouble;

/**
 * Repair each failure to as bad as old, and replace every T: the rate is (Cp + Cf W(T)) / T.
 *
 * @param year the operating year: with no replacement there is no steady rate, so the coming year's stands for it
 */
public record MinimalRepair(PowerLaw process, double presentAge, double year) implements Policy {
    private static final double MOST_FAILURES = 1e100;

    @Override
    public Frequencies frequencies(double interval) {
        return new Frequencies(1 / interval, cumulativeHazard(interval) / interval);
    }

    @Override
    public Frequencies runToFailure() {
        return new Frequencies(0, failuresWithin(year) / year);
    }

    @Override
    public double unplannedReliability(double time) {
        return Math.exp(-failuresWithin(time));
    }

    @Override
    public double cumulativeHazard(double age) {
        return Math.min(MOST_FAILURES, process.expectedFailures(age));
    }

    @Override
    public double ageAtCumulativeHazard(double hazard) {
        return process.ageAt(hazard);
    }

    @Override
    public OptionalDouble optimum(Penalties penalties) {
        if (process.shape() <= 1 || penalties.planned() <= 0 || penalties.failure() <= 0) {
            return OptionalDouble.empty();
        }
        double interval = process.ageAt(penalties.planned() / (penalties.failure() * (process.shape() - 1)));
        boolean wins = frequencies(interval).rate(penalties) < runToFailure().rate(penalties) * (1 - MARGIN);
        return wins ? OptionalDouble.of(interval) : OptionalDouble.empty();
    }

    /** Expected from the present age on. */
    public double failuresWithin(double time) {
        return Math.min(
                MOST_FAILURES,
                process.expectedFailures(presentAge) * Math.expm1(process.shape() * Math.log1p(time / presentAge)));
    }
}
