package andal.plant;

/** The job's {@code time-unit}: the unit of lives, ages, intervals and cost rates. Downtimes are always in hours. */
public enum LifeUnit implements Keyed {
    HOURS(1),
    DAYS(24);

    private final double hours;

    LifeUnit(double hours) {
        this.hours = hours;
    }

    public double toHours(double time) {
        return time * hours;
    }

    public double fromHours(double timeInHours) {
        return timeInHours / hours;
    }
}
