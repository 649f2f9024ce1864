package andal.forecast;

/**
 * When a part is renewed by plan.
 *
 * @param interval infinite where jobs do not recur
 * @param byCalendar whether the jobs keep their dates when a failure comes between them
 * @param irregularRate planned renewals a day that follow no interval
 */
public record Schedule(double interval, boolean byCalendar, double irregularRate) {
    public static final Schedule NONE = new Schedule(Double.POSITIVE_INFINITY, false, 0);

    boolean recurs() {
        return Double.isFinite(interval);
    }
}
