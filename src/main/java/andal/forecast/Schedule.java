package andal.forecast;

/**
 * When a part is renewed by plan.
 *
 * @param interval infinite where jobs do not recur
 * @param byCalendar whether the jobs keep their dates when a failure comes between them
 * @param irregularRate planned renewals a day that follow no interval
 * @param missedShare of the jobs that fall due
 */
public record Schedule(double interval, boolean byCalendar, double irregularRate, double missedShare) {
    public static final Schedule NONE = new Schedule(Double.POSITIVE_INFINITY, false, 0);

    /** With no job missed. */
    public Schedule(double interval, boolean byCalendar, double irregularRate) {
        this(interval, byCalendar, irregularRate, 0);
    }

    boolean recurs() {
        return Double.isFinite(interval);
    }
}
