package andal.analysis.advice;

import andal.analysis.history.ComponentHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Proposal;
import andal.analysis.result.Verdict;
import andal.planning.CommonIntervals;
import andal.planning.FlexibleJob;
import andal.planning.SharedStops;
import andal.planning.StopGroup;
import andal.plant.ComponentSetting;
import andal.plant.Objective;
import andal.policy.Regime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Settles each proposed interval, so that there is one number for page one, the plan and the calendar: like parts take a
 * common step, then a machine's jobs share their stops, and each proposal is restated at the interval that it ends with.
 * An interval that is kept, or that an earlier report gave, does not move.
 */
final class Alignment {
    /** Where stops are free, so many like parts at one interval are worth more to a planner than one rhythm on each machine. */
    private static final int MANY_ALIKE = 5;

    private final List<ComponentHistory> components;
    private final Advisory advisory;
    private final List<ComponentResult> results;
    private final List<StopGroup> groups;

    /** A component's recurring job on its way to its final interval. */
    private static final class Entry {
        private final int position;
        private FlexibleJob job;
        private boolean sharedByMany;

        Entry(int position, FlexibleJob job) {
            this.position = position;
            this.job = job;
        }
    }

    Alignment(List<ComponentHistory> components, List<ComponentResult> separate, Advisory advisory) {
        this.components = components;
        this.advisory = advisory;
        this.results = new ArrayList<>(separate);
        List<Entry> entries = IntStream.range(0, separate.size())
                .filter(position -> hasWeighedInterval(separate.get(position).proposed()))
                .parallel()
                .mapToObj(position -> new Entry(position, flexible(position)))
                .toList();
        grouped(entries, this::likeKey).parallelStream().forEach(Alignment::takeCommonIntervals);
        Map<String, Double> setupCosts = setupCosts();
        this.groups = grouped(entries, entry -> List.of(result(entry).machine(), objective(entry))).parallelStream()
                .flatMap(machine -> shareStops(machine, setupCosts).stream())
                .toList();
        entries.parallelStream().forEach(this::restate);
    }

    List<ComponentResult> results() {
        return results;
    }

    List<StopGroup> groups() {
        return groups;
    }

    /** An interval that the data have not confirmed is left out. */
    private static boolean hasWeighedInterval(Proposal proposal) {
        return proposal.obstacle() == null
                && proposal.verdict() != Verdict.UNDECIDED
                && proposal.figures().interval() != null;
    }

    /** The rates at the neighbouring steps are all that is kept of the advisor, which is too large to hold for a whole plant. */
    private FlexibleJob flexible(int position) {
        ComponentResult result = results.get(position);
        Regime proposed = new Regime(
                result.proposed().figures().policy(),
                result.proposed().figures().interval(),
                0);
        double own = Objects.requireNonNull(proposed.interval());
        Advisor advisor = advisory.advisor(components.get(position), result);
        Choice choice = advisor.choice();
        Map<Double, Double> rates = new HashMap<>(Map.of(own, choice.shownCost(proposed)));
        DoubleUnaryOperator rate = interval -> rates.getOrDefault(interval, Double.POSITIVE_INFINITY);
        FlexibleJob fixed =
                new FlexibleJob(result.component(), own, advisor.options().steps(), rate);
        if (result.proposed().verdict() != Verdict.CHANGE || choice.held().isPresent()) {
            return fixed;
        }
        for (double interval : fixed.neighbours()) {
            rates.putIfAbsent(interval, rate(advisor, interval));
        }
        return new FlexibleJob(
                result.component(),
                own,
                fixed.steps(),
                interval -> rates.computeIfAbsent(
                        interval, other -> rate(advisory.advisor(components.get(position), result), other)));
    }

    private static double rate(Advisor advisor, double interval) {
        Choice choice = advisor.choice();
        return choice.allows(interval) ? choice.shownCost(advisor.options().every(interval)) : Double.POSITIVE_INFINITY;
    }

    private static void takeCommonIntervals(List<Entry> alike) {
        List<FlexibleJob> common =
                CommonIntervals.of(alike.stream().map(entry -> entry.job).toList());
        Map<Double, Long> takers =
                common.stream().collect(Collectors.groupingBy(FlexibleJob::interval, Collectors.counting()));
        for (int i = 0; i < alike.size(); i++) {
            alike.get(i).job = common.get(i);
            alike.get(i).sharedByMany = takers.getOrDefault(common.get(i).interval(), 0L) >= MANY_ALIKE;
        }
    }

    /** Costs and hours cannot be added, so they group apart. */
    private Optional<StopGroup> shareStops(List<Entry> entries, Map<String, Double> setupCosts) {
        ComponentResult first = result(entries.get(0));
        Double year = first.basis().yearlyOperatingTime();
        Objective objective = first.basis().objective();
        if (year == null) {
            return Optional.empty();
        }
        double setupCost = objective == Objective.COST ? setupCosts.getOrDefault(first.machine(), 0.0) : 0;
        Optional<StopGroup> group = new SharedStops(
                        entries.stream()
                                .map(entry -> setupCost == 0 && entry.sharedByMany ? entry.job.fixed() : entry.job)
                                .toList(),
                        setupCost)
                .best(first.machine(), objective, year);
        Map<String, Double> intervals = group.stream()
                .flatMap(stops -> stops.members().stream())
                .collect(Collectors.toMap(StopGroup.Member::component, StopGroup.Member::interval));
        entries.forEach(
                entry -> entry.job = entry.job.at(intervals.getOrDefault(entry.job.component(), entry.job.interval())));
        return group;
    }

    private void restate(Entry entry) {
        ComponentResult result = result(entry);
        if (entry.job.interval()
                != Objects.requireNonNull(result.proposed().figures().interval())) {
            Advisor advisor = advisory.advisor(components.get(entry.position), result);
            results.set(
                    entry.position,
                    result.toBuilder()
                            .proposed(advisor.change(advisor.options().every(entry.job.interval())))
                            .build());
        }
    }

    private Map<String, Double> setupCosts() {
        return components.stream()
                .collect(Collectors.toMap(
                        component -> component.id().machine(),
                        component -> Objects.requireNonNullElse(
                                component.settings().number(ComponentSetting.SETUP_COST), 0.0),
                        Math::max));
    }

    private Object likeKey(Entry entry) {
        ComponentResult result = result(entry);
        return List.of(
                LikeParts.key(components.get(entry.position)),
                result.proposed().verdict(),
                result.proposed().figures().policy(),
                objective(entry));
    }

    private Objective objective(Entry entry) {
        return result(entry).basis().objective();
    }

    private ComponentResult result(Entry entry) {
        return results.get(entry.position);
    }

    private static List<List<Entry>> grouped(List<Entry> entries, Function<Entry, Object> key) {
        Collection<List<Entry>> groups = entries.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
        return groups.stream().filter(group -> group.size() > 1).toList();
    }
}
