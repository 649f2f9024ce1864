package andal.analysis.review;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.LoggedStop;
import andal.analysis.history.Observed;
import andal.analysis.history.PlantHistory;
import andal.analysis.history.Timeline;
import andal.analysis.result.Basis;
import andal.analysis.result.ComponentResult;
import andal.plant.Names;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Ranks machines, like parts and components by what their failures took. */
final class LossRanking {
    private static final int LISTED = 20;
    private static final int POINTS = 200;
    private static final int FEWEST_FAILURES = 10;
    private static final int FEWEST_KINDS = 3;

    /** One component's failures in the stretch, and its operating time in it. */
    private record Entry(ComponentHistory history, Activity activity, double use) {}

    /** Components taken together, of which the worst loses most. */
    private record Group(List<Entry> members, Activity activity, Entry worst) {
        /** A machine has run as long as its longest-running component, and like parts for the sum of their times. */
        double use(boolean isMachine) {
            DoubleStream uses = members.stream().mapToDouble(Entry::use);
            return isMachine ? uses.max().orElseThrow() : uses.sum();
        }

        int failed() {
            return (int) members.stream()
                    .filter(entry -> entry.activity.failures > 0)
                    .count();
        }
    }

    private final @Nullable LogMonths months;
    private final List<Entry> entries;
    private final Activity total = new Activity();
    private final Measure measure;

    private LossRanking(@Nullable LogMonths months, List<Entry> entries) {
        this.months = months;
        this.entries = entries;
        entries.forEach(entry -> total.add(entry.activity));
        if (total.failureCost > 0 && 2 * total.costed > total.failures) {
            measure = Measure.COST;
        } else {
            measure = total.failureHours > 0 && 2 * total.timed > total.failures ? Measure.DOWNTIME : Measure.FAILURES;
        }
    }

    /** The months are null for a plant without dates. Where most failures have none, the whole record is ranked. */
    static Losses of(PlantHistory plant, List<ComponentResult> results, @Nullable LogMonths months) {
        int undated = plant.components().stream()
                .filter(component -> component.timeline() == null)
                .mapToInt(component -> component.observed().failureEvents())
                .sum();
        if (months != null) {
            LossRanking lastYear = new LossRanking(months, entries(plant, results, months));
            if (lastYear.total.failures >= Math.max(FEWEST_FAILURES, undated)) {
                return lastYear.losses(months.name(months.lastYear()), months.name(months.loggedEnd() - 1));
            }
        }
        LossRanking whole = new LossRanking(months, entries(plant, results, null));
        return months == null || undated > 0
                ? whole.losses(null, null)
                : whole.losses(months.name(0), months.name(months.count() - 1));
    }

