package andal.analysis;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.Evidence;
import andal.analysis.result.LikeAdvice;
import andal.analysis.result.Obstacle;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Proposal;
import andal.analysis.result.SavingRange;
import andal.analysis.result.Verdict;
import andal.lifedata.StandardNormal;
import andal.plant.Names;
import andal.plant.Objective;
import andal.plant.PolicyKind;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The components' proposals taken together: like advice once, and the range of the whole saving. */
final class PlantAdvice {
    /** The deviation, as a share of a saving, for what all components get wrong together: the plant's mix of curves. */
    private static final double SHARED_ERROR = 0.04;

    private static final double DEVIATIONS = StandardNormal.quantile((1 + SavingRange.LEVEL) / 2);
    private static final Comparator<ComponentResult> BY_WORTH = Comparator.comparing(
                    (ComponentResult result) -> !result.proposed().forReliability())
            .thenComparingDouble(result -> -money(result))
            .thenComparingDouble(
                    result -> -Objects.requireNonNullElse(result.proposed().yearlyHoursSaved(), 0.0));

    private final List<ComponentResult> components;
    private final List<ComponentResult> changes;

    private record Same(
            String likeName,
            LikeAdvice.Kind kind,
            PolicyKind policy,
            @Nullable Double interval,
            Objective objective,
            boolean forReliability) {}

    PlantAdvice(List<ComponentResult> components) {
        this.components = components;
        this.changes = components.stream()
                .filter(result -> result.proposed().verdict() == Verdict.CHANGE)
                .sorted(BY_WORTH)
                .toList();
    }

    /** Changes for reliability first, then by their worth. */
    List<LikeAdvice> likeAdvice() {
        return grouped(changes, PlantAdvice::same).stream()
                .sorted(Comparator.comparing((List<ComponentResult> members) ->
                                !members.get(0).proposed().forReliability())
                        .thenComparingDouble(members -> -members.stream()
                                .mapToDouble(PlantAdvice::money)
                                .sum())
                        .thenComparingDouble(
                                members -> -Objects.requireNonNullElse(sum(members, Proposal::yearlyHoursSaved), 0.0)))
                .map(PlantAdvice::once)
                .toList();
    }

    /** Null where no change has a cost. */
    @Nullable
    SavingRange yearlySavingRange() {
        return range(changes, Proposal::yearlySaving, Proposal::yearlySavingRange);
    }

    @Nullable
    SavingRange yearlyHoursSavedRange() {
        return range(changes, Proposal::yearlyHoursSaved, Proposal::yearlyHoursSavedRange);
    }

    /** How many components lack nothing but a setting. */
    int waitingForSettings() {
        return (int) components.stream()
                .filter(result -> result.proposed().obstacle() == Obstacle.SETTING)
                .count();
    }

    private static LikeAdvice once(List<ComponentResult> members) {
        ComponentResult first = members.get(0);
        PolicyFigures proposed = first.proposed().figures();
        Double before = first.existing().interval();
        return new LikeAdvice(
                likeName(first),
                members.stream().map(ComponentResult::id).toList(),
                LikeAdvice.Kind.of(first.existing(), proposed),
                proposed.policy(),
                proposed.interval(),
                members.stream()
                                .allMatch(member ->
                                        Objects.equals(member.existing().interval(), before))
                        ? before
                        : null,
                sum(members, Proposal::yearlySaving),
                range(members, Proposal::yearlySaving, Proposal::yearlySavingRange),
                sum(members, Proposal::yearlyHoursSaved),
                range(members, Proposal::yearlyHoursSaved, Proposal::yearlyHoursSavedRange),
                members.stream()
                        .mapToDouble(member ->
                                Objects.requireNonNullElse(member.proposed().chanceOfSaving(), 0.0))
                        .average()
                        .orElseThrow(),
                first.proposed().forReliability());
    }

    /** Like parts err together, so their ranges add. Kinds of part err apart, so their variances do. */
    private static @Nullable SavingRange range(
            List<ComponentResult> members,
            Function<Proposal, @Nullable Double> saving,
            Function<Proposal, @Nullable SavingRange> range) {
        Double total = sum(members, saving);
        if (total == null) {
            return null;
        }
        Collection<List<ComponentResult>> kinds = grouped(members, member -> Names.key(likeName(member)));
        double below = kinds.size() > 1 ? Math.pow(DEVIATIONS * SHARED_ERROR * total, 2) : 0;
        double above = below;
        for (List<ComponentResult> kind : kinds) {
            double down = 0;
            double up = 0;
            for (ComponentResult member : kind) {
                Double expected = saving.apply(member.proposed());
                SavingRange own = range.apply(member.proposed());
                if (expected != null && own != null) {
                    down += expected - own.low();
                    up += own.high() - expected;
                }
            }
            below += down * down;
            above += up * up;
        }
        return new SavingRange(total - Math.sqrt(below), total + Math.sqrt(above));
    }

    private static Collection<List<ComponentResult>> grouped(
            List<ComponentResult> results, Function<ComponentResult, Object> key) {
        return results.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static Same same(ComponentResult result) {
        PolicyFigures proposed = result.proposed().figures();
        return new Same(
                Names.key(likeName(result)),
                LikeAdvice.Kind.of(result.existing(), proposed),
                proposed.policy(),
                proposed.interval(),
                result.basis().objective(),
                result.proposed().forReliability());
    }

    private static String likeName(ComponentResult result) {
        Evidence evidence = result.proposed().evidence();
        return evidence == null ? result.component() : evidence.likeName();
    }

    private static double money(ComponentResult result) {
        Double saving = result.proposed().yearlySaving();
        return saving == null || result.basis().objective() != Objective.COST ? 0 : saving;
    }

    private static @Nullable Double sum(List<ComponentResult> members, Function<Proposal, @Nullable Double> figure) {
        return members.stream()
                .map(member -> figure.apply(member.proposed()))
                .filter(Objects::nonNull)
                .reduce(Double::sum)
                .orElse(null);
    }
}
