package andal.analysis.advice;

import andal.analysis.result.Evidence;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Sample;
import andal.lifedata.Weighted;
import andal.policy.Expectation;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a component's figures and advice rest on. Not for use by two threads at once.
 *
 * @param shown gives the figures
 * @param plausible gives the chances; it differs only where a fit is pinned, and is costly then
 * @param horizon the age beyond which no curve is trusted; infinite where the data reach far enough
 * @param rejected whether its model's own test rejects it
 */
record Grounds(Belief belief, Expectation shown, Supplier<Expectation> plausible, double horizon, boolean rejected) {
    /** No advice goes beyond this many times the oldest age seen, or the present interval: about double. */
    static final double REACH = 2.1;
    /** A fitted mean life this many times the oldest age seen is no figure at all. */
    private static final double ABSURD = 100;

    boolean isAveraged() {
        return belief.source() != Evidence.Source.SELECTED_FIT;
    }

    Support support() {
        return belief.support();
    }

    double reach() {
        return REACH * support().oldestAge();
    }

    /** A fit's textbook figures, unless they would rest on a tail far beyond its lives. */
    static Expectation ofFit(LifeDistribution fit, Sample sample) {
        return Expectation.ofLives(List.of(new Weighted<>(fit, 1)), horizon(fit, sample));
    }

    static double horizon(LifeDistribution fit, Sample sample) {
        double oldest = sample.time(sample.size() - 1);
        return fit.mean() < ABSURD * oldest ? Double.POSITIVE_INFINITY : REACH * oldest;
    }
}