    /** In the last twelve of the months, or without them in the whole record. A failure without a logged cost takes the one that the settings give. */
    private static List<Entry> entries(PlantHistory plant, List<ComponentResult> results, @Nullable LogMonths months) {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            ComponentHistory component = plant.components().get(i);
            Double setCost = Amount.COST.set(component, results.get(i).basis(), true);
            Timeline timeline = component.timeline();
            if (timeline != null) {
                Activity activity = new Activity();
                for (LoggedStop stop : timeline.stops()) {
                    if (stop.failed() && (months == null || months.inLastYear(stop.start()))) {
                        activity.addFailure(stop.hours(), stop.cost() == null ? setCost : stop.cost(), false);
                    }
                }
                entries.add(new Entry(
                        component,
                        activity,
                        months == null
                                ? timeline.length()
                                : DatedPart.useSince(timeline, months.start(months.lastYear()))));
            } else if (months == null) {
                entries.add(new Entry(
                        component,
                        tabulated(component.observed(), results.get(i).basis()),
                        results.get(i).basis().operatingTime()));
            }
        }
        return entries;
    }

    /** A table of lives seldom has hours or costs of its own, so those of the advice stand in. */
    private static Activity tabulated(Observed observed, Basis basis) {
        Activity activity = new Activity();
        Double hours = observed.meanFailureHours() == null ? basis.failureHours() : observed.meanFailureHours();
        Double cost = basis.failureCost();
        activity.failures = observed.failureEvents();
        if (hours != null) {
            activity.timed = activity.failures;
            activity.failureHours =
                    Objects.requireNonNullElse(observed.failureDowntimeHours(), hours * activity.failures);
        }
        if (cost != null) {
            activity.costed = activity.failures;
            activity.failureCost = cost * activity.failures;
        }
        return activity;
    }

    private Losses losses(@Nullable YearMonth from, @Nullable YearMonth to) {
        Map<String, String> keys = new HashMap<>();
        List<Group> machines = groups(entry -> entry.history.id().machine());
        List<Group> kinds = groups(entry -> keys.computeIfAbsent(entry.history.likeName(), Names::key));
        List<Group> components = groups(entry -> entry.history.id());
        Function<Group, String> ownName = group -> group.worst.history.id().component();
        Function<Group, String> likeName = group -> group.worst.history.likeName();
        return new Losses(
                from,
                to,
                measure,
                total.failures,
                hours(total),
                months == null || from == null || to == null || measure != Measure.DOWNTIME
                        ? null
                        : stoppedHours(machines, months, from, to),
                cost(total),
                (int) machines.stream()
                        .filter(group -> group.activity.failures > 0)
                        .count(),
                listed(machines, ownName, true),
                listed(kinds, likeName, false),
                listed(components, ownName, false),
                kinds.stream().filter(group -> group.activity.failureHours > 0).count() < FEWEST_KINDS
                        ? jackKnife(components, ownName)
                        : jackKnife(kinds, likeName));
    }

    /** Stops of under a day that have only a date may well have followed each other, so they are not taken to overlap. */
    private static double stoppedHours(List<Group> machines, LogMonths months, YearMonth from, YearMonth to) {
        double[] bounds = {
            months.months().start(months.number(from)), months.months().start(months.number(to) + 1)
        };
        double days = 0;
        for (Group machine : machines) {
            Spans spans = new Spans();
            double apart = 0;
            for (Entry entry : machine.members) {
                Timeline timeline = entry.history.timeline();
                for (LoggedStop stop : timeline == null ? List.<LoggedStop>of() : timeline.stops()) {
                    double start = LogMonths.day(stop.start());
                    Double hours = stop.hours();
                    if (!stop.failed() || hours == null || start + hours / 24 <= bounds[0] || start >= bounds[1]) {
                        continue;
                    }
                    if (hours < 24 && months.opensDay(stop.start())) {
                        apart += hours / 24;
                    } else {
                        spans.add(start, start + hours / 24);
                    }
                }
            }
            days += Math.min(bounds[1] - bounds[0], apart + spans.covered(bounds)[0]);
        }
        return 24 * days;
    }

    /** The worst first, and equals in the order of the plant's components. */
    private List<Group> groups(Function<Entry, Object> key) {
        Comparator<Activity> worstFirst = Comparator.comparingDouble((Activity activity) -> -activity.taken(measure))
                .thenComparingInt(activity -> -activity.failures);
        return entries.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> {
                    Activity sum = new Activity();
                    members.forEach(entry -> sum.add(entry.activity));
                    return new Group(
                            members, sum, Collections.min(members, Comparator.comparing(Entry::activity, worstFirst)));
                })
                .sorted(Comparator.comparing(Group::activity, worstFirst))
                .toList();
    }

    private List<Losses.Loss> listed(List<Group> groups, Function<Group, String> name, boolean areMachines) {
        List<Losses.Loss> listed = new ArrayList<>();
        double cumulative = 0;
        double[] uses =
                groups.stream().mapToDouble(group -> group.use(areMachines)).toArray();
        for (Group group : groups.subList(0, Math.min(LISTED, groups.size()))) {
            Activity activity = group.activity;
            if (activity.failures > 0) {
                double share = activity.taken(measure) / total.taken(measure);
                cumulative += share;
                listed.add(new Losses.Loss(
                        group.worst.history.id().machine(),
                        name.apply(group),
                        group.failed(),
                        activity.failures,
                        hours(activity),
                        cost(activity),
                        share,
                        Math.min(1, cumulative),
                        share > 0 ? Math.min(1, activity.largest(measure) / activity.taken(measure)) : 0,
                        direction(group),
                        // Many parts under one name fail more often than one part does.
                        (areMachines || !group.worst.history.mixed())
                                && standsOut(group, group.use(areMachines), groups, uses)));
            }
        }
        return listed;
    }

    /** The others' failures are scaled to its own operating time. Those that ran under a twentieth of that say too little. */
    private static boolean standsOut(Group group, double use, List<Group> groups, double[] uses) {
        return use > 0
                && Comparison.standsOut(
                        group.activity.failures,
                        IntStream.range(0, uses.length)
                                .filter(i -> uses[i] > use / 20
                                        && !groups.get(i).activity.equals(group.activity))
                                .mapToDouble(i -> groups.get(i).activity.failures * use / uses[i])
                                .toArray());
    }

    /** Of those members alone that were observed throughout both stretches. */
    private Direction direction(Group group) {
        LogMonths log = months;
        Halves halves = log == null ? null : new Halves(log);
        if (log == null || halves == null || halves.recent.length == 0) {
            return Direction.UNKNOWN;
        }
        Instant from = log.start(halves.earlier[0]);
        int[] failures = new int[log.count() + LogMonths.YEAR + 1];
        boolean observed = false;
        for (Entry entry : group.members) {
            Timeline timeline = entry.history.timeline();
            if (timeline != null && !timeline.retired() && timeline.from().isBefore(log.start(halves.earlier[1]))) {
                observed = true;
                for (LoggedStop stop : timeline.stops()) {
                    if (stop.failed() && !stop.start().isBefore(from)) {
                        failures[log.at(LogMonths.day(stop.start()))]++;
                    }
                }
            }
        }
        return observed ? halves.direction(month -> failures[month]) : Direction.UNKNOWN;
    }

    private static @Nullable JackKnife jackKnife(List<Group> groups, Function<Group, String> name) {
        List<Group> timed =
                groups.stream().filter(group -> group.activity.failureHours > 0).toList();
        if (timed.isEmpty()) {
            return null;
        }
        Activity all = new Activity();
        timed.forEach(group -> all.add(group.activity));
        double failuresLimit = (double) all.failures / timed.size();
        double hoursLimit = all.failureHours / all.timed;
        return new JackKnife(
                failuresLimit,
                hoursLimit,
                timed.stream()
                        .sorted(Comparator.comparingDouble(group -> -group.activity.failureHours))
                        .limit(POINTS)
                        .map(group -> {
                            double meanHours = group.activity.failureHours / group.activity.timed;
                            String machine = group.worst.history.id().machine();
                            boolean oneMachine = group.members.stream()
                                    .allMatch(entry -> entry.activity.failures == 0
                                            || entry.history.id().machine().equals(machine));
                            return new JackKnife.Point(
                                    oneMachine ? machine : null,
                                    name.apply(group),
                                    group.failed(),
                                    group.activity.failures,
                                    meanHours,
                                    quadrant(
                                            meanHours > hoursLimit * (1 + 1e-9),
                                            group.activity.failures > failuresLimit));
                        })
                        .toList());
    }

    private static JackKnife.Quadrant quadrant(boolean acute, boolean chronic) {
        if (acute) {
            return chronic ? JackKnife.Quadrant.ACUTE_AND_CHRONIC : JackKnife.Quadrant.ACUTE;
        }
        return chronic ? JackKnife.Quadrant.CHRONIC : JackKnife.Quadrant.MINOR;
    }

    private static @Nullable Double hours(Activity activity) {
        return activity.timed == 0 ? null : activity.failureHours;
    }

    private static @Nullable Double cost(Activity activity) {
        return activity.costed == 0 ? null : activity.failureCost;
    }
}
