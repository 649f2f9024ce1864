package andal.plant;

import org.jspecify.annotations.Nullable;

/**
 * The job's {@code time-unit}: the unit of lives, ages, meters, intervals and cost rates. Downtimes are always in hours.
 *
 * <p>Distance and cycles have no length in hours of their own. They get one from a machine's pace, by {@link #hoursEach}.
 */
public enum LifeUnit implements Keyed {
    HOURS(720),
    DAYS(30),
    KM(5000),
    MILES(3000),
    CYCLES(10_000);

    private final double usualMission;

    LifeUnit(double usualMission) {
        this.usualMission = usualMission;
    }

    /** False for distance and cycles, which only a meter can measure. */
    public boolean isTime() {
        return this == HOURS || this == DAYS;
    }

    /** The unit of the calendar time that a pace refers to: this one if it is a time, else hours, as in "km an hour". */
    public LifeUnit clock() {
        return isTime() ? this : HOURS;
    }

    /** The default {@code analysis.mission-time}: 30 days, or a round amount of use. */
    double usualMission() {
        return usualMission;
    }

    /** Only for a unit that {@link #isTime}. */
    public double toHours(double time) {
        return time * hours();
    }

    /** Only for a unit that {@link #isTime}. */
    public double fromHours(double timeInHours) {
        return timeInHours / hours();
    }

    /**
     * The operating hours that one unit takes. Null for distance or cycles at an unknown pace.
     *
     * @param operatingYear the machine's use in a year, in this unit
     */
    public @Nullable Double hoursEach(@Nullable Double operatingYear, double operatingHoursPerYear) {
        if (isTime()) {
            return hours();
        }
        return operatingYear == null || operatingYear <= 0 ? null : operatingHoursPerYear / operatingYear;
    }

    private double hours() {
        if (!isTime()) {
            throw new IllegalStateException(key() + " have no length in hours without a machine's pace");
        }
        return this == DAYS ? 24 : 1;
    }
}
