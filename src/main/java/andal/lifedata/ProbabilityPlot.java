package andal.lifedata;

import andal.lifedata.LocationScaleLikelihood.Evaluation;
import andal.plant.Family;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A sample and its fit on the family's probability paper. Each x is a time and each y an ordinate of that paper.
 *
 * @param earlyBound with the late one, the 95% bounds on the time to each probability; empty if there are none
 * @param ticks for labelling the vertical axis: x is a probability of failure, y its ordinate
 */
public record ProbabilityPlot(
        boolean logarithmicTime,
        List<Point> observed,
        List<Point> fitted,
        List<Point> earlyBound,
        List<Point> lateBound,
        List<Point> ticks) {
    private static final double[] TICKS = {0.0001, 0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99, 0.999};
    private static final int STEPS = 16;

    public static ProbabilityPlot of(SelectedModel model, Sample whole) {
        Fit fit = model.selectedFit();
        Sample sample = Estimation.seenBy(fit.estimator(), whole);
        ProbabilityPaper paper = ProbabilityPaper.nearest(model.selected());
        LifeDistribution fitted = LifeDistribution.of(model.selected(), fit.parameters());
        List<Point> ranks = ProbabilityPaper.medianRanks(sample, fitted::cumulativeHazard);
        double least = Math.min(0.05, ranks.get(0).y() * 0.7);
        double most = Math.max(0.9, 1 - (1 - ranks.get(ranks.size() - 1).y()) * 0.7);
        DoubleFunction<Bounds> boundsAt = timeBounds(model.selected(), fit, sample);
        List<Point> line = new ArrayList<>();
        List<Point> early = new ArrayList<>();
        List<Point> late = new ArrayList<>();
        for (int i = 0; i <= STEPS; i++) {
            double odds = least / (1 - least) * Math.pow(most / (1 - most) * (1 - least) / least, (double) i / STEPS);
            double probability = odds / (1 + odds);
            double ordinate = paper.ordinate(probability);
            Bounds bounds = boundsAt.apply(probability);
            addIfPositive(line, fitted.quantile(probability), ordinate);
            addIfPositive(early, bounds.lower(), ordinate);
            addIfPositive(late, bounds.upper(), ordinate);
        }
        return new ProbabilityPlot(
                paper.logarithmicTime(),
                ranks.stream()
                        .map(rank -> new Point(rank.x(), paper.ordinate(rank.y())))
                        .toList(),
                line,
                early,
                late,
                Arrays.stream(TICKS)
                        .filter(p -> p >= least && p <= most)
                        .mapToObj(p -> new Point(p, paper.ordinate(p)))
                        .toList());
    }

    private static DoubleFunction<Bounds> timeBounds(Family family, Fit fit, Sample sample) {
        Map<String, Bounds> bounds = fit.bounds();
        if (bounds == null || !family.isClassical()) {
            return probability -> new Bounds(null, null);
        }
        if (family == Family.EXPONENTIAL) {
            Bounds rate = Objects.requireNonNull(bounds.get("rate"));
            return probability -> rate.mapFalling(value -> new Exponential(value).quantile(probability));
        }
        ProbabilityPaper paper = new ProbabilityPaper(family);
        LocationScaleLikelihood likelihood = new LocationScaleLikelihood(family, sample);
        Evaluation best = likelihood.maximum();
        return probability -> LikelihoodBounds.position(
                        likelihood, best, paper.ordinate(probability), best.value() - LikelihoodBounds.DROP)
                .map(position -> paper.logarithmicTime() ? Math.exp(position) : position);
    }

    private static void addIfPositive(List<Point> curve, @Nullable Double time, double ordinate) {
        if (time != null && time > 0 && Double.isFinite(time)) {
            curve.add(new Point(time, ordinate));
        }
    }
}
