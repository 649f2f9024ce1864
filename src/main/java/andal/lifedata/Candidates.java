package andal.lifedata;

import andal.plant.Estimator;
import andal.plant.Family;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every family's fit to one sample, or the reason why it has none. */
public record Candidates(Map<Family, Fit> fits, Map<Family, NoFit> unfitted) {
    /** Fits each family. One that fails never stops the others. */
    public static Candidates fit(Sample sample, Collection<Family> families, Estimator estimator) {
        Map<Family, Fit> fits = new EnumMap<>(Family.class);
        Map<Family, NoFit> unfitted = new EnumMap<>(Family.class);
        for (Family family : families) {
            try {
                Estimate estimate = Estimation.estimate(family, estimator, sample);
                if (estimate instanceof Estimate.Missing missing) {
                    unfitted.put(family, missing.reason());
                } else if (estimate instanceof Estimate.Found found) {
                    Fit fit = describe(
                            family, Estimation.applicable(family, estimator, sample), found.distribution(), sample);
                    if (fit == null) {
                        unfitted.put(family, NoFit.DIVERGED);
                    } else {
                        fits.put(family, fit);
                    }
                }
            } catch (IllegalArgumentException | IllegalStateException | ArithmeticException searchFailed) {
                unfitted.put(family, NoFit.DIVERGED);
            }
        }
        return new Candidates(fits, unfitted);
    }

    /** The same fits, each with its goodness-of-fit tests. */
    public Candidates tested(Sample sample) {
        Map<Family, Fit> tested = new EnumMap<>(Family.class);
        Rounding rounding = Rounding.in(sample);
        fits.forEach((family, fit) -> tested.put(family, GoodnessOfFit.test(family, fit, sample, rounding)));
        return new Candidates(tested, unfitted);
    }

    /** Null where the fit makes some life impossible. */
    private static @Nullable Fit describe(Family family, Estimator estimator, LifeDistribution fitted, Sample whole) {
        Sample sample = Estimation.seenBy(estimator, whole);
        Map<String, Double> parameters = fitted.parameters();
        double logLikelihood = fitted.logLikelihood(sample);
        if (!Double.isFinite(logLikelihood)) {
            return null;
        }
        int k = parameters.size();
        int spare = sample.size() - k - 1;
        return Fit.untested(
                estimator,
                parameters,
                estimator == Estimator.MLE ? LikelihoodBounds.of(family, fitted, sample, logLikelihood) : null,
                fitted.mean(),
                logLikelihood,
                spare > 0 ? 2 * k - 2 * logLikelihood + 2.0 * k * (k + 1) / spare : null,
                ProbabilityPaper.indexOfFit(family, fitted, sample));
    }
}
