package andal.forecast;

import andal.lifedata.LifeDistribution;
import andal.lifedata.Weighted;
import java.util.List;

/** How long a part lasts. */
interface Survival {
    /** For each of the further times, the chance that a part of this age lasts it. */
    double[] beyond(double age, double[] further);

    static Survival atRandom(double rate) {
        return (age, further) -> {
            double[] chances = new double[further.length];
            for (int i = 0; i < further.length; i++) {
                chances[i] = Math.exp(-rate * further[i]);
            }
            return chances;
        };
    }

    /** The curves have their own unit of time, of which {@code pace} pass in a day. */
    static Survival of(List<Weighted<LifeDistribution>> curves, double pace) {
        double total = curves.stream().mapToDouble(Weighted::weight).sum();
        return (age, further) -> {
            double[] chances = new double[further.length];
            for (Weighted<LifeDistribution> curve : curves) {
                double spent = curve.model().cumulativeHazard(age * pace);
                for (int i = 0; Double.isFinite(spent) && i < further.length; i++) {
                    chances[i] += curve.weight()
                            / total
                            * Math.exp(spent - curve.model().cumulativeHazard((age + further[i]) * pace));
                }
            }
            return chances;
        };
    }
}
