package andal.plant;

import java.util.List;

/**
 * The job's {@code analysis} section.
 *
 * @param missionTime in the job's time unit
 * @param allowedUnavailability of a hidden function, which sets its failure-finding interval
 * @param borrowing whether components learn from their like parts and from the rest of the plant
 * @param yearStated whether the job gives the operating hours of a year; otherwise they follow each machine's pace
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
        boolean borrowing,
        boolean yearStated) {

    private static final double HOURS_IN_YEAR = 8760;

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
                true,
                operatingHoursPerYear != HOURS_IN_YEAR);
    }

    public static AnalysisSettings defaults(LifeUnit unit) {
        return new AnalysisSettings(
                unit.usualMission(),
                HOURS_IN_YEAR,
                Selection.AICC,
                List.of(Family.WEIBULL, Family.LOGNORMAL, Family.NORMAL, Family.EXPONENTIAL),
                0.05,
                5,
                0.8,
                false,
                0.05);
    }
}
