package andal.repairable;

import andal.lifedata.TestResult;
import org.jspecify.annotations.Nullable;

/**
 * A component's power-law process. The shape and scale are its fleet's where the fleet shares a shape, else its own.
 *
 * @param own null where its own failures are too few
 * @param rateOfOccurrence failures per unit of time at the present age
 */
public record PowerLawFit(
        double shape,
        double scale,
        @Nullable PowerLaw own,
        @Nullable TestResult cramerVonMises,
        double rateOfOccurrence) {
    /** Fits a unit with the shape that the evidence gives; null where that is too thin. */
    public static @Nullable PowerLawFit of(FailureAges ages, ShapeEvidence evidence) {
        if (ages.failures() == 0 || !evidence.isUsable()) {
            return null;
        }
        ShapeEvidence alone = ShapeEvidence.of(ages);
        PowerLaw process = ages.expecting(evidence.shape(), ages.failures());
        return new PowerLawFit(
                process.shape(),
                process.scale(),
                alone.isUsable() ? ages.expecting(alone.shape(), ages.failures()) : null,
                CramerVonMises.test(ages),
                process.rateOfOccurrence(ages.end()));
    }

    public PowerLaw process() {
        return new PowerLaw(shape, scale);
    }
}
