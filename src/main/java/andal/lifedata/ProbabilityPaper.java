package andal.lifedata;

import andal.plant.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** The axes on which a classical family's distribution function is a straight line. */
record ProbabilityPaper(Family family) {
    /** The paper that suits a family; those with none of their own borrow the nearest. */
    static ProbabilityPaper nearest(Family family) {
        return new ProbabilityPaper(family == Family.GAMMA ? Family.WEIBULL : family.unshifted());
    }

    /**
     * Each failure's time and median rank (i − 0.3) / (n + 0.4), with Johnson's adjusted i after a suspension. A failure
     * takes its share of the lives at risk, which leaves out those that have not entered yet.
     *
     * @param unseen the cumulative hazard to assume over ages at which no life is observed
     */
    static List<Point> medianRanks(Sample sample, DoubleUnaryOperator unseen) {
        List<Point> ranks = new ArrayList<>(sample.failures());
        int size = sample.size();
        double rank = 0;
        for (int i = 0; i < size; i++) {
            // The entry that comes after i others, counting the lives that were seen from new.
            int next = i - (size - sample.lateEntries());
            double before = i == 0 ? 0 : sample.time(i - 1);
            if (next >= 0 && sample.entry(next) > before) {
                rank -= (size + 1 - rank)
                        * Math.expm1(unseen.applyAsDouble(before) - unseen.applyAsDouble(sample.entry(next)));
            }
            if (sample.failed(i)) {
                rank += (size + 1 - rank) / (Math.max(1, sample.atRisk(i)) + 1);
                // Only late entries lead beyond the last rank, where the usual formula would pass 1.
                double beyond = 1 - 0.7 * Math.max(size + 1 - rank, 1e-9) / (size + 0.4);
                ranks.add(new Point(sample.time(i), rank > size + 1e-9 ? beyond : (rank - 0.3) / (size + 0.4)));
            }
        }
        return ranks;
    }

    /** Pearson's r on the fitted family's paper; null with fewer than three failures, where it is always 1. */
    static @Nullable Double indexOfFit(Family family, LifeDistribution fitted, Sample sample) {
        if (sample.failures() < 3) {
            return null;
        }
        List<Point> ranks = medianRanks(sample, fitted::cumulativeHazard);
        SimpleRegression line;
        if (fitted instanceof Gamma gamma) {
            line = new SimpleRegression();
            for (Point rank : ranks) {
                line.addData(rank.x(), gamma.quantile(rank.y()));
            }
        } else {
            ProbabilityPaper paper = nearest(family);
            line = paper.line(
                    fitted instanceof Shifted shifted && paper.logarithmicTime()
                            ? medianRanks(sample.beyond(shifted.threshold()), shifted.base()::cumulativeHazard)
                            : ranks,
                    true);
        }
        double r = line.getR();
        return Double.isFinite(r) && sample.failuresShowSpread() ? r : null;
    }

    boolean logarithmicTime() {
        return family == Family.WEIBULL || family == Family.LOGNORMAL;
    }

    double abscissa(double time) {
        return logarithmicTime() ? Math.log(time) : time;
    }

    double ordinate(double probability) {
        return switch (family) {
            case WEIBULL -> Math.log(Chances.hazardAt(probability));
            case EXPONENTIAL -> Chances.hazardAt(probability);
            default -> StandardNormal.quantile(probability);
        };
    }

    /** Least squares of y on x. The exponential's line passes through the origin. */
    LifeDistribution rankRegression(Sample sample) {
        List<Point> ranks = medianRanks(sample, time -> 0);
        if (family == Family.EXPONENTIAL) {
            return new Exponential(line(ranks, false).getSlope());
        }
        SimpleRegression line = line(ranks, true);
        return LocationScaleLikelihood.distribution(
                family, -line.getIntercept() / line.getSlope(), 1 / line.getSlope());
    }

    private SimpleRegression line(List<Point> ranks, boolean withIntercept) {
        SimpleRegression line = new SimpleRegression(withIntercept);
        for (Point rank : ranks) {
            line.addData(abscissa(rank.x()), ordinate(rank.y()));
        }
        return line;
    }
}
