package andal.analysis.modes;

import andal.analysis.modes.CombinedModes.Risk;
import andal.analysis.modes.ModeResult.Pattern;
import andal.lifedata.Bounds;
import andal.lifedata.Candidates;
import andal.lifedata.CompetingRisks;
import andal.lifedata.Fit;
import andal.lifedata.LifeDistribution;
import andal.lifedata.ModelSelection;
import andal.lifedata.Sample;
import andal.lifedata.SelectedModel;
import andal.plant.AnalysisSettings;
import andal.plant.Estimator;
import andal.plant.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fits each mode, and weighs their combined curve against the single one. */
final class ModeFitting {
    /** With fewer, a mode's own curve is noise, and it joins the rest. */
    static final int FEWEST_FOR_OWN_CURVE = 4;

    private static final int FEWEST_FOR_PATTERN = 3;
    private static final int FEWEST_FOR_RANDOM = 5;
    /** A shape within this factor of 1 is too near it for a planned job to gain much. */
    private static final double NEARLY_CONSTANT = 1.5;
    /** Each mode picks the best of several families, which flatters the combined curve by about this much. */
    private static final double CLEAR_GAIN = 4;

    private final ModeSplit split;
    private final Sample all;
    private final @Nullable SelectedModel whole;
    private final AnalysisSettings settings;
    private final Estimator estimator;

    ModeFitting(ModeSplit split, @Nullable SelectedModel whole, AnalysisSettings settings, Estimator estimator) {
        this.split = split;
        this.all = split.whole();
        this.whole = whole;
        this.settings = settings;
        // The worksheet drops suspensions, and the other modes' failures are just that.
        this.estimator = estimator == Estimator.WORKSHEET ? Estimator.MLE : estimator;
    }

    FailureModes result() {
        List<ModeResult> modes = split.names().stream().map(this::fit).toList();
        return new FailureModes(modes, whole == null ? null : combine(modes, whole));
    }

    private ModeResult fit(String name) {
        Sample sample = split.of(name);
        SelectedModel life = select(sample);
        return new ModeResult(
                name,
                sample.failures(),
                (double) sample.failures() / all.failures(),
                sample.failures() / all.totalTime(),
                pattern(sample, life),
                life);
    }

    private @Nullable SelectedModel select(Sample sample) {
        return new ModelSelection(settings.selection(), settings.significance())
                .select(
                        Candidates.fit(sample, settings.distributions(), estimator)
                                .tested(sample),
                        null);
    }

    private static Pattern pattern(Sample sample, @Nullable SelectedModel life) {
        Fit weibull = sample.failures() < FEWEST_FOR_PATTERN ? null : weibull(sample, life);
        if (weibull == null) {
            return Pattern.UNCLEAR;
        }
        double shape = Objects.requireNonNull(weibull.parameters().get("shape"));
        Bounds bounds =
                Objects.requireNonNull(Objects.requireNonNull(weibull.bounds()).get("shape"));
        if (bounds.lower() != null && bounds.lower() > 1) {
            return Pattern.WEARS;
        }
        if (bounds.upper() != null && bounds.upper() < 1) {
            return Pattern.EARLY;
        }
        return sample.failures() >= FEWEST_FOR_RANDOM && Math.max(shape, 1 / shape) < NEARLY_CONSTANT
                ? Pattern.RANDOM
                : Pattern.UNCLEAR;
    }

    private static @Nullable Fit weibull(Sample sample, @Nullable SelectedModel life) {
        Fit known = life == null ? null : life.fits().get(Family.WEIBULL);
        return known != null && known.bounds() != null ? known : likeliest(sample, Family.WEIBULL);
    }

    private static @Nullable Fit likeliest(Sample sample, Family family) {
        return Candidates.fit(sample, List.of(family), Estimator.MLE).fits().get(family);
    }

    /**
     * Both sides explain each failure's age and its group. The single curve does so with a share for each group that is
     * the same at every age, which is what makes the two likelihoods comparable.
     */
    private @Nullable CombinedModes combine(List<ModeResult> modes, SelectedModel single) {
        List<Risk> risks = new ArrayList<>();
        List<String> taken = new ArrayList<>();
        double logLikelihood = 0;
        for (ModeResult mode : modes) {
            SelectedModel life = mode.life();
            if (life != null && mode.failures() >= FEWEST_FOR_OWN_CURVE) {
                risks.add(new Risk(
                        mode.name(),
                        mode.failures(),
                        life.selected(),
                        life.selectedFit().parameters()));
                taken.add(mode.name());
                logLikelihood += life.selectedFit().logLikelihood();
            }
        }
        Sample rest = split.without(taken);
        if (taken.size() + Math.min(1, rest.failures()) < 2) {
            return null;
        }
        if (rest.failures() > 0) {
            Risk risk = rest(rest);
            risks.add(risk);
            logLikelihood +=
                    LifeDistribution.of(risk.family(), risk.parameters()).logLikelihood(rest);
        }
        Map<String, Double> parameters = single.selectedFit().parameters();
        double shared = LifeDistribution.of(single.selected(), parameters).logLikelihood(all)
                + risks.stream()
                        .mapToDouble(risk -> risk.failures() * Math.log((double) risk.failures() / all.failures()))
                        .sum();
        double gain = aicc(shared, parameters.size() + risks.size() - 1)
                - aicc(
                        logLikelihood,
                        risks.stream()
                                .mapToInt(risk -> risk.parameters().size())
                                .sum());
        if (!Double.isFinite(gain)) {
            return null;
        }
        LifeDistribution curve =
                new CompetingRisks(risks.stream().map(Risk::distribution).toList());
        return new CombinedModes(
                gain > CLEAR_GAIN && !single.pinned() && single.selectedFit().estimator() == Estimator.MLE,
                gain,
                List.copyOf(risks),
                curve.mean(),
                curve.quantile(0.1),
                curve.quantile(0.5),
                curve.quantile(0.9));
    }

    private Risk rest(Sample rest) {
        SelectedModel life = rest.failures() >= FEWEST_FOR_OWN_CURVE ? select(rest) : null;
        return life == null
                ? new Risk(
                        null, rest.failures(), Family.EXPONENTIAL, Map.of("rate", rest.failures() / rest.totalTime()))
                : new Risk(
                        null,
                        rest.failures(),
                        life.selected(),
                        life.selectedFit().parameters());
    }

    private double aicc(double logLikelihood, int parameters) {
        int spare = all.size() - parameters - 1;
        return spare > 0
                ? 2 * parameters - 2 * logLikelihood + 2.0 * parameters * (parameters + 1) / spare
                : Double.POSITIVE_INFINITY;
    }
}
