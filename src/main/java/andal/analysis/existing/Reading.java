package andal.analysis.existing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.jspecify.annotations.Nullable;

/**
 * Weighs the explanations of one component's planned jobs: a rhythm or none, which may have taken over from another at any
 * job. Evidence is the log of a likelihood times its prior.
 */
final class Reading {
    /** Against a plan having changed at one given job. */
    static final double COST_OF_CHANGE = 4.5;

    /** A plan counts as dropped once so long a wait is less likely than this. */
    static final double LOG_DROPPED = Math.log(0.004);

    /** Plans begin more often than they change. */
    private static final double LEAD_OF_FIRST_JOB = 2.5;

    private static final int MOST_INTERVALS = 8;
    private static final double SAME_INTERVAL = 0.02;
    private static final double LIKE_INTERVAL = 0.15;
    private static final double LONG_WAIT = 2;
    private static final int FEW_JOBS = 4;

    private final JobRecord record;
    /** For each job, the best evidence for all up to it, if something new began with it. */
    private final double[] untilChange;

    private final Explanation irregular;
    private @Nullable Rhythm bestRhythm;
    private Explanation best = new Explanation(Double.NEGATIVE_INFINITY, 0, 0);

    /**
     * How well one explanation does.
     *
     * @param from the first stretch that it covers
     * @param logWaiting the log of its chance of no job since the last
     */
    record Explanation(double evidence, int from, double logWaiting) {
        boolean dropped() {
            return logWaiting < LOG_DROPPED;
        }
    }

    Reading(JobRecord record) {
        this.record = record;
        List<Rhythm> rhythms = new ArrayList<>();
        for (Clock clock : Clock.values()) {
            if (record.jobs() > 0 && record.pace(clock) > 0 && (clock != Clock.USE || record.paceVaries())) {
                rhythms.addAll(Rhythm.each(clock, likelyIntervals(clock)));
            }
        }
        List<double[]> likelihoods =
                rhythms.stream().map(rhythm -> rhythm.logLikelihoods(record)).toList();
        this.untilChange = untilChange(rhythms, likelihoods);
        this.irregular = explainAsIrregular();
        for (int i = 0; i < rhythms.size(); i++) {
            Rhythm rhythm = rhythms.get(i);
            Explanation fit = explain(likelihoods.get(i), COST_OF_CHANGE, 2);
            double evidence = fit.evidence() + rhythm.logPrior(record.jobs() - Math.max(1, fit.from()));
            if (evidence > best.evidence() + ExistingPlans.TIE) {
                best = new Explanation(evidence, fit.from(), fit.logWaiting());
                bestRhythm = rhythm;
            }
        }
    }

    JobRecord record() {
        return record;
    }

    /** Null where no spell between two renewals ended in a job. */
    @Nullable
    Rhythm rhythm() {
        return bestRhythm;
    }

    Explanation byRhythm() {
        return best;
    }

    Explanation asIrregular() {
        return irregular;
    }

    /** For a rhythm that others have pinned down, so that its prior is not this component's to pay. */
    Explanation by(Rhythm rhythm, double costOfChange) {
        return explain(rhythm.logLikelihoods(record), costOfChange, 1);
    }

    /** Whether the wait since the last job is also far beyond the usual one, whatever explains the latest few. */
    boolean hasWaitedLong() {
        int jobs = record.jobs();
        return jobs > 0 && record.use(jobs) > LONG_WAIT * time(jobs > 1 ? 1 : 0, jobs) / Math.max(1, jobs - 1);
    }

    /** Planned jobs for each unit of operating time, since that rate last changed beyond doubt. */
    double irregularRate() {
        int jobs = record.jobs();
        int since = 0;
        double most = poisson(jobs, time(0, jobs + 1));
        for (int from = 1; from < jobs; from++) {
            double evidence = poisson(from, time(0, from))
                    + poisson(jobs - from, time(from, jobs + 1))
                    - COST_OF_CHANGE
                    + (from == 1 ? LEAD_OF_FIRST_JOB : 0);
            if (evidence > most + ExistingPlans.TIE) {
                most = evidence;
                since = from;
            }
        }
        double time = time(since, jobs + 1);
        return time > 0 ? (jobs - since) / time : 0;
    }

