package andal.analysis.advice;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.LeadIn;
import andal.analysis.result.Evidence.Source;
import andal.borrowing.Borrowing;
import andal.borrowing.PartRecord;
import andal.borrowing.PlausibleCurves;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import andal.plant.Life;
import andal.plant.PolicyKind;
import andal.policy.Regime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The plausible life curves of the components that a repair renews, after they have informed each other. */
final class BorrowedLives {
    private static final double LIKELY = 0.5;
    /** A longer opening stretch than this many intervals shows that the plan was not in force yet. */
    private static final double PLAN_NOT_YET_IN_FORCE = 2.2;

    private final JobSettings job;
    private final Function<ComponentHistory, Regime> plans;
    private final Map<ComponentId, Belief> byComponent = new HashMap<>();

    BorrowedLives(JobSettings job, List<ComponentHistory> sharing, Function<ComponentHistory, Regime> plans) {
        this.job = job;
        this.plans = plans;
        List<ComponentHistory> components = sharing.stream()
                .filter(component -> !record(component).isEmpty())
                .toList();
        List<PlausibleCurves> curves =
                Borrowing.among(components.stream().map(this::record).toList(), yardstick());
        Map<String, Support> alike = new HashMap<>();
        for (int i = 0; i < components.size(); i++) {
            if (curves.get(i).chanceAlike() >= LIKELY) {
                alike.merge(LikeParts.key(components.get(i)), Support.of(components.get(i)), Support::plus);
            }
        }
        for (int i = 0; i < components.size(); i++) {
            ComponentHistory component = components.get(i);
            double chance = curves.get(i).chanceAlike();
            Support shared = chance >= LIKELY ? alike.get(LikeParts.key(component)) : null;
            Support support = shared == null ? Support.of(component) : shared;
            byComponent.put(
                    component.id(),
                    new Belief(
                            source(support),
                            curves.get(i).curves(),
                            List.of(),
                            support,
                            support.components() > 1 ? chance : null,
                            components.size() - support.components()));
        }
    }

    /** From its own record alone if it took no part; null if nothing was seen of it. */
    @Nullable
    Belief of(ComponentHistory component) {
        Belief shared = byComponent.get(component.id());
        return shared == null ? alone(record(component), Support.of(component)) : shared;
    }

    /** For a fleet's lives taken as one part's. */
    @Nullable
    Belief ofPooled(List<Life> lives, Support support) {
        return alone(new PartRecord(support, lives, null, Double.POSITIVE_INFINITY), support);
    }

    private @Nullable Belief alone(PartRecord record, Support support) {
        return record.isEmpty()
                ? null
                : Belief.ofLives(
                        source(support), Borrowing.alone(record, yardstick()).curves(), support);
    }

    private static Source source(Support support) {
        return support.components() > 1 ? Source.LIKE_PARTS : Source.OWN;
    }

    private double yardstick() {
        return job.timeUnit().isTime() ? job.timeUnit().fromHours(Costing.HOURS_IN_YEAR) : 1;
    }

    private PartRecord record(ComponentHistory component) {
        LeadIn leadIn = component.leadIn();
        return new PartRecord(
                LikeParts.key(component),
                component.lives(),
                leadIn == null ? null : opening(component, leadIn),
                Objects.requireNonNullElse(plans.apply(component).interval(), Double.POSITIVE_INFINITY));
    }

    private PartRecord.Opening opening(ComponentHistory component, LeadIn leadIn) {
        Regime plan = plans.apply(component);
        Double interval = plan.interval();
        return interval == null || leadIn.duration() > PLAN_NOT_YET_IN_FORCE * interval
                ? new PartRecord.Opening(
                        leadIn.duration(), leadIn.failed(), PolicyKind.RUN_TO_FAILURE, Double.POSITIVE_INFINITY)
                : new PartRecord.Opening(leadIn.duration(), leadIn.failed(), plan.policy(), interval);
    }
}
