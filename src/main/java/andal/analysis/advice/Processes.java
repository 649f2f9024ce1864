package andal.analysis.advice;

import andal.analysis.Diagnosis;
import andal.analysis.history.ComponentHistory;
import andal.analysis.result.Evidence.Source;
import andal.analysis.result.FleetUse;
import andal.lifedata.PlausibleLives;
import andal.lifedata.TestResult;
import andal.lifedata.Weighted;
import andal.plant.JobSettings;
import andal.plant.RepairKind;
import andal.policy.Expectation;
import andal.repairable.FailureAges;
import andal.repairable.PowerLaw;
import andal.repairable.PowerLawFit;
import andal.repairable.ShapeEvidence;
import andal.repairable.SharedPowerLaw;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the processes that a component under minimal repair may follow. Like parts share a shape unless a test forbids it. */
final class Processes {
    /** Below this p-value a power law says nothing of next year, or of what a replacement would give. */
    private static final double PLAINLY_WRONG = 0.005;

    private static final int FEWEST_RECENT = 5;
    private static final int RATES = 15;

    private final JobSettings job;
    private final Fleets fleets;
    private final RepairKinds repairs;
    private final LikeParts likeParts;
    private final Map<String, Optional<Shared>> byName = new ConcurrentHashMap<>();

    private record Shared(SharedPowerLaw law, Support support) {}

    Processes(JobSettings job, Fleets fleets, RepairKinds repairs, LikeParts likeParts) {
        this.job = job;
        this.fleets = fleets;
        this.repairs = repairs;
        this.likeParts = likeParts;
    }

    static boolean isPlainlyWrong(@Nullable PowerLawFit fit) {
        return isRejected(fit, PLAINLY_WRONG);
    }

    /** Null where its failures are too few, too bunched or in no known order. */
    @Nullable
    Grounds of(ComponentHistory component, Diagnosis diagnosis, boolean pinned) {
        FailureAges ages = FailureAges.of(component.lives());
        PowerLawFit fit = diagnosis.powerLaw();
        Belief belief = component.orderKnown() ? belief(component, diagnosis, ages, pinned) : null;
        if (belief == null) {
            return null;
        }
        // The coming year, but no longer than the record so far.
        double year = Objects.requireNonNullElse(Stakes.year(job, component), ages.end());
        double stretch = pinned ? year : Math.min(year, ages.end());
        Expectation plausible = Expectation.ofProcesses(belief.processes(), ages.end(), stretch);
        boolean rejected = isRejected(fit, job.analysis().significance());
        if (!pinned || fit == null) {
            return new Grounds(belief, plausible, () -> plausible, Double.POSITIVE_INFINITY, rejected);
        }
        Belief selected =
                Belief.ofProcesses(Source.SELECTED_FIT, List.of(new Weighted<>(fit.process(), 1)), belief.support());
        return new Grounds(
                selected,
                Expectation.ofProcesses(selected.processes(), ages.end(), stretch),
                () -> plausible,
                Double.POSITIVE_INFINITY,
                rejected);
    }

    private @Nullable Belief belief(ComponentHistory component, Diagnosis diagnosis, FailureAges ages, boolean pinned) {
        if (!pinned && isPlainlyWrong(diagnosis.powerLaw())) {
            return Belief.ofProcesses(
                    Source.OWN, recentRates(ages), Support.of(component).upTo(ages.end()));
        }
        Shared shared = pinned || component.mixed() || !(ages.end() > ages.start())
                ? null
                : byName.computeIfAbsent(LikeParts.key(component), this::share).orElse(null);
        if (shared != null) {
            return Belief.ofProcesses(Source.LIKE_PARTS, shared.law().plausibleProcesses(ages), shared.support());
        }
        ShapeEvidence evidence = fleets.shape(component, ages);
        FleetUse fleet = diagnosis.fleet();
        return ages.failures() == 0 || !evidence.isUsable()
                ? null
                : Belief.ofProcesses(
                        fleet != null && fleet.shared() ? Source.LIKE_PARTS : Source.OWN,
                        evidence.plausibleProcesses(ages),
                        fleets.support(component).upTo(ages.end()));
    }

    private Optional<Shared> share(String name) {
        List<ComponentHistory> members = likeParts.members(name).stream()
                .filter(member -> member.orderKnown() && repairs.of(member).kind() == RepairKind.MINIMAL)
                .filter(member -> !member.lives().isEmpty())
                .toList();
        List<FailureAges> units =
                members.stream().map(member -> FailureAges.of(member.lives())).toList();
        List<ShapeEvidence> shapes = units.stream().map(ShapeEvidence::of).toList();
        TestResult test = ShapeEvidence.equalShapes(shapes);
        if (units.size() < 2 || (test != null && test.pValue() < job.analysis().significance())) {
            return Optional.empty();
        }
        double oldest = units.stream().mapToDouble(FailureAges::end).max().orElseThrow();
        return shapes.stream()
                .reduce(ShapeEvidence::plus)
                .filter(ShapeEvidence::isUsable)
                .map(all -> new Shared(
                        new SharedPowerLaw(units, all), Support.ofAll(members).upTo(oldest)));
    }

    /** With no model to go by, the pace of the last third of its failures is taken to go on. */
    private static List<Weighted<PowerLaw>> recentRates(FailureAges ages) {
        int recent = Math.min(ages.failures(), Math.max(FEWEST_RECENT, ages.failures() / 3));
        double since = recent == ages.failures() ? ages.start() : ages.age(ages.failures() - recent - 1);
        double gap = Math.max(ages.end() - since, ages.end() * 1e-6) / recent;
        return Weighted.normalise(PlausibleLives.offsets(RATES, 1 / Math.sqrt(recent))
                .mapToObj(offset ->
                        new Weighted<>(new PowerLaw(1, gap / Math.exp(offset)), recent * (offset - Math.exp(offset))))
                .toList());
    }

    private static boolean isRejected(@Nullable PowerLawFit fit, double level) {
        TestResult test = fit == null ? null : fit.cramerVonMises();
        return test != null && test.pValue() < level;
    }
}
