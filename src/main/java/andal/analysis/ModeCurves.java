package andal.analysis;

import andal.analysis.history.ComponentHistory;
import andal.analysis.modes.FailureModes;
import andal.analysis.result.Evidence.Source;
import andal.lifedata.Candidates;
import andal.lifedata.ModelSelection;
import andal.lifedata.Pooling;
import andal.lifedata.Sample;
import andal.lifedata.TestResult;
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
    private final Map<String, Optional<Pool>> pools = new ConcurrentHashMap<>();
    private final Map<ComponentId, Belief> own = new ConcurrentHashMap<>();

    /** Like parts that agree, with their combined curves if those fit better. */
    private record Pool(@Nullable Belief belief) {}

    ModeCurves(AnalysisSettings settings, RepairKinds repairs, LikeParts likeParts) {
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
            return pool.get().belief();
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
                modes.fitBetter()
                        ? Belief.ofLives(Source.MODES, modes.plausible(lives), Support.ofAll(members))
                        : null));
    }

    private static boolean hasModes(List<ComponentHistory> members) {
        return members.stream()
                .flatMap(member -> member.lives().stream())
                .map(Life::mode)
                .anyMatch(Objects::nonNull);
    }
}
