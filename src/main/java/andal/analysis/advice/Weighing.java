package andal.analysis.advice;

import andal.analysis.Diagnosis;
import andal.analysis.advice.Fleets.Fleet;
import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.Evidence.Source;
import andal.lifedata.SelectedModel;
import andal.lifedata.Weighted;
import andal.plant.ComponentSetting;
import andal.plant.JobSettings;
import andal.plant.RepairKind;
import andal.policy.Expectation;
import andal.policy.Regime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the models that each component's advice rests on: a pinned fit, its modes' curves, or the curves after borrowing. */
final class Weighing {
    /** Where this share of parts would outlive the reach of the data, the curves' tails are guesses. */
    private static final double MOSTLY_UNSEEN = 0.5;

    private final JobSettings job;
    private final PlantHistory plant;
    private final Fleets fleets;
    private final RepairKinds repairs;
    private final Processes processes;
    private final ModeCurves modes;
    private final Function<ComponentHistory, Regime> plans;

    private final Map<Object, Optional<Belief>> unshared = new ConcurrentHashMap<>();

    private volatile @Nullable BorrowedLives borrowed;

    Weighing(
            JobSettings job,
            PlantHistory plant,
            Fleets fleets,
            RepairKinds repairs,
            LikeParts likeParts,
            Function<ComponentHistory, Regime> plans) {
        this.job = job;
        this.plant = plant;
        this.fleets = fleets;
        this.repairs = repairs;
        this.processes = new Processes(job, fleets, repairs, likeParts);
        this.modes = new ModeCurves(job.analysis(), repairs, likeParts, this::lives);
        this.plans = plans;
    }

    /**
     * Done once as a rule. It takes no lock, because it runs in parallel, and a thread that waits for its parts may pick up
     * another component that asks for it too.
     */
    BorrowedLives borrow() {
        BorrowedLives known = borrowed;
        if (known == null) {
            boolean needed =
                    job.analysis().borrowing() && !plant.components().stream().allMatch(this::isPinned);
            known = new BorrowedLives(
                    job,
                    plant.components().parallelStream()
                            .filter(component -> needed && lends(component))
                            .toList(),
                    plans);
            borrowed = known;
        }
        return known;
    }

    /** Null where nothing can be expected of it. */
    @Nullable
    Grounds of(ComponentHistory component, Diagnosis diagnosis) {
        if (component.retired()) {
            return null;
        }
        if (diagnosis.repairKind() == RepairKind.MINIMAL) {
            return processes.of(component, diagnosis, isPinned(component));
        }
        SelectedModel fit = diagnosis.life();
        if (isPinned(component)) {
            return fit == null ? null : ofSelectedFit(component, fit);
        }

        Belief belief = lives(component);
        Belief byModes = modes.of(component, diagnosis.modes());
        if (byModes != null) {
            return averaged(byModes, false);
        }
        return belief != null && tellsOfFailure(belief.support())
                ? averaged(belief, fit != null && fit.allRejected())
                : null;
    }

    private boolean lends(ComponentHistory component) {
        try {
            return !component.mixed() && repairs.of(component).kind() == RepairKind.RENEWAL;
        } catch (RuntimeException itsOwnAnalysisWillReportIt) {
            return false;
        }
    }

    /** A list of one family pins it too. */
    private boolean isPinned(ComponentHistory component) {
        Map<ComponentSetting, Object> given = component.settings().values();
        return given.containsKey(ComponentSetting.DISTRIBUTION)
                || given.containsKey(ComponentSetting.ESTIMATOR)
                || job.analysis().distributions().size() == 1;
    }

    private boolean tellsOfFailure(Support support) {
        return support.failures() + support.firstFailures() > 0
                || support.plannedJobs() >= job.analysis().minFailures();
    }

    private @Nullable Belief lives(ComponentHistory component) {
        BorrowedLives shared = borrow();
        if (job.analysis().borrowing() && !component.mixed()) {
            return shared.of(component);
        }
        LifeEvidence pooled = fleets.of(component).map(Fleet::lives).orElse(null);
        Object key = pooled == null ? component.id() : pooled;
        Optional<Belief> known = unshared.get(key);
        if (known == null) {
            known = Optional.ofNullable(
                    pooled == null ? shared.of(component) : shared.ofPooled(pooled.lives(), fleets.support(component)));
            unshared.put(key, known);
        }
        return known.orElse(null);
    }

    private static Grounds averaged(Belief belief, boolean rejected) {
        double reach = Grounds.REACH * belief.support().oldestAge();
        Expectation trusting = Expectation.ofLives(belief.lives(), Double.POSITIVE_INFINITY);
        boolean unseen = trusting.survival(reach) > MOSTLY_UNSEEN;
        Expectation expectation = unseen ? Expectation.ofLives(belief.lives(), reach) : trusting;
        return new Grounds(belief, expectation, () -> expectation, unseen ? reach : Double.POSITIVE_INFINITY, rejected);
    }

    private Grounds ofSelectedFit(ComponentHistory component, SelectedModel fit) {
        LifeEvidence own = fleets.lives(component);
        double horizon = Grounds.horizon(fit.distribution(), own.sample());
        Belief belief = Belief.ofLives(
                Source.SELECTED_FIT, List.of(new Weighted<>(fit.distribution(), 1)), fleets.support(component));
        return new Grounds(
                belief,
                Expectation.ofLives(belief.lives(), horizon),
                () -> Expectation.ofLives(own.plausible(fit), horizon),
                horizon,
                fit.rejected().contains(fit.selected()));
    }
}