    /** The lengths of the spells that ended in a job, latest first, each averaged with those close to it. */
    double[] likelyIntervals(Clock clock) {
        double[] spells = record.spellsBeforeJobs(clock);
        return usual(spells, spells.length > FEW_JOBS ? 2 : 1, MOST_INTERVALS);
    }

    /** The centres of the clusters of at least so many values, in the order in which they first appear. */
    static double[] usual(double[] values, int fewest, int most) {
        double[] centres = new double[most];
        int found = 0;
        for (int i = 0; i < values.length && found < most; i++) {
            double[] near = near(values, values[i]);
            near = near.length >= fewest ? near(values, near[near.length / 2]) : near;
            double centre = near.length == 0 ? 0 : (near[(near.length - 1) / 2] + near[near.length / 2]) / 2;
            boolean known = near.length < fewest;
            for (int j = 0; j < found; j++) {
                known |= Math.abs(centre - centres[j]) < SAME_INTERVAL * centre;
            }
            if (!known) {
                centres[found++] = centre;
            }
        }
        return Arrays.copyOf(centres, found);
    }

    private static double[] near(double[] values, double centre) {
        double[] near = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (Math.abs(value - centre) <= LIKE_INTERVAL * centre) {
                near[count++] = value;
            }
        }
        Arrays.sort(near, 0, count);
        return Arrays.copyOf(near, count);
    }

    private double[] untilChange(List<Rhythm> rhythms, List<double[]> likelihoods) {
        int jobs = record.jobs();
        double[] through = new double[jobs];
        Arrays.setAll(through, job -> poisson(job + 1, time(0, job + 1)));
        for (int i = 0; i < rhythms.size(); i++) {
            double sum = rhythms.get(i).logPriorOfInterval(jobs / 2);
            for (int job = 0; job < jobs; job++) {
                sum += likelihoods.get(i)[job];
                through[job] = Math.max(through[job], sum);
            }
        }
        double[] until = new double[jobs];
        for (int job = 0; job < jobs; job++) {
            // The stretch in which the change falls need keep to neither plan.
            double between = poisson(1, Math.max(record.use(job), time(0, jobs) / jobs / 2));
            until[job] = job == 0 ? between + LEAD_OF_FIRST_JOB : Math.max(through[job], through[job - 1] + between);
        }
        return until;
    }

    private Explanation explain(double[] likelihoods, double costOfChange, int fewestSpells) {
        int jobs = record.jobs();
        double waiting = likelihoods[jobs];
        double sum = jobs == 0 ? waiting : Math.max(waiting, LOG_DROPPED);
        Explanation changed = new Explanation(Double.NEGATIVE_INFINITY, 0, waiting);
        for (int job = jobs - 1; job >= 0; job--) {
            double evidence = sum + untilChange[job] - (job == 0 ? COST_OF_CHANGE : costOfChange);
            if (jobs - 1 - job >= fewestSpells && evidence > changed.evidence() + ExistingPlans.TIE) {
                changed = new Explanation(evidence, job + 1, waiting);
            }
            sum += likelihoods[job];
        }
        return sum >= changed.evidence() ? new Explanation(sum, 0, waiting) : changed;
    }

    private Explanation explainAsIrregular() {
        int jobs = record.jobs();
        Explanation chosen = new Explanation(jobs == 0 ? 0 : Double.NEGATIVE_INFINITY, 0, 0);
        for (int from = 0; from < jobs; from++) {
            double untilLast = poisson(jobs - from, time(from, jobs));
            double waiting = poisson(jobs - from, time(from, jobs + 1)) - untilLast;
            double evidence = untilLast
                    + Math.max(waiting, LOG_DROPPED)
                    + (from == 0 ? 0 : untilChange[from - 1] - COST_OF_CHANGE);
            if (evidence > chosen.evidence() + ExistingPlans.TIE) {
                chosen = new Explanation(evidence, from, waiting);
            }
        }
        return chosen;
    }

    /** Of so many jobs at random in that time, over every rate. */
    private double poisson(int jobs, double time) {
        // Two jobs in one instant would otherwise be infinitely likely.
        double least = time(0, record.jobs() + 1) * jobs / (record.jobs() + 1) / 50;
        return CombinatoricsUtils.factorialLog(jobs - 1)
                - jobs * Math.log(Math.max(time, least))
                - Math.log(Rhythm.LOG_RANGE);
    }

    private double time(int fromStretch, int toStretch) {
        return record.useBefore(toStretch) - record.useBefore(fromStretch);
    }
}
