package andal.job;

import andal.plant.ObservationSettings;

/** The section that says which time counts. */
final class ObservationSection {
    private ObservationSection() {}

    static ObservationSettings read(Section observation) {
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

    static void list(ObservationSettings observation, SettingsInForce list) {
        list.add("observation.end", observation.end())
                .add("observation.clock", observation.clock())
                .add("observation.hours-per-week", observation.hoursPerWeek());
    }
}
