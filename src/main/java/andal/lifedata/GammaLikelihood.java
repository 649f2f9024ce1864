package andal.lifedata;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Digamma;

/** The censored log-likelihood of a gamma, over the logarithms of its parameters. */
final class GammaLikelihood {
    private static final double TOLERANCE = 1e-9;
    private static final double LEAST_LOG_SHAPE = -7;
    private static final double GREATEST_LOG_SHAPE = 14;

    private final Sample sample;
    private final double logExponentialMean;

    GammaLikelihood(Sample sample) {
        this.sample = sample;
        this.logExponentialMean = Math.log(sample.totalTime() / sample.failures());
    }

    Estimate maximum() {
        double logShape = sample.isComplete()
                ? completeLogShape()
                : Search.minimum(s -> -bestAtShape(s).y(), LEAST_LOG_SHAPE, GREATEST_LOG_SHAPE, TOLERANCE)
                        .x();
        if (logShape < LEAST_LOG_SHAPE + 0.01 || logShape > GREATEST_LOG_SHAPE - 0.01) {
            return new Estimate.Missing(NoFit.DIVERGED);
        }
        return new Estimate.Found(
                new Gamma(Math.exp(logShape), Math.exp(bestAtShape(logShape).x())));
    }

    /** Solves ln k − ψ(k) = ln mean t − mean ln t. */
    private double completeLogShape() {
        double gap = logExponentialMean
                - Arrays.stream(sample.failureTimes()).map(Math::log).sum() / sample.size();
        DoubleUnaryOperator excess = s -> s - Digamma.value(Math.exp(s)) - gap;
        return excess.applyAsDouble(GREATEST_LOG_SHAPE) >= 0
                ? GREATEST_LOG_SHAPE
                : Search.root(excess, LEAST_LOG_SHAPE, GREATEST_LOG_SHAPE);
    }

    /** The best log-scale for a log-shape, and the log-likelihood there. */
    Point bestAtShape(double logShape) {
        double guess = logExponentialMean - logShape;
        if (sample.isComplete()) {
            return new Point(guess, at(logShape, guess));
        }
        double reach = Math.log(sample.size()) * (1 + Math.exp(-logShape)) + 5;
        double low = -Math.log(sample.size()) - 5;
        double high = Math.min(reach, 300);
        if (sample.lateEntries() > 0) {
            // The time observed then sets the scale of a small shape, and the ages set the mean of a large one.
            low += Math.min(0, logShape);
            high = Math.log(sample.size() * sample.time(sample.size() - 1)) + 5 - Math.min(0, logShape) - guess;
        }
        Point best = Search.minimum(u -> -at(logShape, guess + u), low, high, TOLERANCE);
        return new Point(guess + best.x(), -best.y());
    }

    double bestAtScale(double logScale) {
        return -Search.minimum(s -> -at(s, logScale), LEAST_LOG_SHAPE, GREATEST_LOG_SHAPE + 2, TOLERANCE)
                .y();
    }

    double at(double logShape, double logScale) {
        return Math.max(new Gamma(Math.exp(logShape), Math.exp(logScale)).logLikelihood(sample), -1e300);
    }
}
