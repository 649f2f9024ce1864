package andal.benchmark;

import andal.analysis.result.ComponentResult;
import andal.benchmark.OrdinaryPlant.Design;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Lognormal;
import andal.lifedata.Weibull;
import andal.plant.Family;
import andal.policy.AgeReplacement;
import andal.policy.Penalties;
import andal.testing.Plants;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Costs Andal's advice under the truth: on ordinary plants, and on lone components beside the fitted Weibull's optimum. */
public final class AdviceBenchmark {
    private static final int COMPONENTS = 1500;
    private static final int KINDS = 250;
    private static final int FEW_KINDS = 25;
    private static final int SMALL_PLANTS = 10;
    private static final double[] CHANCE_BANDS = {0.8, 0.9, 0.99, 1.01};

    /** One component's true cost rates, each over that of running to failure. */
    record Trial(double best, double andal, double weibull, Double statedChance) {}

    private record Simulated(LifeDistribution truth, double[] lives, double failureCost) {}

    private AdviceBenchmark() {}

    public static void main(String[] arguments) {
        long[] seeds = arguments.length == 0
                ? new long[] {1, 2, 3}
                : Stream.of(arguments).mapToLong(Long::parseLong).toArray();
        ordinaryPlants(seeds);
        System.out.println();
        loneComponents(seeds);
    }

    private static void ordinaryPlants(long[] seeds) {
        System.out.println(
                "| Plant | Components | Captured | By component | Harmed | Claimed over true | Changed | Undecided | Range holds |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        for (long seed : seeds) {
            print("250 kinds, seed " + seed, AdviceScore.of(OrdinaryPlant.of(KINDS, seed)));
        }
        long[] smallSeeds = LongStream.of(seeds)
                .flatMap(seed -> LongStream.range(0, SMALL_PLANTS).map(plant -> 1000 * seed + plant))
                .toArray();
        print("250 kinds, untidy", score(new Design(KINDS, true, false), seeds));
        print("25 kinds", score(Design.of(FEW_KINDS), smallSeeds));
        print("250 kinds, all random", score(new Design(KINDS, false, true), seeds));
        print("25 kinds, all random", score(new Design(FEW_KINDS, false, true), smallSeeds));
    }

    private static AdviceScore score(Design design, long[] seeds) {
        return LongStream.of(seeds)
                .mapToObj(seed -> AdviceScore.of(OrdinaryPlant.of(design, seed)))
                .reduce(AdviceScore::plus)
                .orElseThrow();
    }

    /** Where nothing can be saved, the shares of the saving are left blank. */
    private static void print(String plant, AdviceScore score) {
        boolean attainable = score.attainable() > 1;
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %s | %s | %s | %s | %s | %s | %s |%n",
                plant,
                score.outcomes().size(),
                attainable ? percent(score.captured()) : "",
                attainable ? percent(score.capturedByComponent()) : "",
                percent(score.harmed()),
                attainable ? String.format(Locale.ROOT, "%.2f", score.claimed()) : "",
                percent(score.changed()),
                percent(score.undecided()),
                attainable ? score.rangesThatHold() + " of " + score.plants() : "");
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    static void loneComponents(long[] seeds) {
        System.out.println(
                "| Suspensions | Seed | Harmful, Andal | Harmful, Weibull | Captured, Andal | Captured, Weibull | Save at 80–90% | at 90–99% | over 99% |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        for (double suspended : new double[] {0, 0.3}) {
            for (long seed : seeds) {
                List<Trial> trials = trials(COMPONENTS, suspended, seed);
                System.out.printf(
                        Locale.ROOT,
                        "| %.0f%% | %s | %.1f%% | %.1f%% | %.1f%% | %.1f%% | %s |%n",
                        100 * suspended,
                        seed,
                        100 * harmful(trials, Trial::andal),
                        100 * harmful(trials, Trial::weibull),
                        100 * captured(trials, Trial::andal),
                        100 * captured(trials, Trial::weibull),
                        IntStream.range(0, 3)
                                .mapToObj(band -> trulySaving(trials, band))
                                .collect(Collectors.joining(" | ")));
            }
        }
    }

    static List<Trial> trials(int count, double suspended, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> simulate(suspended, random)).limit(count).toList().parallelStream()
                .map(AdviceBenchmark::trial)
                .toList();
    }

    private static Simulated simulate(double suspended, SplittableRandom random) {
        LifeDistribution truth = random.nextDouble() < 0.7
                ? new Weibull(pick(random, 0.8, 1, 1, 1.3, 1.7, 2.5, 3.5), 1000)
                : new Lognormal(Math.log(1000), pick(random, 0.3, 0.5, 0.8, 1.2));
        return new Simulated(
                truth,
                Plants.draw(truth, (int) pick(random, 5, 8, 12, 20, 40), suspended, random),
                pick(random, 1.5, 2, 3, 5, 10, 20));
    }

    private static Trial trial(Simulated component) {
        Penalties costs = new Penalties(1, component.failureCost());
        AgeReplacement truth = new AgeReplacement(component.truth());
        ToDoubleFunction<OptionalDouble> trueCost = interval -> interval.isEmpty()
                ? 1
                : truth.frequencies(interval.getAsDouble()).rate(costs)
                        / truth.runToFailure().rate(costs);
        ComponentResult result = Plants.analyse(
                "defaults: {repair: renewal, preventive-cost: 1, failure-cost: " + component.failureCost() + "}",
                component.lives());
        Double advised = result.proposed().figures().interval();
        LifeDistribution fitted = LifeDistribution.of(
                Family.WEIBULL, result.life().fits().get(Family.WEIBULL).parameters());
        return new Trial(
                trueCost.applyAsDouble(truth.optimum(costs)),
                trueCost.applyAsDouble(advised == null ? OptionalDouble.empty() : OptionalDouble.of(advised)),
                trueCost.applyAsDouble(new AgeReplacement(fitted).optimum(costs)),
                advised == null ? null : result.proposed().chanceOfSaving());
    }

    static double harmful(List<Trial> trials, ToDoubleFunction<Trial> cost) {
        return (double) trials.stream()
                        .filter(trial -> cost.applyAsDouble(trial) > 1.02)
                        .count()
                / trials.size();
    }

    /** Losses count against the savings. */
    static double captured(List<Trial> trials, ToDoubleFunction<Trial> cost) {
        return trials.stream()
                        .mapToDouble(trial -> 1 - cost.applyAsDouble(trial))
                        .sum()
                / trials.stream().mapToDouble(trial -> 1 - trial.best()).sum();
    }

    private static String trulySaving(List<Trial> trials, int band) {
        List<Trial> within = trials.stream()
                .filter(trial -> trial.statedChance() != null
                        && trial.statedChance() >= CHANCE_BANDS[band]
                        && trial.statedChance() < CHANCE_BANDS[band + 1])
                .toList();
        return String.format(
                Locale.ROOT,
                "%.0f%% of %d",
                100.0 * within.stream().filter(trial -> trial.andal() < 1).count() / within.size(),
                within.size());
    }

    private static double pick(SplittableRandom random, double... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
