package andal.lifedata;

import andal.plant.Estimator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One family fitted to a sample. The tests are null until they have run, and where the sample is too small for them.
 *
 * @param parameters by name: shape and scale, mu and sigma, or rate; with threshold for a shifted family
 * @param bounds by parameter; only for maximum likelihood
 * @param aicc null where the sample is too small for the correction
 * @param testCaveat null where the sample was tested as it is, with every test that its size allows
 */
public record Fit(
        Estimator estimator,
        Map<String, Double> parameters,
        @Nullable Map<String, Bounds> bounds,
        double mean,
        double logLikelihood,
        @Nullable Double aicc,
        @Nullable Double indexOfFit,
        @Nullable TestResult kolmogorovSmirnov,
        @Nullable TestResult andersonDarling,
        @Nullable TestResult mann,
        @Nullable TestResult bartlett,
        @Nullable TestCaveat testCaveat) {

    public Fit(
            Estimator estimator,
            Map<String, Double> parameters,
            @Nullable Map<String, Bounds> bounds,
            double mean,
            double logLikelihood,
            @Nullable Double aicc,
            @Nullable Double indexOfFit,
            @Nullable TestResult kolmogorovSmirnov,
            @Nullable TestResult andersonDarling,
            @Nullable TestResult mann,
            @Nullable TestResult bartlett) {
        this(
                estimator,
                parameters,
                bounds,
                mean,
                logLikelihood,
                aicc,
                indexOfFit,
                kolmogorovSmirnov,
                andersonDarling,
                mann,
                bartlett,
                null);
    }

    static Fit untested(
            Estimator estimator,
            Map<String, Double> parameters,
            @Nullable Map<String, Bounds> bounds,
            double mean,
            double logLikelihood,
            @Nullable Double aicc,
            @Nullable Double indexOfFit) {
        return new Fit(estimator, parameters, bounds, mean, logLikelihood, aicc, indexOfFit, null, null, null, null);
    }
}
