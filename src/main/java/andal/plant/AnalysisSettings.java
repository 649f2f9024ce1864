package andal.plant;

import java.util.List;

/**
 * The job's {@code analysis} section.
 *
 * @param missionTime in the job's time unit
 * @param allowedUnavailability of a hidden function, which sets its failure-finding interval
 * @param borrowing whether components learn from their like parts and from the rest of the plant
 */
public record AnalysisSettings(
        double missionTime,
        double operatingHoursPerYear,
        Selection selection,
        List<Family> distributions,
        double significance,
        int minFailures,
        double minChanceOfSaving,
        boolean worksheetCheck,
        double allowedUnavailability,
        boolean borrowing) {

    /** With borrowing. */
    public AnalysisSettings(
            double missionTime,
            double operatingHoursPerYear,
            Selection selection,
            List<Family> distributions,
            double significance,
            int minFailures,
            double minChanceOfSaving,
            boolean worksheetCheck,
            double allowedUnavailability) {
        this(
                missionTime,
                operatingHoursPerYear,
                selection,
                distributions,
                significance,
                minFailures,
                minChanceOfSaving,
                worksheetCheck,
                allowedUnavailability,
                true);
    }

    public static AnalysisSettings defaults(LifeUnit unit) {
        return new AnalysisSettings(
                unit.usualMission(),
                8760,
                Selection.AICC,
                List.of(Family.WEIBULL, Family.LOGNORMAL, Family.NORMAL, Family.EXPONENTIAL),
                0.05,
                5,
                0.8,
                false,
                0.05);
    }
}
