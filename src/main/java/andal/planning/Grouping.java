package andal.planning;

import andal.lifedata.Search;
import andal.plant.Objective;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds the base interval and the multiples with the least total rate. The most frequent job falls on every stop, so
 * each base interval ends in exactly one stop; without that rule an ever finer base would always win. Andal's own plan
 * keeps to round intervals, by {@link SharedStops}; this remains for programs that call it.
 *
 * @param setupCost paid once a stop
 */
public record Grouping(List<Job> jobs, double setupCost) {
    private static final int STEPS = 160;
    private static final double TOLERANCE = 1e-5;
    /** Keeps rounding from deciding whether two stops at half the widest base still meet the limit. */
    private static final double JUST_INSIDE = 1 - 1e-12;

    private static final double MOST_MULTIPLES = 1e9;

    /**
     * A recurring job.
     *
     * @param longest the greatest interval that meets its {@code min-reliability}
     */
    public record Job(String component, double interval, double longest, DoubleUnaryOperator rate) {}

    /** The multiples for one base, and the sum of the jobs' rates with them. */
    private record Rounding(List<Integer> multiples, double rate) {}

    public StopGroup best(String machine, Objective objective, double year) {
        double shortest = jobs.stream().mapToDouble(Job::interval).min().orElseThrow();
        double longest = jobs.stream().mapToDouble(Job::interval).max().orElseThrow();
        double allowed =
                JUST_INSIDE * jobs.stream().mapToDouble(Job::longest).min().orElseThrow();
        double widest = Math.min(allowed, setupCost > 0 ? 2 * longest : Math.min(longest, 2 * shortest));
        double logBase = Search.coarseGlobalMinimum(
                        log -> {
                            double base = Math.min(widest, Math.exp(log));
                            return round(base).rate() + setupCost / base;
                        },
                        Math.log(Math.min(shortest, widest) / 2),
                        Math.log(widest),
                        STEPS,
                        TOLERANCE)
                .x();
        double base = Math.min(widest, Math.exp(logBase));
        Rounding rounding = round(base);
        List<StopGroup.Member> members = IntStream.range(0, jobs.size())
                .mapToObj(i -> new StopGroup.Member(
                        jobs.get(i).component(),
                        jobs.get(i).interval(),
                        rounding.multiples().get(i),
                        rounding.multiples().get(i) * base))
                .toList();
        double stopsBefore =
                jobs.stream().mapToDouble(job -> year / job.interval()).sum();
        return new StopGroup(
                machine,
                objective,
                base,
                members,
                stopsBefore,
                year / base,
                year
                        * jobs.stream()
                                .mapToDouble(job -> job.rate().applyAsDouble(job.interval()))
                                .sum(),
                year * rounding.rate(),
                setupCost * (stopsBefore - year / base));
    }

    /** Each job takes the better of the multiples on either side of its own interval. */
    private Rounding round(double base) {
        List<Integer> multiples = new ArrayList<>(jobs.size());
        double[] rates = new double[jobs.size()];
        double total = 0;
        for (Job job : jobs) {
            int below = (int) Math.max(1, Math.min(MOST_MULTIPLES, Math.min(job.interval(), job.longest()) / base));
            double down = job.rate().applyAsDouble(below * base);
            double up = below * base < job.interval() && (below + 1) * base <= job.longest()
                    ? job.rate().applyAsDouble((below + 1) * base)
                    : Double.POSITIVE_INFINITY;
            rates[multiples.size()] = Math.min(down, up);
            total += Math.min(down, up);
            multiples.add(up < down ? below + 1 : below);
        }
        if (multiples.contains(1)) {
            return new Rounding(multiples, total);
        }
        double[] regrets = IntStream.range(0, rates.length)
                .mapToDouble(i -> jobs.get(i).rate().applyAsDouble(base) - rates[i])
                .toArray();
        int cheapest = IntStream.range(0, rates.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> regrets[i]))
                .orElseThrow();
        multiples.set(cheapest, 1);
        return new Rounding(multiples, total + regrets[cheapest]);
    }
}
