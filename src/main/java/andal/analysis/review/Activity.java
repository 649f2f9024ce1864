package andal.analysis.review;

import org.jspecify.annotations.Nullable;

/** The sums behind the indicators, for a machine or the plant in one month or several. */
final class Activity {
    /** Plans that call for fewer than one in so many of the planned renewals say nothing of punctuality. */
    private static final int RENEWALS_FOR_A_DUE_JOB = 10;

    int failures;
    int repeats;
    int plannedJobs;
    int plannedRenewals;
    int due;
    int onTime;
    /** The failures that have their hours, as the next is for their cost. */
    int timed;

    int costed;
    double failureHours;
    double failureHourSquares;
    double failureCost;
    double failureCostSquares;
    double longestFailure;
    double dearestFailure;
    double otherCost;
    /** Calendar days in service. */
    double days;
    /** In the job's unit; NaN where a machine's pace is unknown. */
    double operatingTime;

    double upHours;
    double downHours;

    /** Which figures the plant's log gives at all. */
    record Given(boolean hours, boolean costs, boolean plannedJobs) {}

    void addFailure(@Nullable Double hours, @Nullable Double cost, boolean repeat) {
        failures++;
        repeats += repeat ? 1 : 0;
        if (hours != null) {
            timed++;
            failureHours += hours;
            failureHourSquares += hours * hours;
            longestFailure = Math.max(longestFailure, hours);
        }
        if (cost != null) {
            costed++;
            failureCost += cost;
            failureCostSquares += cost * cost;
            dearestFailure = Math.max(dearestFailure, cost);
        }
    }

    Activity add(Activity other) {
        failures += other.failures;
        repeats += other.repeats;
        plannedJobs += other.plannedJobs;
        plannedRenewals += other.plannedRenewals;
        due += other.due;
        onTime += other.onTime;
        timed += other.timed;
        costed += other.costed;
        failureHours += other.failureHours;
        failureHourSquares += other.failureHourSquares;
        failureCost += other.failureCost;
        failureCostSquares += other.failureCostSquares;
        longestFailure = Math.max(longestFailure, other.longestFailure);
        dearestFailure = Math.max(dearestFailure, other.dearestFailure);
        otherCost += other.otherCost;
        days += other.days;
        operatingTime += other.operatingTime;
        upHours += other.upHours;
        downHours += other.downHours;
        return this;
    }

    double taken(Measure measure) {
        return switch (measure) {
            case FAILURES -> failures;
            case DOWNTIME -> failureHours;
            case COST -> failureCost;
        };
    }

    /** The most that one failure took; zero where that is unknown. */
    double largest(Measure measure) {
        return switch (measure) {
            case FAILURES -> Math.min(1, failures);
            case DOWNTIME -> longestFailure;
            case COST -> dearestFailure;
        };
    }

    /** The variance that {@link #taken} would have if failures came one by one at random. */
    double chanceVariance(Measure measure) {
        return switch (measure) {
            case FAILURES -> failures;
            case DOWNTIME -> failureHourSquares;
            case COST -> failureCostSquares;
        };
    }

    /** Of an average one of so many months. */
    Indicators indicators(int months, Given given) {
        boolean hoursKnown = given.hours && (failures == 0 || timed > 0);
        boolean costKnown = given.costs && (failures == 0 || costed > 0);
        return new Indicators(
                (double) failures / months,
                hoursKnown ? failureHours / months : null,
                operatingTime > 0 ? ratio(operatingTime, failures) : null,
                ratio(failureHours, timed),
                hoursKnown ? ratio(upHours, upHours + downHours) : null,
                costKnown ? (failureCost + otherCost) / months : null,
                (double) plannedJobs / months,
                given.plannedJobs ? ratio(plannedJobs, plannedJobs + failures) : null,
                given.plannedJobs && RENEWALS_FOR_A_DUE_JOB * due >= plannedRenewals ? ratio(onTime, due) : null,
                (double) repeats / months);
    }

    private static @Nullable Double ratio(double part, double whole) {
        return whole > 0 ? part / whole : null;
    }
}
