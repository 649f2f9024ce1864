package andal.policy;

import andal.lifedata.LifeDistribution;
import andal.lifedata.Lognormal;
import andal.lifedata.Weibull;
import andal.plant.PolicyKind;

/** A policy's rate against its interval, under one plausible model. */
public sealed interface RateCurve {
    /** The logarithm is passed in because one interval is tried on a thousand curves. */
    double rate(double interval, double logInterval, Penalties penalties);

    double runToFailure(Penalties penalties);

    Frequencies frequencies(double interval, double logInterval);

    static RateCurve of(Policy policy) {
        return new Exact(policy);
    }

    static RateCurve of(PolicyKind kind, LifeDistribution life) {
        if (life instanceof Weibull weibull) {
            return new Scaled(RateTable.of(kind, new Weibull(weibull.shape(), 1)), Math.log(weibull.scale()));
        }
        if (life instanceof Lognormal lognormal) {
            return new Scaled(RateTable.of(kind, new Lognormal(0, lognormal.sigma())), lognormal.mu());
        }
        if (life instanceof andal.lifedata.Scaled scaled) {
            return new Scaled(RateTable.of(kind, scaled.unit()), Math.log(scaled.scale()));
        }
        return new Exact(kind == PolicyKind.BLOCK ? new BlockReplacement(life) : new AgeReplacement(life));
    }

    /** Computed from the policy's formula. */
    record Exact(Policy policy) implements RateCurve {
        @Override
        public double rate(double interval, double logInterval, Penalties penalties) {
            return policy.frequencies(interval).rate(penalties);
        }

        @Override
        public double runToFailure(Penalties penalties) {
            return policy.runToFailure().rate(penalties);
        }

        @Override
        public Frequencies frequencies(double interval, double logInterval) {
            return policy.frequencies(interval);
        }
    }

    /** Read from the table of its shape. */
    final class Scaled implements RateCurve {
        private final RateTable table;
        private final double logScale;

        private Scaled(RateTable table, double logScale) {
            this.table = table;
            this.logScale = logScale;
        }

        @Override
        public double rate(double interval, double logInterval, Penalties penalties) {
            return frequencies(interval, logInterval).rate(penalties);
        }

        @Override
        public Frequencies frequencies(double interval, double logInterval) {
            return table.frequencies(logInterval - logScale, interval);
        }

        @Override
        public double runToFailure(Penalties penalties) {
            return penalties.failure() * table.failuresPerTime() * Math.exp(-logScale);
        }
    }
}
