package andal.analysis;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.LeadIn;
import andal.borrowing.Borrowing;
import andal.borrowing.PartRecord;
import andal.borrowing.PlausibleCurves;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Weighted;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import andal.plant.PolicyKind;
import andal.policy.Regime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The plausible life curves of the components that a repair renews, after they have informed each other. */
final class BorrowedLives {
    private static final double LIKELY = 0.5;
    /** A longer opening stretch than this many intervals shows that the plan was not in force yet. */
    private static final double PLAN_NOT_YET_IN_FORCE = 2.2;

    private final JobSettings job;
    private final Function<ComponentHistory, Regime> plans;
    private final Map<ComponentId, Lives> byComponent = new HashMap<>();

    /**
     * A component's curves, and what stands behind them.
     *
     * @param chanceAlike null where it draws on no like parts
     * @param otherComponents those beyond its support that told which curves are usual
     */
    record Lives(
            List<Weighted<LifeDistribution>> curves,
            Support support,
            @Nullable Double chanceAlike,
            int otherComponents) {}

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
                    new Lives(
                            curves.get(i).curves(),
                            support,
                            support.components() > 1 ? chance : null,
                            components.size() - support.components()));
        }
    }

    /** From its own record alone if it took no part; null if nothing was seen of it. */
    @Nullable
    Lives of(ComponentHistory component) {
        Lives shared = byComponent.get(component.id());
        return shared == null ? alone(record(component), Support.of(component)) : shared;
    }

    @Nullable
    Lives alone(PartRecord record, Support support) {
        return record.isEmpty()
                ? null
                : new Lives(Borrowing.alone(record, yardstick()).curves(), support, null, 0);
    }

    private double yardstick() {
        return job.timeUnit().isTime() ? job.timeUnit().fromHours(Costing.HOURS_IN_YEAR) : 1;
    }

    private PartRecord record(ComponentHistory component) {
        LeadIn leadIn = component.leadIn();
        return new PartRecord(
                LikeParts.key(component), component.lives(), leadIn == null ? null : opening(component, leadIn));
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
