package andal.analysis.review;

import andal.analysis.history.SharedWork;
import andal.plant.EventType;
import andal.plant.JobSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The observed indicators of the plant and of its machines. */
final class Scorecards {
    /** More monthly series than this would only swell the results: each report still gives every machine's own month. */
    private static final int MACHINES_WITH_MONTHS = 100;

    private final LogMonths months;
    private final Halves halves;
    private final Map<String, MachineMonths> machines = new TreeMap<>();
    private final Map<Integer, Activity> plant = new HashMap<>();
    private final Activity.Given given;

    Scorecards(JobSettings job, List<SharedWork> sharedWork, List<DatedPart> parts, LogMonths months) {
        this.months = months;
        this.halves = new Halves(months);
        int first = months.firstShown();
        List<SharedWork> recent = sharedWork.stream()
                .filter(work -> !work.end().isBefore(months.start(first)))
                .toList();
        List<SharedWork> plantWide =
                recent.stream().filter(work -> work.machine() == null).toList();
        Map<String, List<SharedWork>> own = recent.stream()
                .filter(work -> work.machine() != null)
                .collect(Collectors.groupingBy(work -> Objects.requireNonNull(work.machine())));
        parts.stream()
                .collect(Collectors.groupingBy(part -> part.id().machine()))
                .forEach((machine, members) -> machines.put(
                        machine,
                        new MachineMonths(
                                job,
                                months,
                                members,
                                Stream.concat(plantWide.stream(), own.getOrDefault(machine, List.of()).stream())
                                        .toList())));
        Activity all = new Activity();
        for (int month = first; month < months.count(); month++) {
            for (MachineMonths machine : machines.values()) {
                plant(month).add(machine.month(month));
            }
        }
        for (SharedWork work : recent) {
            String machine = work.machine();
            if (machine == null || !machines.containsKey(machine)) {
                Activity month = plant(months.at(LogMonths.day(work.start())));
                month.otherCost += Objects.requireNonNullElse(work.cost(), 0.0);
                month.plannedJobs += work.type() == EventType.SHUTDOWN ? 0 : 1;
            }
        }
        IntStream.range(first, months.count()).forEach(month -> all.add(plant(month)));
        given = new Activity.Given(
                all.timed > 0
                        || parts.stream()
                                .anyMatch(part -> part.history().observed().meanFailureHours() != null),
                all.costed > 0 || all.otherCost > 0,
                all.plannedJobs > 0
                        || parts.stream()
                                .anyMatch(part -> part.history().observed().preventiveEvents() > 0));
    }

    private Activity plant(int month) {
        return plant.computeIfAbsent(month, any -> new Activity());
    }

    Scorecard ofPlant() {
        return scorecard(null, this::plant, 2 * LogMonths.YEAR);
    }

    /** The worst first, by what their failures took in the last twelve months. */
    List<Scorecard> ofMachines(Measure measure) {
        int[] lastYear = IntStream.range(months.lastYear(), Math.max(1, months.wholeEnd()))
                .toArray();
        Map<String, Activity> years = new HashMap<>();
        machines.forEach((name, machine) -> years.put(name, sum(machine::month, lastYear)));
        List<Scorecard> cards = new ArrayList<>();
        machines.entrySet().stream()
                .sorted(Comparator.comparingDouble(machine ->
                        -Objects.requireNonNull(years.get(machine.getKey())).taken(measure)))
                .forEachOrdered(machine -> cards.add(scorecard(
                        machine.getKey(),
                        machine.getValue()::month,
                        cards.size() < MACHINES_WITH_MONTHS ? LogMonths.YEAR + 1 : 0)));
        return cards;
    }

    /** A measure is left out where the log gives it for far fewer of the failures in one half than in the other. */
    List<Progress> progress() {
        Activity before = sum(this::plant, halves.earlier);
        Activity after = sum(this::plant, halves.recent);
        List<Progress> progress = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            if (halves.recent.length > 0 && comparable(measure, before, after)) {
                double earlier = before.taken(measure);
                progress.add(new Progress(
                        measure,
                        halves.recent.length,
                        after.taken(measure),
                        earlier,
                        earlier > 0 ? after.taken(measure) / earlier - 1 : null,
                        Comparison.between(
                                series(halves.earlier, measure),
                                series(halves.recent, measure),
                                before.chanceVariance(measure) + after.chanceVariance(measure))));
            }
        }
        return progress;
    }

    private static boolean comparable(Measure measure, Activity before, Activity after) {
        if (measure == Measure.FAILURES) {
            return true;
        }
        int earlier = measure == Measure.COST ? before.costed : before.timed;
        int recent = measure == Measure.COST ? after.costed : after.timed;
        return earlier + recent > 0
                && (before.failures == 0
                        || after.failures == 0
                        || Math.abs((double) earlier / before.failures - (double) recent / after.failures) < 0.25);
    }

    @Nullable
    Indicators recent() {
        return average(this::plant, halves.recent);
    }

    @Nullable
    Indicators earlier() {
        return average(this::plant, halves.earlier);
    }

    private double[] series(int[] chosen, Measure measure) {
        return Arrays.stream(chosen)
                .mapToDouble(month -> plant(month).taken(measure))
                .toArray();
    }

    private Scorecard scorecard(@Nullable String machine, IntFunction<Activity> activity, int length) {
        int last = months.latest();
        int[] before = Arrays.stream(months.wholeBefore(last, LogMonths.YEAR))
                .filter(month -> activity.apply(month).days > 0)
                .toArray();
        Activity latest = activity.apply(last);
        Direction direction = Comparison.against(
                latest.failures,
                Arrays.stream(before)
                        .mapToDouble(month -> activity.apply(month).failures)
                        .toArray());
        // Part of a month can be worse than a whole one, but cannot be known to be better.
        boolean known = latest.days > 0 && (months.whole(last) || direction == Direction.WORSE);
        return new Scorecard(
                machine,
                months.name(last),
                latest.indicators(1, given),
                average(activity, before),
                before.length,
                known ? direction : Direction.UNKNOWN,
                IntStream.rangeClosed(Math.max(0, last + 1 - length), last)
                        .filter(month -> months.months().logged(month))
                        .mapToObj(month -> new Scorecard.Month(
                                months.name(month), activity.apply(month).indicators(1, given)))
                        .toList());
    }

    private @Nullable Indicators average(IntFunction<Activity> activity, int[] chosen) {
        return chosen.length == 0 ? null : sum(activity, chosen).indicators(chosen.length, given);
    }

    private static Activity sum(IntFunction<Activity> activity, int[] chosen) {
        Activity sum = new Activity();
        for (int month : chosen) {
            sum.add(activity.apply(month));
        }
        return sum;
    }
}
