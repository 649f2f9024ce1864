package andal.analysis.existing;

import java.util.ArrayList;
import java.util.List;

/**
 * One way in which planned jobs might recur.
 *
 * @param interval by its clock
 */
record Rhythm(Clock clock, double interval, Punctuality punctuality) {
    /** Before the log is seen, the log of an interval is taken as uniform over this width, and so is that of a rate. */
    static final double LOG_RANGE = 4;

    /** With no failure between jobs the clocks cannot be told apart, and plans by the calendar are the commonest. */
    private static final double LEAD_OF_CALENDAR = 0.2;

    /** Each interval, kept to with every kind of punctuality. */
    static List<Rhythm> each(Clock clock, double[] intervals) {
        List<Rhythm> rhythms = new ArrayList<>();
        for (double interval : intervals) {
            Punctuality.KINDS.forEach(kind -> rhythms.add(new Rhythm(clock, interval, kind)));
        }
        return rhythms;
    }

    /** The log-likelihood of each stretch of the record. Densities are in operating time, so that clocks can be compared. */
    double[] logLikelihoods(JobRecord record) {
        double[] each = new double[record.jobs() + 1];
        double logInterval = Math.log(interval * record.pace(clock));
        for (int stretch = 0; stretch < each.length; stretch++) {
            double[] spells = record.spells(clock, stretch);
            for (int i = 0; i < spells.length; i++) {
                double intervals = spells[i] / interval;
                boolean job = i == spells.length - 1 && stretch < record.jobs();
                if (stretch == 0 && i == 0 && record.opensBlind()) {
                    each[stretch] +=
                            job ? punctuality.logWaiting(intervals) - logInterval : logWaitingFromAnyPoint(intervals);
                } else {
                    each[stretch] +=
                            job ? punctuality.logDensity(intervals) - logInterval : punctuality.logWaiting(intervals);
                }
            }
        }
        return each;
    }

    /** The log opens at any point of an interval, so the first job may come at once. */
    private double logWaitingFromAnyPoint(double intervals) {
        double missed = Math.exp(punctuality.logWaiting(Math.floor(intervals) + 1.5));
        double due = Math.exp(punctuality.logWaiting(Math.floor(intervals) + 0.5));
        double part = intervals - Math.floor(intervals);
        return Math.max(Math.log((1 - part) * due + part * missed), punctuality.logWaiting(intervals + 1));
    }

    /** Of its clock, its punctuality and its interval. */
    double logPrior(int spells) {
        return logPriorOfInterval(spells)
                - Math.log(2.0 * Punctuality.KINDS.size())
                + (clock == Clock.CALENDAR ? LEAD_OF_CALENDAR : 0);
    }

    /** The log of the prior's share that intervals this close to it take up, once so many spells have pinned it down. */
    double logPriorOfInterval(int spells) {
        return Math.log(punctuality.slip() * Math.sqrt(2 * Math.PI / Math.max(1, spells)) / LOG_RANGE);
    }

    /** The number of intervals that a spell spans, or 0 if the job that ends it is a stray. */
    int multiple(double spell) {
        double nearest = Math.rint(spell / interval);
        return Math.abs(spell / interval - nearest) <= leeway() ? (int) nearest : 0;
    }

    /** How many jobs fell due within a spell, and were later than any slip explains. */
    int duesPassed(double spell) {
        return (int) Math.max(0, spell / interval - leeway());
    }

    private double leeway() {
        return Math.max(0.1, 3 * punctuality.slip());
    }
}
