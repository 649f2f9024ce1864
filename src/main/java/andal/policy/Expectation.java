package andal.policy;

import andal.lifedata.LifeDistribution;
import andal.lifedata.Search;
import andal.lifedata.Weighted;
import andal.plant.PolicyKind;
import andal.repairable.PowerLaw;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What to expect of a part under any regime, on average over its plausible models. Not for use by two threads at once. */
public final class Expectation {
    /** The gaps between irregular jobs are exponential; these nodes cover them in steps of their logarithm. */
    private static final int GAP_NODES = 20;

    private static final double LONGEST_GAP = 12;
    private static final double GAP_STEP = 0.5;
    private static final double FARTHEST_LOG_AGE = 60;

    private final double[] weights;
    private final Policy[] models;
    private final double horizon;
    private RateCurve @Nullable [] byAge;
    private RateCurve @Nullable [] byCalendar;

    private Expectation(List<? extends Weighted<?>> weighted, Policy[] models, double horizon) {
        this.weights = weighted.stream().mapToDouble(Weighted::weight).toArray();
        this.models = models;
        this.horizon = horizon;
    }

    /**
     * For a part that each failure renews.
     *
     * @param horizon failures are counted as if no part grew older than this; infinite to trust the curves' tails
     */
    public static Expectation ofLives(List<Weighted<LifeDistribution>> lives, double horizon) {
        return new Expectation(
                lives,
                lives.stream().map(life -> new AgeReplacement(life.model())).toArray(Policy[]::new),
                horizon);
    }

    /** For a part under minimal repair. Left alone it has no steady rate, so that of the coming stretch stands for it. */
    public static Expectation ofProcesses(List<Weighted<PowerLaw>> processes, double presentAge, double stretch) {
        return new Expectation(
                processes,
                processes.stream()
                        .map(process -> new MinimalRepair(process.model(), presentAge, stretch))
                        .toArray(Policy[]::new),
                Double.POSITIVE_INFINITY);
    }

    public Outcomes under(Regime regime) {
        Double interval = regime.interval();
        RateCurve[] curves = curves(regime.policy());
        double[] planned = new double[models.length];
        double[] failures = new double[models.length];
        if (interval != null) {
            double log = Math.log(interval);
            for (int i = 0; i < models.length; i++) {
                Frequencies stops = curves[i].frequencies(interval, log);
                planned[i] = stops.plannedJobs();
                failures[i] = interval > horizon ? unplanned(curves[i]) : stops.failures();
            }
        } else {
            double rate = regime.irregularRate();
            for (int i = 0; i < models.length; i++) {
                planned[i] = rate;
                failures[i] = rate > 0 && renews() ? irregular(curves[i], rate) : unplanned(curves[i]);
            }
        }
        return new Outcomes(weights, planned, failures);
    }

    /** The chance of no failure over a time from new; under minimal repair without planned jobs, from now. */
    public double reliability(@Nullable Double interval, double time) {
        return mean(model -> interval == null ? model.unplannedReliability(time) : model.reliability(interval, time));
    }

    /** The chance that a new part reaches an age without a failure. */
    public double survival(double age) {
        return mean(model -> Math.exp(-model.cumulativeHazard(age)));
    }

    /** The inverse of {@link #survival}. */
    public double ageAtSurvival(double chance) {
        double start = Math.log(models[0].ageAtCumulativeHazard(-Math.log(chance)));
        double side = survival(Math.exp(start)) > chance ? 1 : -1;
        return Math.exp(
                models.length == 1
                        ? start
                        : Search.crossing(
                                        log -> side * (survival(Math.exp(log)) - chance),
                                        start,
                                        side / 2,
                                        FARTHEST_LOG_AGE)
                                .orElse(start));
    }

    /** The chance of a failure within a further time, for a part that has reached an age. */
    public double chanceOfFailure(double age, double time) {
        return mean(model -> {
            if (model instanceof MinimalRepair minimal) {
                return -Math.expm1(-minimal.failuresWithin(time));
            }
            double hazard = model.cumulativeHazard(age + time);
            return Double.isInfinite(hazard) ? 1 : -Math.expm1(model.cumulativeHazard(age) - hazard);
        });
    }

    private boolean renews() {
        return models[0] instanceof AgeReplacement;
    }

    private double unplanned(RateCurve curve) {
        return Double.isInfinite(horizon)
                ? curve.runToFailure(new Penalties(0, 1))
                : curve.frequencies(horizon, Math.log(horizon)).failures();
    }

    /** Age replacement at a random age S: E F(S) / E U(S). */
    private double irregular(RateCurve curve, double rate) {
        double failed = 0;
        double time = 0;
        for (int node = 0; node < GAP_NODES; node++) {
            double gap = LONGEST_GAP * Math.exp(-GAP_STEP * node);
            double age = Math.min(horizon, gap / rate);
            Frequencies stops = curve.frequencies(age, Math.log(age));
            double cycle = gap * Math.exp(-gap) / (stops.plannedJobs() + stops.failures());
            failed += cycle * stops.failures();
            time += cycle;
        }
        return failed / time;
    }

    private double mean(ToDoubleFunction<Policy> chance) {
        double sum = 0;
        for (int i = 0; i < models.length; i++) {
            sum += weights[i] * chance.applyAsDouble(models[i]);
        }
        return Math.min(1, sum);
    }

    private RateCurve[] curves(PolicyKind policy) {
        if (policy == PolicyKind.BLOCK) {
            byCalendar = byCalendar == null ? tabulate(policy) : byCalendar;
            return byCalendar;
        }
        byAge = byAge == null ? tabulate(PolicyKind.AGE) : byAge;
        return byAge;
    }

    /** A single fit has a shape of its own, for which a table would cost more than it saves. */
    private RateCurve[] tabulate(PolicyKind policy) {
        RateCurve[] curves = new RateCurve[models.length];
        for (int i = 0; i < curves.length; i++) {
            if (!(models[i] instanceof AgeReplacement age)) {
                curves[i] = RateCurve.of(models[i]);
            } else if (curves.length > 1) {
                curves[i] = RateCurve.of(policy, age.life());
            } else {
                curves[i] = RateCurve.of(policy == PolicyKind.BLOCK ? new BlockReplacement(age.life()) : age);
            }
        }
        return curves;
    }
}
