package andal.policy;

import andal.lifedata.LifeDistribution;
import java.util.OptionalDouble;

/**
 * Age replacement as many plant spreadsheets compute it. They take the mean age at failure as MTTF / F(T), which makes
 * the cycle (T + Tp) R + MTTF + Tf F, longer than any real one.
 *
 * @param stops the downtimes, in the unit of the lives
 */
public record WorksheetFormula(LifeDistribution life, Penalties stops) {
    /** What the worksheet claims per unit of time. */
    public double claimedRate(double interval, Penalties penalties) {
        double survival = life.survivalProbability(interval);
        double cycle = (interval + stops.planned()) * survival + life.mean() + stops.failure() * (1 - survival);
        return (penalties.planned() * survival + penalties.failure() * (1 - survival)) / cycle;
    }

    public OptionalDouble optimum(Penalties penalties) {
        return IntervalSearch.best(
                interval -> claimedRate(interval, penalties),
                new AgeReplacement(life),
                0,
                Double.POSITIVE_INFINITY,
                penalties.failure() / (life.mean() + stops.failure()));
    }
}
