package andal.analysis;

import andal.analysis.Fleets.Fleet;
import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.Evidence;
import andal.analysis.result.Evidence.Source;
import andal.analysis.result.FleetUse;
import andal.borrowing.PartRecord;
import andal.lifedata.LifeDistribution;
import andal.lifedata.SelectedModel;
import andal.lifedata.TestResult;
import andal.lifedata.Weighted;
import andal.plant.ComponentId;
import andal.plant.ComponentSetting;
import andal.plant.JobSettings;
import andal.plant.RepairKind;
import andal.policy.Expectation;
import andal.policy.Regime;
import andal.repairable.FailureAges;
import andal.repairable.PowerLaw;
import andal.repairable.PowerLawFit;
import andal.repairable.ShapeEvidence;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private final LikeParts likeParts;
    private final Function<ComponentHistory, Regime> plans;
    private final Reasons reasons;
    private final Map<Object, Optional<BorrowedLives.Lives>> unshared = new ConcurrentHashMap<>();
    private final Map<ComponentId, List<Weighted<LifeDistribution>>> byModes = new ConcurrentHashMap<>();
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
        this.likeParts = likeParts;
        this.plans = plans;
        this.reasons = Reasons.of(job);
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
            return component.orderKnown() ? underMinimalRepair(component, diagnosis) : null;
        }
        if (isPinned(component)) {
            return ofSelectedFit(component, diagnosis);
        }
        if (diagnosis.modes().fitBetter()) {
            List<Weighted<LifeDistribution>> curves = byModes.computeIfAbsent(
                    component.id(), id -> diagnosis.modes().plausible(component.lives()));
            return averaged(
                    component, Source.MODES, new BorrowedLives.Lives(curves, Support.of(component), null, 0), false);
        }
        BorrowedLives.Lives lives = lives(component);
        if (lives == null || !tellsOfFailure(lives.support())) {
            return null;
        }
        SelectedModel fit = diagnosis.life();
        return averaged(
                component,
                lives.support().components() > 1 ? Source.LIKE_PARTS : Source.OWN,
                lives,
                fit != null && fit.allRejected());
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

    private BorrowedLives.@Nullable Lives lives(ComponentHistory component) {
        BorrowedLives shared = borrow();
        if (job.analysis().borrowing() && !component.mixed()) {
            return shared.of(component);
        }
        LifeEvidence pooled = fleets.of(component).map(Fleet::lives).orElse(null);
        Object key = pooled == null ? component.id() : pooled;
        Optional<BorrowedLives.Lives> known = unshared.get(key);
        if (known == null) {
            known = Optional.ofNullable(
                    pooled == null
                            ? shared.of(component)
                            : shared.alone(new PartRecord(key, pooled.lives(), null), support(component)));
            unshared.put(key, known);
        }
        return known.orElse(null);
    }

    private Grounds averaged(ComponentHistory component, Source source, BorrowedLives.Lives lives, boolean rejected) {
        double reach = Grounds.REACH * lives.support().oldestAge();
        Expectation trusting = Expectation.ofLives(lives.curves(), Double.POSITIVE_INFINITY);
        boolean unseen = trusting.survival(reach) > MOSTLY_UNSEEN;
        Expectation expectation = unseen ? Expectation.ofLives(lives.curves(), reach) : trusting;
        return new Grounds(
                expectation,
                () -> expectation,
                lives.curves(),
                List.of(),
                lives.support(),
                evidence(component, source, lives, unseen ? reach : Double.POSITIVE_INFINITY, rejected));
    }

    private @Nullable Grounds ofSelectedFit(ComponentHistory component, Diagnosis diagnosis) {
        SelectedModel fit = diagnosis.life();
        if (fit == null) {
            return null;
        }
        LifeEvidence own = fleets.lives(component);
        double horizon = Grounds.horizon(fit.distribution(), own.sample());
        BorrowedLives.Lives lives =
                new BorrowedLives.Lives(List.of(new Weighted<>(fit.distribution(), 1)), support(component), null, 0);
        return new Grounds(
                Expectation.ofLives(lives.curves(), horizon),
                () -> Expectation.ofLives(own.plausible(fit), horizon),
                lives.curves(),
                List.of(),
                lives.support(),
                evidence(
                        component,
                        Source.SELECTED_FIT,
                        lives,
                        horizon,
                        fit.rejected().contains(fit.selected())));
    }

    private @Nullable Grounds underMinimalRepair(ComponentHistory component, Diagnosis diagnosis) {
        FailureAges ages = FailureAges.of(component.lives());
        boolean pinned = isPinned(component);
        FleetUse fleet = diagnosis.fleet();
        LikeParts.SharedShape shape = likeParts
                .shape(component)
                .filter(shared -> !pinned && fleet == null)
                .orElseGet(() -> new LikeParts.SharedShape(
                        fleets.shape(component, ages), fleet != null && fleet.shared() ? fleet.members() : 1));
        ShapeEvidence evidence = shape.evidence();
        if (ages.failures() == 0 || !evidence.isUsable()) {
            return null;
        }
        // The coming year, but no longer than the record so far.
        double year = Objects.requireNonNullElse(Stakes.year(job, component), ages.end());
        double stretch = pinned ? year : Math.min(year, ages.end());
        List<Weighted<PowerLaw>> processes = evidence.plausibleProcesses(ages);
        Expectation plausible = Expectation.ofProcesses(processes, ages.end(), stretch);
        PowerLawFit fit = diagnosis.powerLaw();
        TestResult test = fit == null ? null : fit.cramerVonMises();
        Support support = new Support(shape.components(), evidence.failures(), 0, 0, ages.end());
        Source source = shape.components() > 1 ? Source.LIKE_PARTS : Source.OWN;
        return new Grounds(
                pinned && fit != null
                        ? Expectation.ofProcesses(List.of(new Weighted<>(fit.process(), 1)), ages.end(), stretch)
                        : plausible,
                () -> plausible,
                List.of(),
                processes,
                support,
                evidence(
                        component,
                        pinned ? Source.SELECTED_FIT : source,
                        new BorrowedLives.Lives(List.of(), support, null, 0),
                        Double.POSITIVE_INFINITY,
                        test != null && test.pValue() < job.analysis().significance()));
    }

    /** Its fleet's where that shares one fit. */
    private Support support(ComponentHistory component) {
        return fleets.of(component)
                .filter(fleet -> fleet.lives() != null)
                .map(Fleet::support)
                .orElseGet(() -> Support.of(component));
    }

    private Evidence evidence(
            ComponentHistory component, Source source, BorrowedLives.Lives lives, double horizon, boolean rejected) {
        Support support = lives.support();
        return new Evidence(
                source,
                component.likeName(),
                support.components(),
                support.failures(),
                support.plannedJobs(),
                lives.chanceAlike(),
                lives.otherComponents(),
                Double.isFinite(horizon) ? horizon : null,
                rejected,
                reasons.evidence(source, support, component.failures(), lives.otherComponents()));
    }
}
