package andal.job;

import andal.plant.AnalysisSettings;
import andal.plant.Family;
import andal.plant.LifeUnit;
import andal.plant.Selection;
import java.util.List;

/** The section that says how models are chosen and advice is given. */
final class AnalysisSection {
    private static final double HOURS_IN_LEAP_YEAR = 8784;

    private AnalysisSection() {}

    static AnalysisSettings read(Section analysis, LifeUnit unit) {
        analysis.allowing(
                "mission-time",
                "operating-hours-per-year",
                "selection",
                "distributions",
                "significance",
                "min-failures",
                "min-chance-of-saving",
                "worksheet-check",
                "allowed-unavailability",
                "borrowing");
        AnalysisSettings defaults = AnalysisSettings.defaults(unit);
        return new AnalysisSettings(
                analysis.find("mission-time").map(Value::positive).orElse(defaults.missionTime()),
                analysis.find("operating-hours-per-year")
                        .map(AnalysisSection::hoursPerYear)
                        .orElse(defaults.operatingHoursPerYear()),
                analysis.find("selection")
                        .map(value -> value.choice(Selection.class))
                        .orElse(defaults.selection()),
                analysis.find("distributions").map(AnalysisSection::families).orElse(defaults.distributions()),
                analysis.find("significance").map(AnalysisSection::fraction).orElse(defaults.significance()),
                analysis.find("min-failures")
                        .map(value -> value.whole(1, 1_000_000))
                        .orElse(defaults.minFailures()),
                analysis.find("min-chance-of-saving")
                        .map(value -> value.number(chance -> chance >= 0 && chance <= 1, "from 0 to 1, such as 0.8"))
                        .orElse(defaults.minChanceOfSaving()),
                analysis.find("worksheet-check").map(Value::flag).orElse(defaults.worksheetCheck()),
                analysis.find("allowed-unavailability")
                        .map(AnalysisSection::fraction)
                        .orElse(defaults.allowedUnavailability()),
                analysis.find("borrowing").map(Value::flag).orElse(defaults.borrowing()),
                analysis.find("operating-hours-per-year").isPresent());
    }

    static void list(AnalysisSettings analysis, SettingsInForce list) {
        list.add("analysis.mission-time", analysis.missionTime());
        if (analysis.yearStated()) {
            list.add("analysis.operating-hours-per-year", analysis.operatingHoursPerYear());
        }
        list.add("analysis.selection", analysis.selection())
                .add("analysis.distributions", analysis.distributions())
                .add("analysis.significance", analysis.significance())
                .add("analysis.min-failures", analysis.minFailures())
                .add("analysis.min-chance-of-saving", analysis.minChanceOfSaving())
                .add("analysis.worksheet-check", analysis.worksheetCheck())
                .add("analysis.allowed-unavailability", analysis.allowedUnavailability())
                .add("analysis.borrowing", analysis.borrowing());
    }

    static double hoursPerYear(Value value) {
        return value.number(hours -> hours > 0 && hours <= HOURS_IN_LEAP_YEAR, "above 0 and at most 8784");
    }

    private static double fraction(Value value) {
        return value.number(share -> share > 0 && share < 1, "between 0 and 1, such as 0.05");
    }

    private static List<Family> families(Value value) {
        List<Family> families = value.list().stream()
                .map(item -> item.choice(Family.class))
                .distinct()
                .toList();
        if (families.isEmpty()) {
            throw value.mistake("is empty. List at least one family, such as [weibull].");
        }
        return families;
    }
}
