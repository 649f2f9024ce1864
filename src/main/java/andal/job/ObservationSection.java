package andal.job;

import andal.plant.ObservationSettings;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The section that says which time counts. */
final class ObservationSection {
    private static final Pattern GAP =
            Pattern.compile("(\\d{1,6}(?:\\.\\d{1,6})?) ?(?:(h|hrs?|hours?)|(d|days?)|m|mins?|minutes?)?");
    private static final Duration LONGEST_GAP = Duration.ofDays(31);

    private ObservationSection() {}

    static ObservationSettings read(Section observation) {
        observation.allowing("start", "end", "clock", "hours-per-week", "merge-gap");
        LocalDate start = observation.find("start").map(Value::date).orElse(null);
        LocalDate end = observation.find("end").map(Value::date).orElse(null);
        if (start != null && end != null && start.isAfter(end)) {
            throw observation.require("start").mustBe("no later than observation.end");
        }
        return new ObservationSettings(
                end,
                observation
                        .find("clock")
                        .map(value -> value.choice(ObservationSettings.Clock.class))
                        .orElse(ObservationSettings.Clock.CALENDAR),
                observation
                        .find("hours-per-week")
                        .map(value -> value.number(
                                hours -> hours > 0 && hours <= ObservationSettings.HOURS_IN_WEEK,
                                "above 0 and at most 168"))
                        .orElse(ObservationSettings.HOURS_IN_WEEK),
                start,
                observation.find("merge-gap").map(ObservationSection::gap).orElse(null));
    }

    /** A bare number is minutes. */
    private static Duration gap(Value value) {
        Matcher typed = GAP.matcher(value.literal().strip().toLowerCase(Locale.ROOT));
        if (typed.matches()) {
            int secondsEach = typed.group(2) != null ? 3600 : typed.group(3) != null ? 86_400 : 60;
            Duration gap = Duration.ofSeconds(Math.round(Double.parseDouble(typed.group(1)) * secondsEach));
            if (gap.compareTo(LONGEST_GAP) <= 0) {
                return gap;
            }
        }
        throw value.mustBe("a time of at most 31 days, such as 30 min, 2 h or 1 d");
    }

    static void list(ObservationSettings observation, SettingsInForce list) {
        Duration gap = observation.mergeGap();
        list.add("observation.start", observation.start())
                .add("observation.end", observation.end())
                .add("observation.clock", observation.clock())
                .add("observation.hours-per-week", observation.hoursPerWeek())
                .add(
                        "observation.merge-gap",
                        gap == null ? null : SettingsInForce.text(gap.toSeconds() / 60.0) + " min");
    }
}
