package andal.forecast;

import andal.lifedata.LifeDistribution;
import andal.lifedata.Weighted;
import java.util.List;

/** What one part is expected to bring in each of the coming months. */
public final class PartForecast {
    private final Position position;
    private final double[] failures;
    private final double[] jobs;
    private final boolean jobsRecur;
    private final double chance;
    private final Spread month;
    private final Spread year;

    PartForecast(Position position, double[] failures, double[] jobs, double chance, Spread month, Spread year) {
        this.jobsRecur = position.jobsRecur();
        this.position = position;
        this.failures = failures;
        this.jobs = jobs;
        this.chance = chance;
        this.month = month;
        this.year = year;
    }

    /** In the coming months from the first, which is 0, up to but not including the end. */
    public double failures(int first, int end) {
        return sum(failures, first, end);
    }

    public double jobs(int first, int end) {
        return sum(jobs, first, end);
    }

    /** The variance of a number of its planned jobs: one more or less where they recur, and else as by chance. */
    public double varianceOfJobs(double count) {
        return jobsRecur ? Math.min(0.25, count) : count;
    }

    /** Of at least one failure next month. */
    public double chance() {
        return chance;
    }

    /** For a single month, or for a longer stretch. */
    public Spread spread(int months) {
        return months == 1 ? month : year;
    }

    /**
     * The forecast under another schedule that starts now, with an overdue job done at once. The curves say what difference
     * that makes from the part's present age.
     *
     * @param pace how much of the curves' time passes in a day
     */
    public PartForecast under(Schedule schedule, List<Weighted<LifeDistribution>> curves, double pace) {
        Survival life = Survival.of(curves, pace);
        Course before = position.course(life);
        Course after = position.courseUnder(schedule, life);
        double[] changed = new double[failures.length];
        for (int i = 0; i < changed.length; i++) {
            changed[i] = moved(failures[i], before.failures[i], after.failures[i]);
        }
        return with(changed, after.jobs);
    }

    /** The same where no curves are known, from the failures that each schedule gives in a year of the long run. */
    public PartForecast under(Schedule schedule, double yearlyBefore, double yearlyAfter) {
        double[] changed = new double[failures.length];
        for (int i = 0; i < changed.length; i++) {
            changed[i] = moved(failures[i], yearlyBefore / Months.YEAR, yearlyAfter / Months.YEAR);
        }
        return with(changed, position.courseUnder(schedule, Survival.atRandom(position.rateAfter(changed))).jobs);
    }

    /** A fall is in proportion, so that it stays above zero, and a rise is added, so that a tiny base cannot magnify it. */
    private static double moved(double forecast, double before, double after) {
        return after < before ? forecast * after / before : forecast + after - before;
    }

    private PartForecast with(double[] changed, double[] planned) {
        return new PartForecast(position, changed, planned, 1 - month.chanceOfNone(changed[0]), month, year);
    }

    private static double sum(double[] values, int first, int end) {
        double sum = 0;
        for (int i = first; i < end; i++) {
            sum += values[i];
        }
        return sum;
    }
}
