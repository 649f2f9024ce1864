package andal.analysis.advice;

import andal.analysis.history.ComponentHistory;
import andal.analysis.modes.FailureModes;
import andal.analysis.result.Evidence.Source;
import andal.lifedata.Candidates;
import andal.lifedata.CompetingRisks;
import andal.lifedata.LifeDistribution;
import andal.lifedata.ModelSelection;
import andal.lifedata.Pooling;
import andal.lifedata.Sample;
import andal.lifedata.Scaled;
import andal.lifedata.TestResult;
import andal.lifedata.Weighted;
import andal.plant.AnalysisSettings;
import andal.plant.ComponentId;
import andal.plant.Estimator;
import andal.plant.Life;
import andal.plant.RepairKind;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The combined curves of a component's failure modes, where they fit better than a single curve. Like parts whose lives
 * agree are taken together, since a part with three failures can show no modes of its own.
 */
final class ModeCurves {
    /** With this many failures each, like parts gain too little from pooling to pay for a second fit. */
    private static final int ENOUGH_ALONE = 40;

    private final AnalysisSettings settings;
    private final RepairKinds repairs;
    private final LikeParts likeParts;
    private final Function<ComponentHistory, @Nullable Belief> singleCurves;
    private final Map<String, Optional<Pool>> pools = new ConcurrentHashMap<>();
    private final Map<ComponentId, Belief> own = new ConcurrentHashMap<>();

    /** Like parts that agree, with their combined curves if those fit better, and the mean of their rates of failure. */
    private record Pool(@Nullable Belief belief, double meanRate) {}

    ModeCurves(
            AnalysisSettings settings,
            RepairKinds repairs,
            LikeParts likeParts,
            Function<ComponentHistory, @Nullable Belief> singleCurves) {
        this.singleCurves = singleCurves;
        this.settings = settings;
        this.repairs = repairs;
        this.likeParts = likeParts;
    }

    /** Null where a single curve does as well. */
    @Nullable
    Belief of(ComponentHistory component, FailureModes modes) {
        Optional<Pool> pool =
                component.mixed() ? Optional.empty() : pools.computeIfAbsent(LikeParts.key(component), this::pool);
        if (pool.isPresent()) {
            Belief shared = pool.get().belief();
            return shared == null
                    ? null
                    : own.computeIfAbsent(
                            component.id(),
                            id -> stretched(
                                    shared,
                                    pool.get().meanRate()
                                            / rate(component, pool.get().meanRate())));
        }
        return modes.fitBetter()
                ? own.computeIfAbsent(
                        component.id(),
                        id -> Belief.ofLives(Source.MODES, modes.plausible(component.lives()), Support.of(component)))
                : null;
    }

    private Optional<Pool> pool(String name) {
        List<ComponentHistory> named = likeParts.members(name);
        if (named.size() < 2 || !hasModes(named)) {
            return Optional.empty();
        }
        List<ComponentHistory> members = named.stream()
                .filter(member -> repairs.of(member).kind() == RepairKind.RENEWAL
                        && !member.lives().isEmpty())
                .toList();
        List<Life> lives =
                members.stream().flatMap(member -> member.lives().stream()).toList();
        Sample pooled = Sample.of(lives);
        if (members.size() < 2 || pooled.failures() > ENOUGH_ALONE * members.size()) {
            return Optional.empty();
        }
        TestResult test = Pooling.test(
                members.stream().map(member -> Sample.of(member.lives())).toList(), pooled);
        if (test == null || test.pValue() < settings.significance()) {
            return Optional.empty();
        }
        Candidates fits =
                Candidates.fit(pooled, settings.distributions(), Estimator.MLE).tested(pooled);
        FailureModes modes = FailureModes.of(
                lives,
                new ModelSelection(settings.selection(), settings.significance()).select(fits, null),
                settings,
                Estimator.MLE);
        return Optional.of(new Pool(
                modes.fitBetter() ? Belief.ofLives(Source.MODES, modes.plausible(lives), Support.ofAll(members)) : null,
                members.stream()
                        .mapToDouble(member -> rate(member, 0))
                        .average()
                        .orElseThrow()));
    }

    /** Its failures for each unit of time by its single curves, which have borrowed a level. */
    private double rate(ComponentHistory component, double otherwise) {
        Belief belief = singleCurves.apply(component);
        return belief == null
                ? otherwise
                : belief.lives().stream()
                        .mapToDouble(life -> life.weight() / life.model().mean())
                        .sum();
    }

    /** A member shares the form of the curves, and keeps its own level. */
    private static Belief stretched(Belief shared, double factor) {
        return Belief.ofLives(
                Source.MODES,
                shared.lives().stream()
                        .map(life -> new Weighted<>(stretched(life.model(), factor), life.weight()))
                        .toList(),
                shared.support());
    }

    private static LifeDistribution stretched(LifeDistribution life, double factor) {
        return life instanceof CompetingRisks risks
                ? new CompetingRisks(risks.modes().stream()
                        .map(mode -> stretched(mode, factor))
                        .toList())
                : new Scaled(life, factor);
    }

    private static boolean hasModes(List<ComponentHistory> members) {
        return members.stream()
                .flatMap(member -> member.lives().stream())
                .map(Life::mode)
                .anyMatch(Objects::nonNull);
    }
}
