package andal.plant;

import java.util.List;

/**
 * The job's {@code analysis} section.
 *
 * @param missionTime in the job's time unit
 * @param allowedUnavailability of a hidden function, which sets its failure-finding interval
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
        double allowedUnavailability) {

    public static AnalysisSettings defaults(LifeUnit unit) {
        return new AnalysisSettings(
                unit.fromHours(30 * 24),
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
