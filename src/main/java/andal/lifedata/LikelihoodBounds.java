package andal.lifedata;

import andal.lifedata.LocationScaleLikelihood.Evaluation;
import andal.plant.Family;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** 95% likelihood-ratio bounds: the values at which a parameter's profile log-likelihood has dropped by χ²(1) / 2. */
public final class LikelihoodBounds {
    public static final double DROP = 3.841458820694124 / 2;
    /** A side that is still open this many e-folds or standard errors away is reported as open. */
    private static final double REACH = 200;

    private static final int THRESHOLD_STEPS = 40;

    private LikelihoodBounds() {}

    static Map<String, Bounds> of(Family family, LifeDistribution fitted, Sample sample, double logLikelihood) {
        double floor = logLikelihood - DROP;
        if (fitted instanceof Exponential exponential) {
            return Map.of("rate", rate(exponential, sample.failures()));
        }
        if (fitted instanceof Gamma gamma) {
            return gamma(gamma, sample, floor);
        }
        if (fitted instanceof Shifted shifted) {
            return shifted.base() instanceof Exponential base
                    ? shiftedExponential(base, sample)
                    : threeParameter(family, shifted, sample, floor);
        }
        LocationScaleLikelihood likelihood = new LocationScaleLikelihood(family, sample);
        return locationScale(family, likelihood, likelihood.at(fitted), floor);
    }

    /** Bounds on the (log) time at which the standard variable is z. */
    static Bounds position(LocationScaleLikelihood likelihood, Evaluation best, double z, double floor) {
        double centre = likelihood.location(best.slope(), best.offset() + z);
        double error = likelihood.scale(best.slope()) * (1 + Math.abs(z)) / Math.sqrt(-best.dbb());
        Contour contour = new Contour(likelihood, best, floor);
        Point early = likelihood.isConcave() ? contour.ofPosition(z, -1) : null;
        Point late = early == null ? null : contour.ofPosition(z, 1);
        if (early != null && late != null) {
            double lower = likelihood.location(early.x(), early.y() + z);
            double upper = likelihood.location(late.x(), late.y() + z);
            if (lower < centre && centre < upper && upper - lower < REACH * error) {
                return new Bounds(lower, upper);
            }
        }
        return around(
                u -> likelihood.bestThrough(centre + u * error, z, best.slope()).value() - floor,
                2.5,
                u -> centre + u * error);
    }

    private static Bounds spread(LocationScaleLikelihood likelihood, Evaluation best, double floor) {
        Contour contour = new Contour(likelihood, best, floor);
        Point widest = likelihood.isConcave() ? contour.ofSlope(-1) : null;
        Point narrowest = widest == null ? null : contour.ofSlope(1);
        if (widest != null && narrowest != null) {
            return new Bounds(likelihood.scale(narrowest.x()), likelihood.scale(widest.x()));
        }
        return around(
                u -> likelihood.bestAtSlope(best.slope() * Math.exp(-u)).value() - floor,
                2 / Math.sqrt(-best.dbb()),
                u -> likelihood.scale(best.slope()) * Math.exp(u));
    }

    private static Map<String, Bounds> locationScale(
            Family family, LocationScaleLikelihood likelihood, Evaluation best, double floor) {
        Bounds location = position(likelihood, best, 0, floor);
        Bounds spread = spread(likelihood, best, floor);
        if (family == Family.WEIBULL) {
            return new TreeMap<>(
                    Map.of("shape", spread.mapFalling(sigma -> 1 / sigma), "scale", location.map(Math::exp)));
        }
        return new TreeMap<>(Map.of("mu", location, "sigma", spread));
    }

    private static Bounds rate(Exponential fitted, int failures) {
        return around(
                u -> DROP + failures * (u - Math.expm1(u)), 2 / Math.sqrt(failures), u -> fitted.rate() * Math.exp(u));
    }

    private static Map<String, Bounds> gamma(Gamma fitted, Sample sample, double floor) {
        GammaLikelihood likelihood = new GammaLikelihood(sample);
        double step = 2 / Math.sqrt(sample.failures());
        return new TreeMap<>(Map.of(
                "shape",
                        around(
                                u -> likelihood
                                                .bestAtShape(Math.log(fitted.shape()) + u)
                                                .y()
                                        - floor,
                                step,
                                u -> fitted.shape() * Math.exp(u)),
                "scale",
                        around(
                                u -> likelihood.bestAtScale(Math.log(fitted.scale()) + u) - floor,
                                step,
                                u -> fitted.scale() * Math.exp(u))));
    }

    private static Map<String, Bounds> shiftedExponential(Exponential base, Sample sample) {
        double first = sample.firstFailure();
        double exposure = sample.beyond(first).totalTime();
        DoubleUnaryOperator margin = share ->
                DROP - sample.failures() * Math.log(sample.beyond(share * first).totalTime() / exposure);
        double lower = margin.applyAsDouble(0) >= 0 ? 0 : first * Search.root(margin, 0, 1);
        return new TreeMap<>(Map.of("rate", rate(base, sample.failures()), "threshold", new Bounds(lower, first)));
    }

    /** The other two parameters' bounds are their extremes over the thresholds that lie within bounds. */
    private static Map<String, Bounds> threeParameter(Family family, Shifted fitted, Sample sample, double floor) {
        ThresholdProfile profile = new ThresholdProfile(family, sample);
        double best = profile.closeness(fitted.threshold());
        DoubleUnaryOperator margin = closeness -> profile.at(closeness) - floor;
        double low = margin.applyAsDouble(0) >= 0 ? 0 : Search.root(margin, 0, best);
        OptionalDouble high = Search.crossing(margin, best, 0.25, ThresholdProfile.CLOSEST - best);
        Map<String, Bounds> bounds = new TreeMap<>();
        if (high.isEmpty()) {
            fitted.base().parameters().keySet().forEach(name -> bounds.put(name, new Bounds(null, null)));
        } else {
            for (int i = 0; i <= THRESHOLD_STEPS; i++) {
                double closeness = low + (high.getAsDouble() - low) * i / THRESHOLD_STEPS;
                if (margin.applyAsDouble(closeness) > 1e-6) {
                    LocationScaleLikelihood slice = profile.likelihood(closeness);
                    locationScale(family.unshifted(), slice, slice.maximum(), floor)
                            .forEach((name, within) -> bounds.merge(name, within, Bounds::spanning));
                }
            }
        }
        bounds.put(
                "threshold",
                new Bounds(
                        profile.threshold(low),
                        high.isEmpty() ? sample.firstFailure() : profile.threshold(high.getAsDouble())));
        return bounds;
    }

    private static Bounds around(DoubleUnaryOperator margin, double step, DoubleUnaryOperator toParameter) {
        // The root of the drop is nearly a straight line, which the solver crosses in a few steps.
        DoubleUnaryOperator straightened =
                u -> Math.sqrt(DROP) - (u == 0 ? 0 : Math.sqrt(Math.max(0, DROP - margin.applyAsDouble(u))));
        OptionalDouble lower = Search.crossing(straightened, 0, -step, REACH);
        OptionalDouble upper = Search.crossing(straightened, 0, step, REACH);
        return new Bounds(
                        lower.isPresent() ? lower.getAsDouble() : null, upper.isPresent() ? upper.getAsDouble() : null)
                .map(toParameter);
    }
}
