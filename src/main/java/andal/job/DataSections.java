package andal.job;

import andal.plant.AnalysisSettings;
import andal.plant.EventType;
import andal.plant.Family;
import andal.plant.InputSettings;
import andal.plant.InputSettings.DateOrder;
import andal.plant.InputSettings.DecimalMark;
import andal.plant.InputSettings.DurationUnit;
import andal.plant.LifeUnit;
import andal.plant.ObservationSettings;
import andal.plant.Selection;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads the sections that say how the data is read and analysed. */
final class DataSections {
    private static final double HOURS_IN_LEAP_YEAR = 8784;

    private DataSections() {}

    static InputSettings input(Section input) {
        input.allowing(
                "files",
                "register",
                "columns",
                "types",
                "aliases",
                "date-order",
                "duration-unit",
                "decimal-mark",
                "encoding",
                "sheet",
                "max-rejected-percent");
        List<String> files =
                input.require("files").list().stream().map(Value::literal).toList();
        if (files.isEmpty() || files.stream().anyMatch(String::isBlank)) {
            throw input.require("files").mistake("names no file. List the logs, such as [logs/*.csv].");
        }
        return new InputSettings(
                files,
                input.find("register").map(Value::path).orElse(null),
                map(
                        input.section("columns").allowing(InputSettings.COLUMNS),
                        value -> value.isEmpty()
                                ? List.of()
                                : value.list().stream().map(Value::text).toList()),
                map(input.section("types"), value -> value.choice(EventType.class)),
                map(input.section("aliases"), Value::text),
                input.find("date-order")
                        .map(value -> value.choice(DateOrder.class))
                        .orElse(null),
                input.find("duration-unit")
                        .map(value -> value.choice(DurationUnit.class))
                        .orElse(null),
                input.find("decimal-mark")
                        .map(value -> value.choice(DecimalMark.class))
                        .orElse(null),
                input.find("encoding").map(DataSections::encoding).orElse(null),
                input.find("sheet").map(Value::text).orElse(null),
                input.find("max-rejected-percent")
                        .map(value -> value.number(percent -> percent >= 0 && percent <= 100, "from 0 to 100"))
                        .orElse(10.0));
    }

    static ObservationSettings observation(Section observation) {
        observation.allowing("end", "clock", "hours-per-week");
        return new ObservationSettings(
                observation.find("end").map(Value::date).orElse(null),
                observation
                        .find("clock")
                        .map(value -> value.choice(ObservationSettings.Clock.class))
                        .orElse(ObservationSettings.Clock.CALENDAR),
                observation
                        .find("hours-per-week")
                        .map(value -> value.number(hours -> hours > 0 && hours <= 168, "above 0 and at most 168"))
                        .orElse(168.0));
    }

    static AnalysisSettings analysis(Section analysis, LifeUnit unit) {
        analysis.allowing(
                "mission-time",
                "operating-hours-per-year",
                "selection",
                "distributions",
                "significance",
                "min-failures",
                "min-chance-of-saving",
                "worksheet-check",
                "allowed-unavailability");
        AnalysisSettings defaults = AnalysisSettings.defaults(unit);
        return new AnalysisSettings(
                analysis.find("mission-time").map(Value::positive).orElse(defaults.missionTime()),
                analysis.find("operating-hours-per-year")
                        .map(DataSections::hoursPerYear)
                        .orElse(defaults.operatingHoursPerYear()),
                analysis.find("selection")
                        .map(value -> value.choice(Selection.class))
                        .orElse(defaults.selection()),
                analysis.find("distributions").map(DataSections::families).orElse(defaults.distributions()),
                analysis.find("significance").map(DataSections::fraction).orElse(defaults.significance()),
                analysis.find("min-failures")
                        .map(value -> value.whole(1, 1_000_000))
                        .orElse(defaults.minFailures()),
                analysis.find("min-chance-of-saving")
                        .map(value -> value.number(chance -> chance >= 0 && chance <= 1, "from 0 to 1, such as 0.8"))
                        .orElse(defaults.minChanceOfSaving()),
                analysis.find("worksheet-check").map(Value::flag).orElse(defaults.worksheetCheck()),
                analysis.find("allowed-unavailability")
                        .map(DataSections::fraction)
                        .orElse(defaults.allowedUnavailability()));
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

    private static String encoding(Value value) {
        try {
            return Charset.forName(value.text()).name();
        } catch (IllegalArgumentException unknown) {
            throw value.mustBe("an encoding such as UTF-8 or windows-1250");
        }
    }

    private static <T> Map<String, T> map(Section section, Function<Value, T> reader) {
        Map<String, T> values = new TreeMap<>();
        section.entries().forEach((key, value) -> values.put(key, reader.apply(value)));
        return Collections.unmodifiableMap(values);
    }
}
