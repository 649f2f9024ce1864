package andal.analysis.review;

import andal.analysis.existing.ExistingPlan;
import andal.analysis.history.LoggedStop;
import andal.plant.PolicyKind;
import java.time.LocalDate;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Counts the jobs that fell due under a part's existing plan, and those that were done on time. */
final class Punctuality {
    /** A job is on time up to this share of its interval late, or a day if that is more. */
    private static final double GRACE = 0.1;

    private final double interval;
    private final double grace;
    private final double pace;
    private final double since;
    private final DoubleFunction<@Nullable Activity> months;

    private Punctuality(double interval, double pace, double since, DoubleFunction<@Nullable Activity> months) {
        this.interval = interval;
        this.grace = Math.max(GRACE * interval, pace);
        this.pace = pace;
        this.since = since;
        this.months = months;
    }

    /** A job counts on the day when it is done in time, or else on the day when its grace runs out. */
    static void count(DatedPart part, double pace, DoubleFunction<@Nullable Activity> months) {
        ExistingPlan plan = part.result().existingPlan();
        Double interval = plan.interval();
        LocalDate since = plan.since();
        // Jobs that come more often than daily are not logged one by one.
        if (interval != null && pace > 0 && interval >= pace) {
            new Punctuality(
                            interval,
                            pace,
                            since == null ? Double.NEGATIVE_INFINITY : (double) since.toEpochDay(),
                            months)
                    .walk(part, plan.policy() == PolicyKind.AGE);
        }
    }

    private void walk(DatedPart part, boolean byAge) {
        LoggedStop last = null;
        for (LoggedStop stop : part.stops()) {
            if (stop.renewed() && (byAge || !stop.failed())) {
                double day = LogMonths.day(stop.start());
                if (last != null) {
                    int missed = countMissed(last, stop.at(), day);
                    // A job after a missed one is on time only if it keeps the next date.
                    boolean kept = missed == 0 || stop.at() - last.at() >= (missed + 1) * interval - grace;
                    tally(day, true, !stop.failed() && kept);
                }
                last = stop;
            }
        }
        if (last != null) {
            countMissed(
                    last,
                    part.timeline().length(),
                    LogMonths.day(part.timeline().to()));
        }
    }

    private int countMissed(LoggedStop last, double position, double day) {
        double run = position - last.at();
        double from = LogMonths.day(last.start());
        int missed = 0;
        for (double limit = interval + grace; limit < run - 1e-6 * pace; limit += interval) {
            tally(from + (day - from) * limit / run, false, true);
            missed++;
        }
        return missed;
    }

    private void tally(double day, boolean onTime, boolean counts) {
        Activity month = counts && day >= since ? months.apply(day) : null;
        if (month != null) {
            month.due++;
            month.onTime += onTime ? 1 : 0;
        }
    }
}
