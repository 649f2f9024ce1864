package andal.report.wording;

import andal.analysis.fleet.FleetResult;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.LikeAdvice;
import andal.analysis.result.PlantFigures;
import andal.analysis.result.PlantResult;
import andal.analysis.result.Proposal;
import andal.analysis.result.Verdict;
import andal.analysis.review.Losses;
import andal.analysis.review.Review;
import andal.plant.ComponentId;
import andal.plant.Names;
import andal.report.Display;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a plant's components by their id, their importance and their likeness. */
public final class Catalogue {
    private static final int YEAR = 12;
    private static final Comparator<ComponentResult> CHANGES_THEN_FAILURES =
            Comparator.comparingInt(part -> part.proposed().verdict() == Verdict.CHANGE
                    ? Integer.MIN_VALUE
                    : -part.observed().failureEvents());

    private final PlantResult result;
    private final List<ComponentResult> ranked;
    private final Map<ComponentId, ComponentResult> byId;
    private final Map<ComponentId, FleetResult> fleets = new HashMap<>();
    private final List<LikeParts> kinds;

    public Catalogue(PlantResult result) {
        this.result = result;
        this.ranked = result.byImportance();
        this.byId = ranked.stream().collect(Collectors.toMap(ComponentResult::id, component -> component));
        for (FleetResult fleet : result.fleets()) {
            fleet.members().forEach(member -> fleets.put(new ComponentId(member.machine(), member.component()), fleet));
        }
        this.kinds = ranked.stream()
                .collect(Collectors.groupingBy(
                        component -> Names.key(likeName(component)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> new LikeParts(
                        likeName(members.get(0)),
                        members.stream().sorted(CHANGES_THEN_FAILURES).toList()))
                .toList();
    }

    public PlantResult result() {
        return result;
    }

    public ComponentResult get(ComponentId id) {
        return Objects.requireNonNull(byId.get(id));
    }

    public Optional<ComponentResult> find(ComponentId id) {
        return Optional.ofNullable(byId.get(id));
    }

    public Optional<FleetResult> fleetOf(ComponentResult component) {
        return Optional.ofNullable(fleets.get(component.id()));
    }

    public String likeName(ComponentResult component) {
        return fleetOf(component).map(FleetResult::name).orElse(component.component());
    }

    /** The most important first. */
    public List<ComponentResult> ranked() {
        return ranked;
    }

    /** In the order of their most important members. */
    public List<LikeParts> kinds() {
        return kinds;
    }

    /** Each kind with those of its members that pass a test, the most failures first. */
    public List<LikeParts> kindsWhere(Predicate<ComponentResult> test) {
        return kinds.stream()
                .map(kind -> new LikeParts(
                        kind.name(), kind.members().stream().filter(test).toList()))
                .filter(kind -> !kind.members().isEmpty())
                .sorted(Comparator.comparingInt(kind -> -kind.failures()))
                .toList();
    }

    /** The like parts that a loss stands for. */
    public Optional<LikeParts> behind(Losses.Loss loss) {
        return loss.members() == 1 && byId.containsKey(LossWording.id(loss))
                ? Optional.of(LikeParts.alone(get(LossWording.id(loss))))
                : kinds.stream()
                        .filter(kind -> Names.key(kind.name()).equals(Names.key(loss.component())))
                        .findFirst();
    }

    /** The part on which a machine loses most; empty where that is the whole machine, or the rows that name no part. */
    public Optional<String> worstPart(Losses.Loss machine) {
        return find(LossWording.id(machine))
                .filter(part -> !Display.isWholeMachine(part.id()) && !AdviceWording.isManyParts(part))
                .map(ComponentResult::component);
    }

    /** The most valuable first. The results of release 1.0 hold each component's change alone. */
    public List<LikeAdvice> changes() {
        List<LikeAdvice> advice = result.advice();
        return !advice.isEmpty()
                ? advice
                : ranked.stream()
                        .filter(component -> component.proposed().verdict() == Verdict.CHANGE)
                        .map(Catalogue::changeOf)
                        .toList();
    }

    /** A saving as a share of what the plant loses in a year by that measure; 1 where that cannot be told. */
    public double weight(@Nullable Double money, @Nullable Double hours) {
        PlantFigures existing = result.totals().existing();
        Review review = result.review();
        boolean byCost = money != null && existing.yearlyCost() != null;
        Double saved = byCost ? money : hours;
        Double expected = byCost ? existing.yearlyCost() : existing.yearlyDowntimeHours();
        if (saved == null || expected == null) {
            return 1;
        }
        int months = review == null ? 0 : LossWording.months(review.losses());
        Double lost = review == null
                ? null
                : byCost ? review.losses().cost() : review.losses().downtimeHours();
        return Math.abs(saved) / Math.max(expected, lost == null || months == 0 ? 0 : lost * YEAR / months);
    }

    public LikeParts members(LikeAdvice advice) {
        return new LikeParts(
                advice.likeName(), advice.members().stream().map(this::get).toList());
    }

    /** For a component whose verdict is to change. */
    public static LikeAdvice changeOf(ComponentResult component) {
        Proposal proposal = component.proposed();
        return new LikeAdvice(
                component.component(),
                List.of(component.id()),
                LikeAdvice.Kind.of(component.existing(), proposal.figures()),
                proposal.figures().policy(),
                proposal.figures().interval(),
                component.existing().interval(),
                proposal.yearlySaving(),
                proposal.yearlySavingRange(),
                proposal.yearlyHoursSaved(),
                proposal.yearlyHoursSavedRange(),
                Objects.requireNonNullElse(proposal.chanceOfSaving(), 0.0),
                proposal.forReliability());
    }
}
