package andal.lifedata;

import andal.lifedata.LocationScaleLikelihood.Evaluation;
import andal.plant.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The life distributions that a sample cannot rule out: a grid over (location, ln scale), each point weighted by its
 * likelihood times its cell's area. Nothing is random.
 */
public final class PlausibleLives {
    private static final int LOCATIONS = 13;
    private static final double LOCATION_STEP = 0.7;
    private static final int MOST_ROWS_EACH_WAY = 60;
    /** A log-life that spreads wider than this spans more than any plant's lifetime. */
    private static final double GREATEST_LOG_SPREAD = 8;

    private static final int THRESHOLDS = 5;
    private static final int FINE_STEPS = 25;

    private PlausibleLives() {}

    /** Over the pinned family, or the Weibull and the lognormal. The sample must show spread. */
    public static List<Weighted<LifeDistribution>> of(Sample sample, SelectedModel model) {
        if (!model.pinned()) {
            return of(sample);
        }
        List<Weighted<LifeDistribution>> points = new ArrayList<>();
        if (model.distribution() instanceof Gamma gamma) {
            points.addAll(gamma(gamma, sample));
        } else if (model.distribution() instanceof Shifted) {
            points.addAll(shifted(model, sample));
        } else {
            points.addAll(
                    model.selected() == Family.EXPONENTIAL
                            ? exponential(sample)
                            : locationScale(model.selected(), sample, 3));
        }
        return Weighted.normalise(points);
    }

    /** Over the Weibull and the lognormal. The sample must show spread. */
    public static List<Weighted<LifeDistribution>> of(Sample sample) {
        List<Weighted<LifeDistribution>> points = new ArrayList<>(locationScale(Family.WEIBULL, sample, 3));
        points.addAll(locationScale(Family.LOGNORMAL, sample, 3));
        return points.isEmpty() ? atRandom(sample) : Weighted.normalise(points);
    }

    /** Over the exponential. The sample must hold a failure. */
    public static List<Weighted<LifeDistribution>> atRandom(Sample sample) {
        return Weighted.normalise(exponential(sample));
    }

    /**
     * Rows of equal scale, outwards from the fit until they weigh nothing. For a log-life they lie on a lattice that
     * all components share, so that a row's cost curve is computed once for the whole plant.
     */
    private static List<Weighted<LifeDistribution>> locationScale(Family family, Sample sample, double rowsPerError) {
        // Without one life from new, curves on which nearly every part dies young would fit as well as any.
        LocationScaleLikelihood likelihood = new LocationScaleLikelihood(family, sample.anchoredAtZero());
        Evaluation best = likelihood.maximum();
        double error = Math.sqrt(1 / (best.dab() * best.dab() / best.dbb() - best.daa())) / best.slope();
        double step = Math.scalb(1.0, Math.getExponent(Math.min(error, 1) / rowsPerError * Math.sqrt(2)));
        double fitted = Math.log(likelihood.scale(best.slope()));
        double widest = family == Family.NORMAL ? Double.POSITIVE_INFINITY : Math.log(GREATEST_LOG_SPREAD);
        double start = family == Family.NORMAL ? fitted : Math.floor(Math.min(fitted, widest) / step) * step;
        List<Weighted<LifeDistribution>> points = new ArrayList<>();
        double heaviest = Double.NEGATIVE_INFINITY;
        for (int direction : new int[] {-1, 1}) {
            for (int row = direction < 0 ? 0 : 1;
                    row <= MOST_ROWS_EACH_WAY && start + direction * row * step <= widest;
                    row++) {
                double scale = Math.exp(start + direction * row * step);
                Evaluation profile = likelihood.bestAtSlope(likelihood.scale(scale));
                double shift = LOCATION_STEP / Math.sqrt(-profile.dbb());
                double logArea = Math.log(step * shift * scale);
                heaviest = Math.max(heaviest, profile.value() + logArea);
                if (profile.value() + logArea < heaviest - Weighted.NEGLIGIBLE || !likelihood.isFinite(profile)) {
                    break;
                }
                for (int i = -LOCATIONS / 2; i <= LOCATIONS / 2; i++) {
                    double location = likelihood.location(profile.slope(), profile.offset() + i * shift);
                    if (family != Family.NORMAL || location > 0) {
                        points.add(new Weighted<>(
                                LocationScaleLikelihood.distribution(family, location, scale)
                                        .nonNegative(),
                                likelihood.besideProfile(profile, i * shift) + logArea));
                    }
                }
            }
        }
        return points;
    }

    private static List<Weighted<LifeDistribution>> exponential(Sample sample) {
        int failures = sample.failures();
        double exposure = sample.totalTime();
        return offsets(FINE_STEPS, 1 / Math.sqrt(failures))
                .mapToObj(offset -> {
                    double rate = failures / exposure * Math.exp(offset);
                    return new Weighted<LifeDistribution>(
                            new Exponential(rate), failures * Math.log(rate) - rate * exposure);
                })
                .toList();
    }

    private static List<Weighted<LifeDistribution>> gamma(Gamma fitted, Sample sample) {
        GammaLikelihood likelihood = new GammaLikelihood(sample);
        List<Weighted<LifeDistribution>> points = new ArrayList<>();
        offsets(FINE_STEPS, Math.sqrt(2.0 / sample.failures()))
                .map(offset -> Math.log(fitted.shape()) + offset)
                .forEach(logShape -> {
                    double centre = likelihood.bestAtShape(logShape).x();
                    double error = 1 / Math.sqrt(sample.failures() * Math.exp(logShape));
                    offsets(LOCATIONS, error)
                            .forEach(offset -> points.add(new Weighted<>(
                                    new Gamma(Math.exp(logShape), Math.exp(centre + offset)),
                                    likelihood.at(logShape, centre + offset) + Math.log(error))));
                });
        return points;
    }

    /** The threshold is uncertain too: a coarser grid is laid at each of several within its bounds. */
    private static List<Weighted<LifeDistribution>> shifted(SelectedModel model, Sample sample) {
        Bounds bounds = Objects.requireNonNull(
                Objects.requireNonNull(model.selectedFit().bounds()).get("threshold"));
        double low = Objects.requireNonNull(bounds.lower());
        double high = Objects.requireNonNull(bounds.upper());
        Family base = model.selected().unshifted();
        List<Weighted<LifeDistribution>> points = new ArrayList<>();
        for (int i = 0; i < THRESHOLDS; i++) {
            double threshold = low + (high - low) * (i + 0.5) / THRESHOLDS;
            Sample rest = sample.beyond(threshold);
            for (Weighted<LifeDistribution> point :
                    base == Family.EXPONENTIAL ? exponential(rest) : locationScale(base, rest, 1)) {
                points.add(new Weighted<>(new Shifted(point.model(), threshold), point.weight()));
            }
        }
        return points;
    }

    /** Equally spaced over 4.5 standard errors each way. */
    public static DoubleStream offsets(int count, double error) {
        return IntStream.range(0, count).mapToDouble(i -> (2.0 * i / (count - 1) - 1) * 4.5 * error);
    }
}
