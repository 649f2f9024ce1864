package andal.benchmark;

import andal.lifedata.LifeDistribution;
import andal.lifedata.Lognormal;
import andal.lifedata.Weibull;
import andal.plant.PolicyKind;
import java.util.List;
import java.util.Random;

/**
 * How a simulated part really fails: at the first of its causes. Policies are costed on a plain grid, with none of the
 * product's formulas.
 *
 * @param scale multiplies the causes' times
 */
public record TrueLife(List<LifeDistribution> causes, double scale, double mean) {
    private static final int STEPS = 400;

    static TrueLife atRandom(double mean) {
        return new TrueLife(List.of(new Weibull(1, 1)), mean, mean);
    }

    /** In 15% of draws, random failures beside a steep wear-out; of the rest, 70% are Weibull and 30% lognormal. */
    static TrueLife draw(double mean, Random random) {
        List<LifeDistribution> causes;
        if (random.nextDouble() < 0.15) {
            causes = List.of(
                    new Weibull(1, 1 + 3 * random.nextDouble()), new Weibull(3.5 + 3.5 * random.nextDouble(), 1));
        } else if (random.nextDouble() < 0.7) {
            causes = List.of(new Weibull(pick(random, 0.8, 1, 1, 1.3, 1.7, 2.5, 3.5), 1));
        } else {
            causes = List.of(new Lognormal(0, pick(random, 0.3, 0.5, 0.8, 1.2)));
        }
        double unitMean = causes.size() == 1 ? causes.get(0).mean() : new TrueLife(causes, 1, 1).meanUpTo(3);
        return new TrueLife(causes, mean / unitMean, mean);
    }

    static double pick(Random random, double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    TrueLife scaled(double factor) {
        return new TrueLife(causes, scale * factor, mean * factor);
    }

    double draw(Random random) {
        double first = Double.POSITIVE_INFINITY;
        for (LifeDistribution cause : causes) {
            first = Math.min(first, cause.timeAtCumulativeHazard(-Math.log(1 - random.nextDouble())));
        }
        return scale * first;
    }

    public double survival(double age) {
        double hazard = 0;
        for (LifeDistribution cause : causes) {
            hazard += cause.cumulativeHazard(age / scale);
        }
        return Math.exp(-hazard);
    }

    /** The cost of an hour under a policy, in planned jobs. */
    public double rate(PolicyKind policy, double interval, double failureRatio) {
        return switch (policy) {
            case RUN_TO_FAILURE -> failureRatio / mean;
            case AGE -> (failureRatio - (failureRatio - 1) * survival(interval)) / meanUpTo(interval);
            // A part that is renewed at each failure gets this advice as a plan by the calendar.
            case BLOCK, MINIMAL_REPAIR -> (1 + failureRatio * renewals(interval)) / interval;
        };
    }

    /** That of the best age policy, or of running to failure where no age beats it. */
    public double bestRate(double failureRatio) {
        double best = failureRatio / mean;
        double step = 4 * mean / STEPS;
        double cycle = 0;
        double before = 1;
        for (int i = 1; i <= STEPS; i++) {
            double survival = survival(i * step);
            cycle += step * (before + survival) / 2;
            before = survival;
            best = Math.min(best, (failureRatio - (failureRatio - 1) * survival) / cycle);
        }
        return best;
    }

    private double meanUpTo(double age) {
        double sum = 0;
        for (int i = 0; i < STEPS; i++) {
            sum += survival((i + 0.5) * age / STEPS);
        }
        return sum * age / STEPS;
    }

    /** The renewal equation, by the midpoint rule of Xie (1989). */
    private double renewals(double time) {
        int steps = STEPS / 2;
        double[] failedByMiddle = new double[steps + 1];
        double[] gained = new double[steps + 1];
        double total = 0;
        for (int i = 1; i <= steps; i++) {
            failedByMiddle[i] = 1 - survival((i - 0.5) * time / steps);
            double sum = 1 - survival(i * time / steps);
            for (int j = 1; j < i; j++) {
                sum += failedByMiddle[i - j + 1] * gained[j];
            }
            gained[i] = (sum - total) / (1 - failedByMiddle[1]);
            total += gained[i];
        }
        return total;
    }
}
