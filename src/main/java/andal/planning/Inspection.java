package andal.planning;

/**
 * How often to inspect, assuming that failures fall as one over the number of inspections.
 *
 * @param interval in the job's time unit
 * @param monthlyDowntimeHours of failures and inspections together at that frequency
 */
public record Inspection(double perMonth, double interval, double monthlyDowntimeHours) {
    /** With k failures a month, n = √(k Tf / Ti) minimises k Tf / n + n Ti. The first two are in the job's time unit. */
    public static Inspection optimal(
            double month, double meanTimeToFailure, double failureHours, double inspectionHours) {
        double failureDowntime = month / meanTimeToFailure * failureHours;
        double perMonth = Math.sqrt(failureDowntime / inspectionHours);
        return new Inspection(perMonth, month / perMonth, failureDowntime / perMonth + perMonth * inspectionHours);
    }
}
