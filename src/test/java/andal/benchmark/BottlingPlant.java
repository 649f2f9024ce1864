package andal.benchmark;

import andal.benchmark.BottlingParts.Machine;
import andal.benchmark.BottlingParts.Mode;
import andal.benchmark.BottlingParts.Part;
import andal.benchmark.BottlingParts.Routine;
import andal.report.CsvFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * Invents the work orders in {@code input/bottling-plant} from the truth in {@link BottlingParts}. Its one argument is the
 * folder to write them in.
 */
public final class BottlingPlant {
    private static final long SEED = 2026;
    private static final LocalDateTime OPENS = LocalDateTime.of(2022, 1, 1, 0, 0);
    private static final LocalDateTime CLOSES = LocalDateTime.of(2026, 12, 1, 0, 0);
    /** The plant ran before its log began, so no part is new on the first day. */
    private static final LocalDateTime BUILT = OPENS.minusYears(6);

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);
    private static final List<String> HEADER = List.of(
            "Work Order",
            "Asset",
            "Description",
            "Work Type",
            "Status",
            "Actual Start",
            "Actual Finish",
            "Downtime (h)",
            "Total Cost");
    private static final int FIRST_NUMBER = 410_001;
    private static final double LABOUR_PER_HOUR = 65;
    private static final double TYPO_SHARE = 0.06;
    private static final double CANCELLED_SHARE = 0.03;

    private final Random random = new Random(SEED);
    private final List<Order> orders = new ArrayList<>();

    /**
     * A work order and the truth behind it.
     *
     * @param component empty for work on no part
     */
    public record Order(
            String machine,
            String text,
            String type,
            boolean cancelled,
            LocalDateTime start,
            double hours,
            double cost,
            String component,
            boolean renews) {
        LocalDateTime finish() {
            return start.plusMinutes(Math.round(hours * 60));
        }
    }

    private BottlingPlant() {}

    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments[0]));
    }

    /** Oldest first. */
    public static List<Order> orders() {
        BottlingPlant plant = new BottlingPlant();
        for (Machine machine : BottlingParts.MACHINES) {
            machine.parts().forEach(part -> part.positions().forEach(position -> plant.run(machine, part, position)));
            machine.routines().forEach(routine -> plant.repeat(machine, routine));
            plant.stopAtRandom(machine);
        }
        return plant.orders.stream()
                .filter(order ->
                        !order.start().isBefore(OPENS) && order.finish().isBefore(CLOSES))
                .sorted(Comparator.comparing(Order::start))
                .toList();
    }

    /** One file a year. */
    public static void write(Path folder) throws IOException {
        Map<Integer, List<List<String>>> years = new TreeMap<>();
        int number = FIRST_NUMBER;
        for (Order order : orders()) {
            years.computeIfAbsent(order.start().getYear(), any -> new ArrayList<>())
                    .add(row(number++, order));
        }
        Files.createDirectories(folder);
        for (Map.Entry<Integer, List<List<String>>> year : years.entrySet()) {
            try (OutputStream out = Files.newOutputStream(folder.resolve("work-orders-" + year.getKey() + ".csv"))) {
                CsvFiles.write(out, HEADER, year.getValue().stream());
            }
        }
    }

    private static List<String> row(int number, Order order) {
        String done = order.start().isAfter(CLOSES.minusWeeks(3)) ? "COMP" : "CLOSE";
        return List.of(
                "WO" + number,
                order.machine(),
                order.text(),
                order.type(),
                order.cancelled() ? "CAN" : done,
                STAMP.format(order.start()),
                order.cancelled() ? "" : STAMP.format(order.finish()),
                order.cancelled() ? "" : String.format(Locale.ROOT, "%.2f", order.hours()),
                order.cancelled() ? "" : String.format(Locale.ROOT, "%.2f", order.cost()));
    }

    /** One part's lives, each ended by the first of its modes or by its planned job. */
    private void run(Machine machine, Part part, String position) {
        String component = position.isEmpty() ? part.name() : part.name() + " (" + position + ")";
        LocalDateTime fitted = BUILT;
        while (fitted.isBefore(CLOSES)) {
            Mode first = part.modes().get(0);
            double days = Double.POSITIVE_INFINITY;
            for (Mode mode : part.modes()) {
                double life = mode.scaleDays()
                        / machine.harshnessAt(fitted)
                        * StrictMath.pow(exponential(), 1 / mode.shape());
                first = life < days ? mode : first;
                days = Math.min(days, life);
            }
            LocalDateTime fails = after(fitted, Math.max(days, 1));
            LocalDateTime due = nextPlannedJob(part, fitted);
            boolean planned = due.isBefore(fails);
            String name = name(part, position);
            double hours =
                    hours(planned ? part.job().plannedHours() : part.job().failureHours());
            double cost = part.job().price() + hours * (LABOUR_PER_HOUR + (planned ? 0 : machine.lossPerHour()));
            String text = planned
                    ? String.format(Locale.ROOT, pick(BottlingParts.PLANNED_TEXTS), name)
                    : String.format(Locale.ROOT, pick(BottlingParts.FAILURE_TEXTS), name, pick(first.symptoms()));
            String type = planned ? "PM" : pick(List.of("EM", "EM", "CM"));
            Order order = new Order(
                    machine.name(),
                    typed(text),
                    type,
                    false,
                    planned ? due : fails,
                    hours,
                    jitter(cost),
                    component,
                    true);
            orders.add(order);
            fitted = order.finish();
        }
    }

    /** A part with no plan is still changed now and then, when its machine stands anyway. */
    private LocalDateTime nextPlannedJob(Part part, LocalDateTime fitted) {
        BottlingParts.Plan plan = part.plan();
        if (plan.everyDays() == 0) {
            return plan.chancesPerYear() == 0
                    ? LocalDateTime.MAX
                    : weekend(after(fitted, 7 + 365 * exponential() / plan.chancesPerYear()));
        }
        LocalDateTime due = weekend(fitted.plusDays(plan.everyDays() + (random.nextInt(8) == 0 ? 7 : 0)));
        LocalDateTime begins = weekend(LocalDateTime.of(plan.sinceYear(), 1, 8, 0, 0));
        return due.isBefore(begins) ? begins : due;
    }

    private void repeat(Machine machine, Routine routine) {
        for (LocalDateTime due = OPENS.plusDays(random.nextInt(routine.everyDays()));
                due.isBefore(CLOSES);
                due = due.plusDays(routine.everyDays())) {
            double hours = hours(routine.hours());
            orders.add(new Order(
                    machine.name(),
                    routine.text(),
                    routine.type(),
                    random.nextDouble() < CANCELLED_SHARE,
                    weekend(due),
                    hours,
                    jitter(routine.price() + hours * LABOUR_PER_HOUR),
                    routine.component(),
                    false));
        }
    }

    private void stopAtRandom(Machine machine) {
        LocalDateTime at = OPENS;
        while (at.isBefore(CLOSES)) {
            at = after(at, 0.5 + 365 * exponential() / (machine.otherStopsPerYear() * machine.harshnessAt(at)));
            double hours = hours(0.6);
            double cost = hours * (LABOUR_PER_HOUR + machine.lossPerHour());
            orders.add(new Order(
                    machine.name(),
                    typed(pick(BottlingParts.OTHER_TEXTS)),
                    "EM",
                    false,
                    at,
                    hours,
                    jitter(cost),
                    "",
                    false));
        }
    }

    private String name(Part part, String position) {
        String name = pick(part.spellings());
        if (position.isEmpty()) {
            return name;
        }
        return String.format(
                Locale.ROOT,
                pick(BottlingParts.POSITION_TEXTS.getOrDefault(
                        position, List.of("%s " + position, "%s #" + position, "no." + position + " %s"))),
                name);
    }

    /** As fitters type: in any case, and with a slip now and then. */
    private String typed(String text) {
        StringBuilder typed = new StringBuilder(text);
        int at = 2 + random.nextInt(text.length() - 3);
        if (random.nextDouble() < 2 * TYPO_SHARE
                && text.substring(at - 2, at + 2).chars().allMatch(Character::isLowerCase)) {
            typed.deleteCharAt(at);
            if (random.nextBoolean()) {
                typed.insert(at + 1, text.charAt(at));
            }
        }
        int style = random.nextInt(5);
        if (style > 1) {
            typed.setCharAt(0, Character.toUpperCase(typed.charAt(0)));
        }
        return style == 0 ? typed.toString().toUpperCase(Locale.ROOT) : typed.toString();
    }

    /** Planned work waits for the nearest Saturday's day shift. */
    private LocalDateTime weekend(LocalDateTime due) {
        return due.minusDays(3)
                .toLocalDate()
                .with(TemporalAdjusters.nextOrSame(DayOfWeek.SATURDAY))
                .atTime(6, 0)
                .plusMinutes(15L * random.nextInt(36));
    }

    private static LocalDateTime after(LocalDateTime from, double days) {
        return from.plus(Duration.ofMinutes(5 * Math.round(days * 24 * 12)));
    }

    /** Lognormal, in steps of five minutes. */
    private double hours(double typical) {
        return Math.max(2, Math.round(12 * typical * StrictMath.exp(0.3 * random.nextGaussian()))) / 12.0;
    }

    private double jitter(double cost) {
        return cost * (0.92 + 0.16 * random.nextDouble());
    }

    private double exponential() {
        return -StrictMath.log(1 - random.nextDouble());
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
