package andal.borrowing;

import andal.plant.Life;
import andal.plant.PolicyKind;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The log-likelihood of one part's record under any curve and mean life, up to a constant. */
final class LogLikelihood {
    /** The chance that the opening stretch is not what it seems, as when the machine came later than the log. */
    private static final double OPENING_MISREAD = 0.02;
    /** A job slips, so a part may fail a little after it fell due. */
    private static final double SLIP = 1.15;

    private static final double WIDEST_GROUP = 0.04;
    private static final int LONG_RECORD = 500;

    private final LogAges failures;
    private final LogAges suspensions;
    private final LogAges entries;
    private final @Nullable Stretch opening;

    LogLikelihood(PartRecord part) {
        double[] failed = logs(part.lives(), Life::failed, Life::duration);
        double deviation = failed.length > 1 ? Math.sqrt(StatUtils.variance(failed)) : 0;
        double tolerance =
                Math.min(WIDEST_GROUP, deviation / 10) / (part.lives().size() > LONG_RECORD ? 4 : 1);
        double atLeast = Math.max(tolerance, 1e-3);
        this.failures = new LogAges(failed, tolerance);
        this.suspensions = new LogAges(logs(part.lives(), life -> !life.failed(), Life::duration), atLeast);
        this.entries = new LogAges(logs(part.lives(), life -> true, Life::entry), atLeast);
        PartRecord.Opening first = part.opening();
        this.opening = first == null || !(first.duration() > 0) ? null : new Stretch(first, part.exposure());
    }

    double at(Curve curve, double logMean) {
        double sum = curve.logDensities(failures, logMean)
                - curve.hazards(suspensions, logMean)
                + curve.hazards(entries, logMean);
        return opening == null ? sum : sum + Math.log(opening.likelihood(curve, logMean));
    }

    private static double[] logs(List<Life> lives, Predicate<Life> wanted, ToDoubleFunction<Life> age) {
        double[] logs = new double[lives.size()];
        int count = 0;
        for (Life life : lives) {
            double time = wanted.test(life) ? age.applyAsDouble(life) : 0;
            if (time > 0) {
                logs[count++] = Math.log(time);
            }
        }
        return Arrays.copyOf(logs, count);
    }

    /**
     * The opening stretch t of a part that had long been in service, so that its age was a with density R(a) / U(T), where T
     * is the plan's interval. It then fails at t with density (R(t) − R(T)) / U(T). Without a plan it outlasts t with chance
     * 1 − U(t) / U(∞). A job by age ends it with density R(T) / U(T). A job by the calendar shows that the last was T − t
     * before the opening: the part either lasted from one to the other, or had been renewed by a failure in between.
     */
    private static final class Stretch {
        private final PartRecord.Opening opening;
        private final double misread;
        private final double interval;
        private final double sinceJob;
        private final double logDuration;
        private final double logInterval;
        private final double logSinceJob;

        Stretch(PartRecord.Opening opening, double exposure) {
            double duration = opening.duration();
            this.opening = opening;
            this.misread = OPENING_MISREAD * (opening.failed() ? duration / exposure : 1);
            this.interval = Math.max(opening.interval(), duration * (opening.failed() ? SLIP : 1.001));
            this.sinceJob = interval - duration;
            this.logDuration = Math.log(duration);
            this.logInterval = Math.log(interval);
            this.logSinceJob = Math.log(sinceJob);
        }

        double likelihood(Curve curve, double logMean) {
            double rate = Math.exp(-logMean);
            double duration = opening.duration() * rate;
            double reachesJob = curve.survival(logInterval - logMean);
            double cycle = curve.restrictedMean(interval * rate, logInterval - logMean);
            if (opening.failed()) {
                return misread + duration * (curve.survival(logDuration - logMean) - reachesJob) / cycle;
            }
            if (opening.policy() == PolicyKind.AGE) {
                return misread + reachesJob * interval * rate / cycle;
            }
            double outlasts = Math.max(0, cycle - curve.restrictedMean(duration, logDuration - logMean));
            if (opening.policy() == PolicyKind.RUN_TO_FAILURE) {
                return misread + outlasts;
            }
            double x = logSinceJob - logMean;
            return misread + reachesJob + (1 - curve.survival(x)) * outlasts / curve.restrictedMean(sinceJob * rate, x);
        }
    }
}
