package andal.lifedata;

import andal.plant.Family;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** The distribution of a life. Times are not negative. */
public sealed interface LifeDistribution
        permits Weibull, Lognormal, Normal, TruncatedNormal, Exponential, Gamma, Shifted, CompetingRisks, Scaled {
    /** Λ(t) = −ln R(t). */
    double cumulativeHazard(double time);

    /** The inverse of {@link #cumulativeHazard}. */
    double timeAtCumulativeHazard(double hazard);

    double logDensity(double time);

    double mean();

    double standardDeviation();

    /** U(t), the integral of R from 0 to t: the mean life of a part that is removed at age t. */
    double restrictedMean(double time);

    HazardDirection hazardDirection();

    /** By the names that {@code results.json} uses. */
    Map<String, Double> parameters();

    /** The same distribution with no mass below zero, as policies need it. */
    default LifeDistribution nonNegative() {
        return this;
    }

    default double survivalProbability(double time) {
        return Math.exp(-cumulativeHazard(time));
    }

    default double cumulativeProbability(double time) {
        return Chances.atHazard(cumulativeHazard(time));
    }

    default double quantile(double probability) {
        return timeAtCumulativeHazard(-Math.log1p(-probability));
    }

    default double logLikelihood(Sample sample) {
        double sum = 0;
        for (int i = 0; i < sample.size(); i++) {
            sum += sample.failed(i) ? logDensity(sample.time(i)) : -cumulativeHazard(sample.time(i));
        }
        for (int i = 0; i < sample.lateEntries(); i++) {
            sum += cumulativeHazard(sample.entry(i));
        }
        return sum;
    }

    /** The inverse of {@link #parameters}. */
    static LifeDistribution of(Family family, Map<String, Double> parameters) {
        ToDoubleFunction<String> value = name -> Objects.requireNonNull(parameters.get(name), name);
        return switch (family) {
            case WEIBULL -> new Weibull(value.applyAsDouble("shape"), value.applyAsDouble("scale"));
            case LOGNORMAL -> new Lognormal(value.applyAsDouble("mu"), value.applyAsDouble("sigma"));
            case NORMAL -> new Normal(value.applyAsDouble("mu"), value.applyAsDouble("sigma"));
            case EXPONENTIAL -> new Exponential(value.applyAsDouble("rate"));
            case GAMMA -> new Gamma(value.applyAsDouble("shape"), value.applyAsDouble("scale"));
            case WEIBULL_3P, LOGNORMAL_3P, EXPONENTIAL_2P ->
                new Shifted(of(family.unshifted(), parameters), value.applyAsDouble("threshold"));
        };
    }
}
