package andal.benchmark;

import andal.analysis.history.PlantHistory;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import andal.plant.PolicyKind;
import andal.testing.Plants;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An invented plant as real logs show one: few failures a part, like parts on many machines, and planned jobs already in
 * place. Its log covers 2022 to 2024 and opens in mid-life; the year after it is kept apart. Times are hours from the
 * opening of the log.
 */
public record OrdinaryPlant(Design design, List<Part> parts) {
    public static final LocalDateTime OPENING = LocalDateTime.of(2022, 1, 1, 0, 0);
    public static final double LOG_HOURS = 1096 * 24;
    public static final double YEAR_HOURS = 8760;
    public static final double PLANNED_COST = 100;
    private static final int MACHINES = 40;
    private static final double RUN_IN_MEAN_LIVES = 12;

    /**
     * How a plant is drawn.
     *
     * @param untidy whether the log has dates without times, and jobs slip by up to a tenth and one in ten is missed
     * @param allRandom whether every part fails at random and is left to fail
     */
    public record Design(int kinds, boolean untidy, boolean allRandom) {
        public static Design of(int kinds) {
            return new Design(kinds, false, false);
        }
    }

    /** A renewal, by failure or by plan. */
    public record Renewal(double hour, boolean failed) {}

    /** The plan in force; its interval is infinite for a part that is left to fail. */
    public record Plan(PolicyKind policy, double interval) {}

    /** A component's truth, with its renewals in the log and in the following twelve months under the same plan. */
    public record Part(
            ComponentId id,
            TrueLife life,
            Plan plan,
            double failureCost,
            List<Renewal> logged,
            List<Renewal> following) {
        public int followingFailures() {
            return (int) following.stream().filter(Renewal::failed).count();
        }
    }

    public static OrdinaryPlant of(int kinds, long seed) {
        return of(Design.of(kinds), seed);
    }

    public static OrdinaryPlant of(Design design, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Integer> machines = IntStream.rangeClosed(1, MACHINES).boxed().collect(Collectors.toList());
        List<Part> parts = new ArrayList<>();
        for (int kind = 1; kind <= design.kinds(); kind++) {
            int members = 1 << random.nextInt(5);
            boolean unrelated = random.nextDouble() < 0.15;
            double scatter = 0.5 * random.nextDouble();
            double failureCost = PLANNED_COST * TrueLife.pick(random, 1.5, 2, 3, 5, 10, 20);
            TrueLife usual = life(design, random);
            Plan usualPlan = plan(design, usual, random);
            Collections.shuffle(machines, random);
            for (int machine : machines.subList(0, members)) {
                TrueLife life =
                        unrelated ? life(design, random) : usual.scaled(Math.exp(scatter * random.nextGaussian()));
                Plan plan = unrelated ? plan(design, life, random) : usualPlan;
                List<Renewal> all = live(life, plan, design.untidy(), random);
                parts.add(new Part(
                        new ComponentId(name("Machine %02d", machine), name("Part %04d", kind)),
                        life,
                        plan,
                        failureCost,
                        all.stream().filter(stop -> stop.hour() < LOG_HOURS).toList(),
                        all.stream().filter(stop -> stop.hour() >= LOG_HOURS).toList()));
            }
        }
        return new OrdinaryPlant(design, List.copyOf(parts));
    }

    private static TrueLife life(Design design, Random random) {
        double mean = LOG_HOURS / Math.pow(15, random.nextDouble());
        return design.allRandom() ? TrueLife.atRandom(mean) : TrueLife.draw(mean, random);
    }

    private static Plan plan(Design design, TrueLife life, Random random) {
        if (design.allRandom() || random.nextBoolean()) {
            return new Plan(PolicyKind.RUN_TO_FAILURE, Double.POSITIVE_INFINITY);
        }
        return new Plan(
                random.nextBoolean() ? PolicyKind.AGE : PolicyKind.BLOCK,
                24 * Math.rint(life.mean() * (0.25 + 0.95 * random.nextDouble()) / 24));
    }

    /** Starts long before the log, so that the log finds the part at any age. */
    private static List<Renewal> live(TrueLife life, Plan plan, boolean untidy, Random random) {
        List<Renewal> renewals = new ArrayList<>();
        double now = -life.mean() * RUN_IN_MEAN_LIVES * (1 + random.nextDouble());
        double due = now + plan.interval();
        double slip = 0;
        while (now < LOG_HOURS + YEAR_HOURS) {
            double failure = now + life.draw(random);
            boolean failed = failure < due + slip;
            now = failed ? failure : due + slip;
            if (now >= 0 && now < LOG_HOURS + YEAR_HOURS) {
                renewals.add(new Renewal(now, failed));
            }
            if (plan.policy() == PolicyKind.AGE || !failed) {
                due = (plan.policy() == PolicyKind.AGE ? now : due) + plan.interval();
                while (untidy && random.nextDouble() < 0.1) {
                    due += plan.interval();
                }
                slip = untidy ? plan.interval() * (0.2 * random.nextDouble() - 0.1) : 0;
            }
        }
        return renewals;
    }

    /** The event log, as CSV. A part with no renewal in the three years is not in it. */
    public String log() {
        StringBuilder log = new StringBuilder("Date,Machine,Component,Type\n");
        for (Part part : parts) {
            for (Renewal renewal : part.logged()) {
                LocalDateTime at = OPENING.plus((long) (renewal.hour() * 60), ChronoUnit.MINUTES);
                log.append(design.untidy() ? at.toLocalDate() : at.toString().replace('T', ' '))
                        .append(',')
                        .append(part.id().machine())
                        .append(',')
                        .append(part.id().component())
                        .append(renewal.failed() ? ",failure\n" : ",preventive\n");
            }
        }
        return log.toString();
    }

    /** The job file for {@code log.csv}: the end of observation and each kind's two costs, and nothing else. */
    public String yaml() {
        return parts.stream()
                .filter(part -> !part.logged().isEmpty())
                .map(part ->
                        "  - {component: " + part.id().component() + ", failure-cost: " + part.failureCost() + "}\n")
                .distinct()
                .collect(Collectors.joining(
                        "",
                        "input: {files: [log.csv]}\nobservation: {end: 2024-12-31}\ndefaults: {preventive-cost: "
                                + PLANNED_COST + "}\ncomponents:\n",
                        ""));
    }

    public JobSettings job() {
        return Plants.job(yaml());
    }

    /** The log as a run reads it. */
    public PlantHistory history() {
        return Plants.read(yaml(), "log.csv", log());
    }

    private static String name(String pattern, int number) {
        return String.format(Locale.ROOT, pattern, number);
    }
}
