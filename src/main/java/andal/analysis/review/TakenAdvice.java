package andal.analysis.review;

import andal.analysis.existing.ExistingPlan;
import andal.analysis.history.ComponentHistory;
import andal.analysis.history.Timeline;
import andal.analysis.result.ReportedFigures;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import andal.plant.Names;
import andal.plant.PolicyKind;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a saving from being sold twice. Once the log shows that earlier advice was taken, the advised plan is the existing
 * one, long before its jobs are enough to infer it and even where a setting still names the plan of before.
 */
public final class TakenAdvice {
    /** A plan within this factor of an advised interval is that advice. */
    private static final double NEAR = 1.25;

    private final ZoneId zone;
    private final Map<ComponentId, List<GivenAdvice>> given = new HashMap<>();

    private TakenAdvice(ZoneId zone) {
        this.zone = zone;
    }

    /** The previous report is null for a job's first. */
    public static TakenAdvice of(JobSettings job, @Nullable ReportedFigures previous) {
        TakenAdvice taken = new TakenAdvice(job.timeZone());
        if (previous != null) {
            for (ReportedFigures.Component component : previous.components()) {
                List<GivenAdvice> advice = component.givenBy(previous.period());
                if (!advice.isEmpty()) {
                    taken.given.putIfAbsent(key(component.id()), advice);
                }
            }
        }
        return taken;
    }

    /** The advised plan if the log follows it, and otherwise the one given. A setting that was changed since still wins. */
    public ExistingPlan planOf(ComponentHistory component, ExistingPlan otherwise) {
        Timeline timeline = component.timeline();
        List<GivenAdvice> earlier = givenTo(component.id());
        if (timeline == null || earlier.isEmpty() || setSince(otherwise, earlier)) {
            return otherwise;
        }
        for (int i = earlier.size() - 1; i >= 0; i--) {
            GivenAdvice advice = earlier.get(i);
            Uptake uptake = uptake(timeline, advice);
            if (uptake.status() == FollowUp.Status.TAKEN) {
                Instant since = uptake.since();
                int jobs = (int) timeline.stops().stream()
                        .filter(stop ->
                                DatedPart.isPlannedJob(stop) && !stop.start().isBefore(since))
                        .count();
                boolean byAge = advice.policy() == PolicyKind.AGE || advice.interval() == null;
                return new ExistingPlan(
                        advice.interval() == null ? ExistingPlan.Source.DROPPED : ExistingPlan.Source.LOG,
                        byAge ? advice.policy() : PolicyKind.BLOCK,
                        advice.interval(),
                        LocalDate.ofInstant(since, zone),
                        jobs,
                        0,
                        0);
            }
        }
        return otherwise;
    }

    /**
     * How many of its intervals a plan has been in force since an earlier report advised it; null where none did. Advice that
     * has not yet had its trial should not be followed by more.
     */
    public @Nullable Double intervalsOnAdvice(ComponentHistory component, ExistingPlan plan) {
        Timeline timeline = component.timeline();
        Double interval = plan.interval();
        if (timeline == null || interval == null) {
            return null;
        }
        for (GivenAdvice advice : givenTo(component.id())) {
            Double advised = advice.interval();
            Double former = advice.formerInterval();
            double off = advised == null ? Double.POSITIVE_INFINITY : Math.abs(Math.log(interval / advised));
            if (off < Math.log(NEAR) && (former == null || off < Math.abs(Math.log(interval / former)))) {
                Uptake uptake = uptake(timeline, advice);
                Instant since = uptake.status() == FollowUp.Status.TAKEN
                        ? uptake.since()
                        : LogMonths.startOf(advice.period().plusMonths(1), zone);
                return DatedPart.useSince(timeline, since) / interval;
            }
        }
        return null;
    }

    private static boolean setSince(ExistingPlan plan, List<GivenAdvice> earlier) {
        return plan.source() == ExistingPlan.Source.SETTING
                && plan.interval() != null
                && earlier.stream()
                        .noneMatch(advice -> advice.formerPolicy() == null
                                || Objects.equals(advice.formerInterval(), plan.interval()));
    }

    /** The oldest first. */
    List<GivenAdvice> givenTo(ComponentId id) {
        return given.isEmpty() ? List.of() : given.getOrDefault(key(id), List.of());
    }

    Uptake uptake(Timeline timeline, GivenAdvice advice) {
        return new Uptake(timeline, advice, zone);
    }

    private static ComponentId key(ComponentId id) {
        return new ComponentId(Names.key(id.machine()), Names.key(id.component()));
    }
}
